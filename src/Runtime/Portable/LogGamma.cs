namespace SamplerGen.CompilerServices;

public static partial class Maths
{
    /// <summary>ln Γ(x), accurate also beside its zeros at 1 and 2. NaN for a negative x.</summary>
    public static double LogGamma(double x)
    {
        if (x >= 0.5 && x < 3)
        {
            return LogGamma1p(x - 1);
        }

        if (!(x > 0 && x < TwoTo600))
        {
            return x == 0 ? double.PositiveInfinity : x * (Log(x) - 1);
        }

        double f = Fraction(CentreAny(x, out double minusK)), shortfall = LogShortfall(minusK, f);
        if (x < 0.5)
        {
            return minusK * Ln2High + (LogGamma1p(x) + shortfall - f);
        }

        // Stirling's (x - 1/2)(ln x - 1) + ..., with the leading product exact.
        double whole = -minusK * Ln2High - 1, logHigh = UpperHalf(whole + f - shortfall);
        double logLow = whole - logHigh + f - shortfall, factor = UpperHalf(x - 0.5);
        double rest = (x - factor - 0.5) * logHigh + (x - 0.5) * logLow + StirlingError(x);
        return factor * logHigh + (LogSqrtTwoPiHigh - 0.5 + (rest + LogSqrtTwoPiLow));
    }

    /// <summary>ln Γ(x + d) - ln Γ(x), with an error in proportion to d. NaN unless x and x + d are positive.</summary>
    public static double LogGammaRatio(double x, double d)
    {
        if (!(x > 0 && x + d > 0))
        {
            return double.NaN;
        }

        if (d < 0)
        {
            return -LogGammaRatio(x + d, -d);
        }

        if (d > double.MaxValue || (x < StirlingStart && (d > StirlingStart || d / x > 1e300)))
        {
            return LogGamma(x + d) - LogGamma(x);
        }

        if (x > double.MaxValue)
        {
            return d == 0 ? 0 : x;
        }

        return LogGammaRatioOverPower(x, d, out double shifted) + d * Log(shifted);
    }

    /// <summary>The logarithm of the beta function, for positive a and b.</summary>
    public static double LogBeta(double a, double b)
    {
        double small = a < b ? a : b, large = a < b ? b : a;
        if (!(small >= StirlingStart))
        {
            return LogGamma(small) - LogGammaRatio(large, small);
        }

        if (large > double.MaxValue)
        {
            return -large;
        }

        double log = Log1p(small / large);
        return LogSqrtTwoPi - BetaStirlingError(a, b) - 0.5 * (Log(small) - log) - small * Log1p(large / small) - large * log;
    }

    /// <summary>The logarithm of 1 / B(a, b) over its value by Stirling's formula.</summary>
    private static double BetaStirlingError(double a, double b) => StirlingError(a + b) - StirlingError(a) - StirlingError(b);

    /// <summary>ln Γ(1 + t), for t from -1/2 to 2: t(t - 1), which has its zeros, over a nearly straight line.</summary>
    private static double LogGamma1p(double t)
    {
        double first = UpperHalf(t), second = UpperHalf(t - 1);
        double low = first * (t - (second + 1)) + (t - first) * (t - 1);
        double bend = LogGammaNumerator(t + 0.5) / LogGammaDenominator(t + 0.5);
        double divisor = 1.5 + 0.5 * t + bend, divisorHigh = UpperHalf(divisor);
        return LongQuotient(first * second, low, divisorHigh, 1.5 - divisorHigh + 0.5 * t + bend, 1 / divisor);
    }

    /// <summary>ln Γ(x + d) - ln Γ(x) - d ln(shifted), where shifted is x raised by whole steps to Stirling's range.</summary>
    private static double LogGammaRatioOverPower(double x, double d, out double shifted)
    {
        double productLessOne = 0;
        for (shifted = x; shifted < StirlingStart; shifted++)
        {
            productLessOne += d / shifted * (1 + productLessOne);
        }

        double t = d / shifted;
        return shifted * Log1pMinus(t) + (d - 0.5) * Log1p(t) + StirlingErrorChange(shifted, d) - Log1p(productLessOne);
    }

    /// <summary>Stirling's error at x + d less that at x, by Horner's rule for a divided difference of its series.</summary>
    private static double StirlingErrorChange(double x, double d)
    {
        double u = 1 / (x + d), w = 1 / x, value = 1.0 / 156, slope = 0;
        Include(-691.0 / 360360);
        Include(1.0 / 1188);
        Include(-1.0 / 1680);
        Include(1.0 / 1260);
        Include(-1.0 / 360);
        Include(1.0 / 12);
        return -d * u * w * (value + w * (u + w) * slope);

        void Include(double coefficient)
        {
            slope = slope * (w * w) + value;
            value = value * (u * u) + coefficient;
        }
    }
}
