using static SamplerGen.CompilerServices.Maths;

namespace SamplerGen.CompilerServices;

// Zolotarev's integrals, as in Nolan (1997), Numerical calculation of stable densities and distribution functions.
public static partial class Integrals
{
    /// <summary>Past this, a light tail has long underflowed, and Laplace's method gives its log-density.</summary>
    private const double LogOfVastHurdle = 14;

    /// <summary>The log-density of the stable law of scale 1, in the S1 parameterisation.</summary>
    public static double StableLogDensity(double alpha, double beta, double x) => Stable(alpha, beta, x, isDensity: true);

    /// <summary>The log-odds of the stable law of scale 1, in the S1 parameterisation.</summary>
    public static double StableLogOdds(double alpha, double beta, double x) => Stable(alpha, beta, x, isDensity: false);

    private static double Stable(double alpha, double beta, double x, bool isDensity)
    {
        if (double.IsNaN(x))
        {
            return x;
        }

        if (x < 0)
        {
            return (isDensity ? 1 : -1) * Stable(alpha, -beta, -x, isDensity);
        }

        if (alpha == 2)
        {
            return isDensity ? -0.25 * x * x - Ln2 - 0.5 * LogPi : -LogOdds(LogNormalCdf(-Sqrt(0.5) * x));
        }

        return alpha == 1
            ? StableOfIndexOne(beta, Abs(x), isDensity)
            : new Zolotarev(alpha, new StableAngles(alpha, beta), x).Evaluate(isDensity);
    }

    private static double StableOfIndexOne(double beta, double x, bool isDensity)
    {
        if (Abs(beta) < 1e-18 || (x > 1e18 && beta > -1))
        {
            // Cauchy's law, or a tail in proportion to it.
            double logWeight = Log1p(beta) - LogPi;
            return isDensity ? logWeight - 2 * Log(Hypot(1, x)) : -LogOdds(logWeight + Log(Atan(1 / x)));
        }

        double skew = Abs(beta), sign = beta < 0 ? -1 : 1, logFactor = Log(0.5 * Math.PI / skew);
        var hurdle = new IndexOneHurdle(skew, sign * x);
        double logLeast = skew == 1 ? LogAtZero(hurdle) : -Infinity;
        if (logLeast > LogOfVastHurdle)
        {
            return isDensity ? logFactor + LogKernelOfVast(1, logLeast) : Infinity;
        }

        var race = new Race<IndexOneHurdle>(hurdle, Exp(logLeast), 1 - skew);
        return isDensity ? logFactor + race.LogKernel() : sign * race.LogOddsOfPassing();
    }

    private static double LogAtZero<THurdle>(THurdle hurdle)
        where THurdle : struct, IHurdle => hurdle.LogAt(1e-30, 1, Log(1e-30));

    /// <summary>The kernel of a light tail, where g is g(0)·(1 + alpha·θ²/2) at an angle θ from the end.</summary>
    private static double LogKernelOfVast(double alpha, double logLeast) =>
        0.5 * (Min(logLeast, 1000) - Log(alpha)) - LogSqrtTwoPi - Exp(logLeast);

    private readonly struct IndexOneHurdle(double skew, double x) : IHurdle
    {
        public double LogAt(double u, double v, double logOdds)
        {
            double arm = (1 - skew + 2 * skew * u) / Sine(u, v);
            return Log(arm) - 0.5 * Math.PI / skew * (arm * CosPi(u) + x);
        }
    }

