namespace SamplerGen.CompilerServices;

// The regularised incomplete gamma and beta functions. A gamma law is the limit of a beta law whose other parameter grows,
// so both use the same three expansions.
public static partial class Maths
{
    /// <summary>P(a, x): the chance that a gamma variate of shape a and scale 1 is below x.</summary>
    public static double GammaBelow(double a, double x) => GammaTails(a, x).Below;

    /// <summary>Q(a, x) = 1 - P(a, x), accurate where it is small.</summary>
    public static double GammaAbove(double a, double x) => GammaTails(a, x).Above;

    /// <summary>
    /// I_x(a, b): the chance that a beta variate is below x. Here y is 1 - x, and the lesser of the two is taken as exact.
    /// The chance of being above x is <c>BetaBelow(b, a, y, x)</c>.
    /// </summary>
    public static double BetaBelow(double a, double b, double x, double y) => BetaTails(a, b, x, y).Below;

    private static Tails GammaTails(double a, double x)
    {
        if (!IsPositiveAndFinite(a) || double.IsNaN(x))
        {
            return Tails.Undefined;
        }

        if (!IsPositiveAndFinite(x))
        {
            return new Tails(x > 0 ? 1 : 0, 0);
        }

        if (a < 1 && x < 2)
        {
            return SmallShapeSeries(a, x, 0, a * Log(x) - LogGamma1p(a), -x);
        }

        double gap = a - x, deviance = Deviance(a, -gap, 1, x), logScale = -StirlingError(a);
        double kernel = Exp(logScale - deviance) * Sqrt(a) * InverseSqrtTwoPi;
        if (SuitsUniformExpansion(a, deviance))
        {
            return UniformExpansion(gap, deviance, 1 / Sqrt(a), 0, logScale, kernel);
        }

        // The upper tail is the lower tail of a beta law whose first parameter is vast.
        return gap > -1 ? ContinuedFraction(a, x, 0, 1, gap, kernel) : ContinuedFraction(TwoTo600, a, 1, 0, -gap, kernel).Mirror;
    }

    private static Tails BetaTails(double a, double b, double x, double y)
    {
        if (!IsPositiveAndFinite(a) || !IsPositiveAndFinite(b) || double.IsNaN(x) || double.IsNaN(y))
        {
            return Tails.Undefined;
        }

        if (x <= 0 || y <= 0 || x > 1 || y > 1)
        {
            return new Tails(x > y ? 1 : 0, 0);
        }

        if (a + b > double.MaxValue)
        {
            // The law is then far narrower than the spacing of doubles, and halving keeps its mean.
            a *= 0.5;
            b *= 0.5;
        }

        double gap = x <= y ? GapToMean(a, b, x) : -GapToMean(b, a, y);
        return gap >= x - y ? BetaTailsFromBelow(a, b, x, y, gap) : BetaTailsFromBelow(b, a, y, x, -gap).Mirror;
    }

    /// <summary>For x up to (a + 1) / (a + b + 2), where the expansions about 0 converge quickly.</summary>
    private static Tails BetaTailsFromBelow(double a, double b, double x, double y, double gap)
    {
        if (a < 1)
        {
            double logRatio = LogGammaRatioOverPower(b, a, out double shifted);
            double log = x < LeastNormal ? Log(x) + Log(shifted) : Log(x * shifted);
            return SmallShapeSeries(a, b * x, x, a * log + logRatio - LogGamma1p(a), b * Log1p(-x));
        }

        double sum = a + b, size = a < b ? a * (b / sum) : b * (a / sum);
        double deviance = Deviance(a, -gap, sum, x) + Deviance(b, gap, sum, y), logScale = BetaStirlingError(a, b);
        double kernel = Exp(logScale - deviance) * Sqrt(size) * InverseSqrtTwoPi;
        return SuitsUniformExpansion(size, deviance)
            ? UniformExpansion(gap, deviance, (b - a) / sum / Sqrt(size), 1 / sum, logScale, kernel)
            : ContinuedFraction(a, b * x, x, y, gap, kernel);
    }

    /// <summary>a - (a + b) x, with the rounding errors of the sum and the product put back (Dekker, 1971).</summary>
    private static double GapToMean(double a, double b, double x)
    {
        double sum = a + b, sumError = a < b ? a - (sum - b) : b - (sum - a);
        double sumHigh = UpperHalf(sum), sumLow = sum - sumHigh, xHigh = UpperHalf(x), xLow = x - xHigh, product = sum * x;
        double productError = sumHigh * xHigh - product + sumHigh * xLow + sumLow * xHigh + sumLow * xLow;
        return a - product - productError - sumError * x;
    }

    /// <summary>m - a - a ln(m / a) at m = total × share, given the excess m - a (Loader, 2000).</summary>
    private static double Deviance(double a, double excess, double total, double share)
    {
        double relative = excess / a;
        if (relative > -0.5 && relative < TwoTo600)
        {
            return -a * Log1pMinus(relative);
        }

        double ratio = total / a * share;
        return excess - a * (ratio >= LeastNormal && ratio <= double.MaxValue ? Log(ratio) : Log(total) - Log(a) + Log(share));
    }

    /// <summary>A law's mass on each side of a point, and there the density of ln x (gamma) or ln(x / y) (beta).</summary>
    private readonly struct Tails(double below, double above, double kernel)
    {
        public Tails(double below, double kernel)
            : this(below, 1 - below, kernel)
        {
        }

        public static Tails Undefined => new(double.NaN, double.NaN);

        public double Below { get; } = below;

        public double Above { get; } = above;

        public double Kernel { get; } = kernel;

        public Tails Mirror => new(Above, Below, Kernel);
    }
}
