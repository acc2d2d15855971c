using static SamplerGen.CompilerServices.Maths;

namespace SamplerGen.CompilerServices;

// Gamma and beta laws whose first shape is raised by a Poisson count N. In a far tail the terms are greatest at the count that
// best explains the point, and not at the mean.
public static partial class Integrals
{
    private interface ICentralLaw
    {
        /// <summary>The logarithm of the lower tail, the density or the upper tail, for a side of -1, 0 or 1.</summary>
        double LogAt(double count, int side);

        /// <summary>The count that best explains the point.</summary>
        double Likeliest(double mean);
    }

    /// <summary>The log-density of ln G(a + N) at logY, where N has that mean. That may be finite where y is 0.</summary>
    public static double NoncentralGammaLogDensity(double a, double mean, double y, double logY) =>
        y == Infinity ? -y : LogAverage(new CentralGamma(a, y, logY), mean, side: 0);

    /// <summary>The log-odds of G(a + N) at y, where N has that mean. The logarithm may be finite where y is 0.</summary>
    public static double NoncentralGammaLogOdds(double a, double mean, double y, double logY) =>
        y == Infinity ? y : LogOddsOfAverage(new CentralGamma(a, y, logY), mean, y < a + mean ? -1 : 1);

    /// <summary>The log-density of ln(G(a + N)/G(b)), where N has that mean.</summary>
    public static double NoncentralRatioLogDensity(double a, double b, double mean, double x) =>
        LogAverage(new CentralRatio(a, b, x), mean, side: 0);

    /// <summary>The log-odds of ln(G(a + N)/G(b)), where N has that mean.</summary>
    public static double NoncentralRatioLogOdds(double a, double b, double mean, double x) =>
        LogOddsOfAverage(new CentralRatio(a, b, x), mean, x < Log(a + mean) - Log(b) ? -1 : 1);

    /// <summary>The side is a guess at the lesser tail, which may be wrong for small shapes.</summary>
    private static double LogOddsOfAverage<TLaw>(TLaw law, double mean, int side)
        where TLaw : struct, ICentralLaw
    {
        double log = LogAverage(law, mean, side);
        return -side * (log > -0.1 ? log - LogAverage(law, mean, -side) : LogOdds(log));
    }

    /// <summary>
    /// The terms lie on a bell of deviation at least √(centre/2), so taking one in every √centre/3 is the trapezoid rule with an
    /// error of exp(-9π²).
    /// </summary>
    private static double LogAverage<TLaw>(TLaw law, double mean, int side)
        where TLaw : struct, ICentralLaw
    {
        const int MostTerms = 100;
        if (mean == 0)
        {
            return law.LogAt(0, side);
        }

        // Beside a vast mean, a few roundings are many deviations.
        double likeliest = law.Likeliest(mean), excess = likeliest - mean;
        double middle = Floor(Abs(excess) < 1e-14 * mean || side * excess < 0 ? mean : likeliest);
        double stride = Max(Floor(Sqrt(middle) / 3), 1);
        double LogTerm(double offset) => middle + offset == 0
            ? law.LogAt(0, side) - mean
            : LogPoissonMass(middle + offset, mean, middle - mean + offset) + law.LogAt(middle + offset, side);

        double greatest = LogTerm(0), sum = 1;
        for (double step = -stride; step <= stride; step += 2 * stride)
        {
            double share = 1;
            for (int k = 1; k <= MostTerms && share > 1e-17 && middle + k * step >= 0; k++)
            {
                double log = LogTerm(k * step);
                share = log == -Infinity ? 0 : Exp(-Abs(log - greatest));
                (greatest, sum, share) = log > greatest ? (log, sum * share + 1, 1) : (greatest, sum + share, share);
            }
        }

        return greatest + Log(stride * sum);
    }

    /// <summary>The n at which n·(n + linear) is the square of the root.</summary>
    private static double PositiveRoot(double linear, double root)
    {
        double half = 0.5 * linear, radius = Hypot(half, root);
        return half > 0 ? root * (root / (radius + half)) : radius - half;
    }

    /// <summary>The log-density of ln G(shape) at ln y. The excess is the shape less y.</summary>
    private static double LogGammaKernel(double shape, double y, double logY, double excess) =>
        shape < 1 || y < 1e-300 * shape ? shape * logY - y - LogGamma(shape) : LogPoissonMass(shape, y, excess) + Log(shape);

    private static double LogGammaTail(double shape, double y, double logY, bool isUpper) => logY > -700
        ? Log(isUpper ? GammaAbove(shape, y) : GammaBelow(shape, y))
        : Complemented(shape * logY - LogGammaRatio(1, shape), isUpper);

    /// <summary>The logarithm of a probability, or if asked that of its complement.</summary>
    private static double Complemented(double log, bool isComplement) => isComplement ? Log(-Expm1(log)) : log;

    private readonly struct CentralGamma(double a, double y, double logY) : ICentralLaw
    {
        public double LogAt(double count, int side) =>
            side == 0 ? LogGammaKernel(a + count, y, logY, a - y + count) : LogGammaTail(a + count, y, logY, side > 0);

        public double Likeliest(double mean) => PositiveRoot(a, Sqrt(mean) * Sqrt(y));
    }

    private readonly struct CentralRatio(double a, double b, double x) : ICentralLaw
    {
        private readonly double logShare = -LogSum(0, -x), logRest = -LogSum(0, x);
        private readonly double share = 1 / (1 + Exp(-x)), rest = 1 / (1 + Exp(x));

        public double LogAt(double count, int side)
        {
            double shape = a + count, near = x < 0 ? shape : b, far = x < 0 ? b : shape;
            if (side != 0)
            {
                return Abs(x) > 700
                    ? Complemented(LogGammaRatio(far, near) - LogGammaRatio(1, near) - near * Abs(x), side * x < 0)
                    : Log(side < 0 ? BetaBelow(shape, b, share, rest) : BetaBelow(b, shape, rest, share));
            }

            // A beta density is two gamma densities over that of their sum. At the sum's mean nothing cancels (Loader, 2000).
            double sum = shape + b, logSum = Log(sum), excess = shape * rest - b * share;
            return LogGammaKernel(shape, sum * share, logSum + logShare, excess)
                + LogGammaKernel(b, sum * rest, logSum + logRest, -excess) - LogGammaKernel(sum, sum, logSum, 0);
        }

        public double Likeliest(double mean) => PositiveRoot(a - mean * share, Sqrt(mean * share) * Sqrt(a + b));
    }
}