    /// <summary>The angles of a stable law whose index is not 1, in half-turns. Each is accurate where it vanishes.</summary>
    private readonly struct StableAngles
    {
        public StableAngles(double alpha, double beta)
        {
            double tangent = Abs(TanPi(0.5 * alpha)), side = alpha < 1 ? 1 : -1, product = beta * tangent * tangent;
            Positive = Min(HalfTurns((1 + beta) * tangent, side * (1 - product)) / alpha, 1);
            Negative = Min(HalfTurns((1 - beta) * tangent, side * (1 + product)) / alpha, 1);
            Gap = HalfTurns((1 + beta) * tangent, -side * (1 - product));
            (Sine, Cosine) = (Integrals.Sine(alpha * Positive, Gap), 1 / Hypot(1, beta * tangent));
        }

        /// <summary>The chance of a value above 0.</summary>
        public double Positive { get; }

        public double Negative { get; }

        /// <summary>1 - alpha·Positive, which is 0 if the upper tail is light.</summary>
        public double Gap { get; }

        /// <summary>sin(π·alpha·Positive).</summary>
        public double Sine { get; }

        /// <summary>The cosine of the angle whose tangent is beta·tan(π·alpha/2).</summary>
        public double Cosine { get; }
    }

    /// <summary>The upper side of a stable law whose index is not 1. Each angle is kept with its complement.</summary>
    private readonly struct Zolotarev(double alpha, StableAngles angles, double x) : IHurdle
    {
        /// <summary>The logarithm of a ratio of terms that makes the first term of a series enough.</summary>
        private const double LogNegligible = -40;

        private readonly double positive = angles.Positive, negative = angles.Negative, gap = angles.Gap;
        private readonly double sine = angles.Sine, cosine = angles.Cosine, power = alpha / (alpha - 1);

        public double Evaluate(bool isDensity)
        {
            if (positive == 0 || (negative == 0 && x == 0))
            {
                return isDensity || negative == 0 ? -Infinity : Infinity;
            }

            // The series about 0 and about infinity (Feller, 1971, XVII.6).
            double logX = Log(x), logScale = Log(cosine) / alpha, logPower = alpha * logX + Log(cosine);
            if (x == 0 || (negative > 0 && logX + logScale + LogGammaRatio(1 + 1 / alpha, 1 / alpha) < LogNegligible))
            {
                return isDensity
                    ? LogGamma(1 + 1 / alpha) + Log(Sine(positive, negative)) - LogPi + logScale
                    : Log(negative / positive);
            }

            if (gap > 0 && -logPower < LogNegligible)
            {
                double logTail = LogGamma(alpha) + Log(sine) - LogPi - logPower;
                return isDensity ? logTail + Log(alpha) - logX : -LogOdds(logTail);
            }

            double plateau = alpha < 1 ? negative : gap, logLeast = plateau == 0 ? LogAtZero(this) : -Infinity;
            double logFactor = Log(Abs(power)) - logX;
            if (logLeast > LogOfVastHurdle)
            {
                return isDensity ? logFactor + LogKernelOfVast(alpha, logLeast) : alpha < 1 ? -Infinity : Infinity;
            }

            var race = new Race<Zolotarev>(this, Exp(logLeast), plateau);
            if (isDensity)
            {
                return logFactor + Log(positive) + race.LogKernel();
            }

            // The log-odds that a positive value is at most x.
            double inner = (alpha < 1 ? 1 : -1) * race.LogOddsOfPassing();
            return LogSum(Log(negative / positive), -LogSum(0, -inner)) + LogSum(0, inner);
        }

        public double LogAt(double u, double v, double logOdds)
        {
            double left = positive * (alpha < 1 ? u : v), right = positive * (alpha < 1 ? v : u);
            double rest = alpha < 1 ? negative + (1 - alpha) * left : gap + (alpha - 1) * right;
            double atLeft = Sine(alpha * left, gap + alpha * right), atRight = Sine(right, negative + left);
            double ratio = atRight / atLeft, scaled = x * cosine * ratio;

            // Near an index of 1 the power is vast, and would magnify the rounding of a ratio near 1.
            double log = rest < 0.01 && Abs(ratio - 1) < 0.1
                ? Log(x * cosine) + Log1p(2 * SinPi(0.5 * rest) * SinPi(0.5 * (right - alpha * left)) / atLeft)
                : scaled > 1e-300 && scaled < 1e300 ? Log(scaled)
                : Log(x) + Log(cosine * ratio);
            return power * log + Log(Sine(alpha * left + right, rest) / (cosine * atRight));
        }
    }
}
