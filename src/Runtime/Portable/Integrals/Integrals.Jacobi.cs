using static SamplerGen.CompilerServices.Maths;

namespace SamplerGen.CompilerServices;

// The tilted Jacobi law J*(b, z) is four times a Pólya–Gamma law. Its Laplace transform is (cosh z/cosh w)^b, where w² is
// z² + 2s. With v² = w² + π²/4 every singularity is on the imaginary axis of v, and along a vertical line through the saddle
// point the integrand of the inverse transform falls as a Gaussian. The midpoint rule then converges geometrically.
public static partial class Integrals
{
    private const double HalfPi = Math.PI / 2;

    private static readonly Func<double, double> JacobiRate = ShapeOverJacobiMean;

    /// <summary>The log-density of the tilted Jacobi law, for b up to 1e40 and z up to 1e8.</summary>
    public static double JacobiLogDensity(double b, double z, double x)
    {
        // Where x is small beside b, the first term of the alternating series is all of it: an inverse Gaussian.
        double miss = (b - z * x) / Sqrt(x);
        return !(x > 0 && x < Infinity) ? (double.IsNaN(x) ? x : -Infinity)
            : 2 * (b + 1) > x * (40 + Log(b + 2))
                ? b * Log1p(Exp(-2 * z)) + Log(b) - LogSqrtTwoPi - 1.5 * Log(x) - 0.5 * miss * miss
            : new JacobiLine(b, z, x).LogDensity();
    }

    /// <summary>The log-odds of the same law.</summary>
    public static double JacobiLogOdds(double b, double z, double x)
    {
        // So near 0 the law is Lévy's, which depends on b²/x alone.
        const double Least = 1e-200, Stretch = 1e75, Remote = 1e140;
        (b, x) = x < Least ? (b * Stretch, x * Stretch * Stretch) : (b, x);
        return double.IsNaN(x) || x == Infinity ? x : !(b < Remote * x) ? -Infinity : new JacobiLine(b, z, x).LogOdds();
    }

    /// <summary>w/tanh w, as a function of a real v². At the saddle point it is b/x.</summary>
    private static double ShapeOverJacobiMean(double square)
    {
        double excess = square - HalfPi * HalfPi, w = Sqrt(Abs(excess));
        return excess > 0 ? -w * (2 / Expm1(-2 * w) + 1)
            : w < 1 ? (w > 0 ? w / TanPi(w / Math.PI) : 1)
            : w * TanPi(square / (HalfPi + w) / Math.PI);
    }

    /// <summary>The line of integration for one point.</summary>
    private readonly struct JacobiLine
    {
        // In widths, 1/sqrt(x): the least distance from the singularities, the length of the line, and how near the pole of a
        // tail's integrand must be to disturb the rule.
        private const double Clearance = 2, Reach = 9, NearPole = 7;

        /// <summary>Below this logarithm, rounding would spoil the phases, and the peak is all that shows.</summary>
        private const double LeastLog = -1e13;

        private readonly double b, z, x, pole, centre, step, fall, tanh;

        /// <summary>Whether the saddle point is too near the singularities. Then b or the upper tail is small.</summary>
        private readonly bool isHeldOff;

        public JacobiLine(double b, double z, double x)
        {
            (this.b, this.z, this.x, pole, fall) = (b, z, x, Hypot(z, HalfPi), Exp(-2 * z));
            tanh = -Expm1(-2 * z) / (1 + fall);
            double rate = b / x, width = 1 / Sqrt(x);
            double saddle = Sqrt(rate < 1e-20 ? 2 * rate : FittedShapes.Solve(JacobiRate, rate, rate * (2 + rate)));
            isHeldOff = saddle < Clearance * width;
            centre = Max(saddle, Clearance * width);
            step = width * Min(0.42, 0.16 + 0.04 * centre / width);
        }

        public double LogDensity()
        {
            (double log, double sum) = Integrate(isTail: false);
            return sum > 0 ? log + Log(sum) : log;
        }

        public double LogOdds()
        {
            (double log, double sum) = Integrate(isTail: true);
            double gap = centre - pole, sign = gap > 0 && !isHeldOff ? 1 : -1;

            // The midpoint rule's error from a simple pole is known exactly (Hunter and Regan, 1972).
            bool isDisturbed = !isHeldOff && Abs(gap) * Sqrt(x) < NearPole;
            sum = sign * sum + (isDisturbed ? Exp(-log) / (1 + Exp(2 * Math.PI * Abs(gap) / step)) : 0);
            return sign * Integrals.LogOdds(sum > 0 ? log + Log(sum) : log);
        }

        /// <summary>
        /// The integral, as a multiple of an exponential. Off the saddle point, 1 is taken from the transform. That is the
        /// transform of an atom at 0, so it changes no density, makes the tail the upper one, and leaves nothing to cancel.
        /// </summary>
        private (double Log, double Sum) Integrate(bool isTail)
        {
            (ComplexNumber firstRise, ComplexNumber firstLog) = Exponents(0);
            double unit = isHeldOff ? Max(firstLog.Real, 0) : firstLog.Real, peak = firstRise.Real + unit, sum = 0;
            for (double k = 0.5; k * step * Sqrt(x) < Reach && peak > LeastLog; k++)
            {
                double t = k * step;
                (ComplexNumber rise, ComplexNumber log) = Exponents(t);
                ComplexNumber v = new(centre, t), shift = rise - firstRise;
                ComplexNumber term = !isHeldOff ? (shift + (log - unit)).Exp()
                    : shift.Exp() * (unit < 1 ? Exp(-unit) * log.Expm1() : (log - unit).Exp() - Exp(-unit));
                sum += (term * (isTail ? 2 * v / (v + pole) / (v - pole) : v)).Real;
            }

            return (peak, sum * step / Math.PI);
        }

        /// <summary>s·x, and the logarithm of the transform, at a height on the line.</summary>
        private (ComplexNumber Rise, ComplexNumber Log) Exponents(double t)
        {
            ComplexNumber v = new(centre, t), twiceS = (v - pole) * (v + pole), wSquared = (v - HalfPi) * (v + HalfPi);
            ComplexNumber w = wSquared.Size > 0 ? wSquared.Sqrt() : 0, change = twiceS.Size > 0 ? twiceS / (w + z) : 0, logRatio;
            if (change.Size < 0.5)
            {
                // cosh w/cosh z - 1 is cosh(w - z) - 1 + tanh z·sinh(w - z), which keeps its digits for a large b to multiply.
                ComplexNumber up = change.Expm1();
                logRatio = (0.5 * up * (up + tanh * (up + 2)) / (up + 1)).Log1p();
            }
            else
            {
                // 1 + exp(-2w) is taken from its first zero, at w = iπ/2.
                ComplexNumber fromZero = v * v / (w + new ComplexNumber(0, HalfPi));
                logRatio = change + (w.Real > 1 ? (-2 * w).Exp().Log1p() : (0 - (-2 * fromZero).Expm1()).Log()) - Log1p(fall);
            }

            return (0.5 * x * twiceS, -b * logRatio);
        }
    }
}
