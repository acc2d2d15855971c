using static SamplerGen.CompilerServices.Maths;

namespace SamplerGen.CompilerServices;

// A stable process with drift, at an exponential time. Its characteristic function 1/(1 + ψ(t)) has no pole to the right of the
// imaginary axis (Rogers, 1983), so the inversion integral can be turned onto that axis. Each side of the law is then a mixture
// of exponentials: the rate r has the weight Im(1/D)/π per unit of ln r, where D is 1 + ψ(-i·r).
public static partial class Integrals
{
    /// <summary>The log-density of a stable process of scale 1 with a drift, at an exponential time.</summary>
    public static double GeneralGeometricStableLogDensity(double alpha, double beta, double drift, double x) =>
        x < 0 ? GeneralGeometricStableLogDensity(alpha, -beta, -drift, -x)
        : x > 0 || drift > 0 || (drift == 0 && beta >= 0)
            ? new Rates(alpha, beta, drift).LogIntegral(Max(double.Epsilon, x), side: 0)
        : GeneralGeometricStableLogDensity(alpha, beta, drift, -double.Epsilon);

    /// <summary>The log-odds of a stable process of scale 1 with a drift, at an exponential time.</summary>
    public static double GeneralGeometricStableLogOdds(double alpha, double beta, double drift, double x)
    {
        if (x < 0)
        {
            return -GeneralGeometricStableLogOdds(alpha, -beta, -drift, -x);
        }

        var rates = new Rates(alpha, beta, drift);
        double above = rates.LogIntegral(x, side: 1);
        return above > -0.01
            ? LogSum(new Rates(alpha, -beta, -drift).LogIntegral(0, side: 1), rates.LogIntegral(x, side: -1)) - above
            : -LogOdds(above);
    }

    /// <summary>
    /// The rates of the upper side. D is 1 - drift·r + r^alpha·(along + bend·ln r - i·across). As a curve of ln r, this rises
    /// through 0 at the first zero of D's real part, where the weight may have a very sharp peak.
    /// </summary>
    private readonly struct Rates : ICurve
    {
        private const double Reach = 1e6;

        private readonly double alpha, drift, logDrift, along, bend, across, turn;

        public Rates(double alpha, double beta, double drift)
        {
            (this.alpha, this.drift, logDrift) = (alpha, drift, Log(Abs(drift)));
            if (alpha == 1)
            {
                (along, bend, across) = (0, 2 / Math.PI * beta, 1 + beta);
                turn = beta > 0 ? drift / bend - 1 : Infinity;
                return;
            }

            var angles = new StableAngles(alpha, beta);
            (along, bend, across) = (CosPi(alpha * angles.Positive) / angles.Cosine, 0, angles.Sine / angles.Cosine);
            bool hasMinimum = along * (alpha - 1) > 0 && along * drift > 0;
            turn = hasMinimum ? (logDrift - Log(Abs(alpha * along))) / (alpha - 1) : Infinity;
        }

        public double At(double x)
        {
            double t = Max(Min(x, turn), -Reach);
            return -RealPart(t, LogUnit(t));
        }

        /// <summary>The logarithm of P(0 &lt; X ≤ x), the density or P(X &gt; x), for a side of -1, 0 or 1.</summary>
        public double LogIntegral(double x, int side)
        {
            if (!(x < Infinity && logDrift < Infinity) || (x == 0 && side < 0))
            {
                return double.IsNaN(x) ? x : -Infinity;
            }

            double logX = Log(x), zero = Crossing.Of(this, 0, Reach);
            bool hasZero = Abs(zero) < Reach && At(Min(zero + 1e-3, turn)) > 0;
            if (hasZero)
            {
                var peak = new Integrand(this, zero, isZero: true, logX, side);
                if (peak.Width < 1e-200)
                {
                    return peak.LogOfAtom;
                }

                if (zero + logX < 7)
                {
                    double width = Min(peak.Width, 1);
                    return Quadrature.LogIntegral(peak, -Infinity, Infinity, width, Quadrature.UsualDepth - Log(width));
                }
            }

            double origin = Min(Min(-logDrift, -Log(Hypot(along, across)) / alpha), -logX);
            var integrand = new Integrand(this, Min(origin, Reach), isZero: false, logX, side);
            return across > 0 ? Quadrature.LogIntegral(integrand, -Infinity, Infinity, 1) : -Infinity;
        }

        /// <summary>In this unit no term of D overflows, at the rate exp(t).</summary>
        private double LogUnit(double t) => Max(Max(logDrift + t, alpha * t), 0);

        private double Linear(double t, double logUnit) => (drift < 0 ? 1 : -1) * Exp(logDrift + t - logUnit);

        private double RealPart(double t, double logUnit) =>
            Exp(-logUnit) + Linear(t, logUnit) + Exp(alpha * t - logUnit) * (along + bend * t);

        private readonly struct Integrand : ICurve
        {
            private readonly Rates rates;
            private readonly double origin, logX, logUnit, linear, power, slope, logAcross;
            private readonly bool isZero;
            private readonly int side;

            public Integrand(Rates rates, double origin, bool isZero, double logX, int side)
            {
                (this.rates, this.origin, this.isZero, this.logX, this.side) = (rates, origin, isZero, logX, side);
                (logUnit, logAcross) = (rates.LogUnit(origin), Log(rates.across));
                (linear, power) = (rates.Linear(origin, logUnit), Exp(rates.alpha * origin - logUnit));
                slope = Abs(linear + power * (rates.alpha * (rates.along + rates.bend * origin) + rates.bend));
            }

            /// <summary>The half-width of the peak at a zero.</summary>
            public double Width => power * rates.across / slope;

            /// <summary>The integral, if that peak is all there is.</summary>
            public double LogOfAtom => LogOfExponential(origin) - Log(slope) - logUnit;

            public double At(double x)
            {
                // Near a zero, the real part is the sum of its terms' changes, which does not cancel.
                bool isNear = isZero && Abs(x) < 1;
                double t = origin + x, unit = isNear ? logUnit : rates.LogUnit(t);
                double logImaginary = logAcross + rates.alpha * t - unit;
                double real = isNear
                    ? linear * Expm1(x) + power * ((rates.along + rates.bend * t) * Expm1(rates.alpha * x) + rates.bend * x)
                    : rates.RealPart(t, unit);
                return LogOfExponential(t) + logImaginary - 2 * Log(Hypot(real, Exp(logImaginary))) - unit - LogPi;
            }

            private double LogOfExponential(double t) =>
                side < 0 ? LogOfFailing(t + logX) : (side == 0 ? t : 0) - Exp(t + logX);
        }
    }
}
