using static SamplerGen.CompilerServices.ScalarLane;
using Bits = System.Int64;
using Mask = System.Boolean;
using Real = System.Double;

namespace SamplerGen.CompilerServices;

// Each fitted ratio is only a small correction to terms that are nearly exact, which damps its rounding errors.
public static partial class Maths
{
    /// <summary>The error function.</summary>
    public static Real Erf(Real x)
    {
        Mask small = Less(Abs(x), Splat(1));
        Real near = x + x * ErfPolynomial(x * x);
        return All(small) ? near : Where(small, near, FlipSign(Splat(1) - Erfc(Abs(x)), x));
    }

    /// <summary>1 - erf x, accurate where it is small.</summary>
    public static Real Erfc(Real x)
    {
        Real tail = GaussianTail(Abs(x), 1, 1, InverseSqrtPiHigh, InverseSqrtPiLow, LogSqrtPiHigh, LogSqrtPiLow);
        return IfLess(x, Splat(0), Splat(2) - tail, tail);
    }

    /// <summary>The chance that a standard normal is below z, accurate where it is small.</summary>
    public static Real NormalCdf(Real z)
    {
        Real tail = GaussianTail(Abs(z), 0.5, SqrtHalf, SqrtTwoOverPiHigh, SqrtTwoOverPiLow, LogSqrtTwoPiHigh, LogSqrtTwoPiLow);
        return IfLess(Splat(0), z, Splat(1) - tail, tail);
    }

    /// <summary>The z below which a standard normal falls with chance p.</summary>
    public static Real NormalQuantile(Real p)
    {
        const double SqrtTwoPiLessFiveHalves = 0.0066282746310005024;
        Real q = p - Splat(0.5), square = q * q, x = Splat(0.16) - square;
        Mask central = AtMost(square, Splat(0.16));
        Real bend = square * CentralQuantileNumerator(x) / CentralQuantileDenominator(x);
        Real near = q + q + (q * 0.5 + q * (bend + Splat(SqrtTwoPiLessFiveHalves)));
        return All(central) ? near : Where(central, near, NormalQuantileOfAny(p));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Real NormalQuantileOfAny(Real p)
    {
        // With L = -ln(2 min(p, 1 - p)), |z| = L / √(L/2 + 2/π + Lw).
        Real mass = Min(Splat(1) - p, p) * 2;
        Bits centred = CentreAny(mass, out Real minusK);
        Real f = Fraction(centred), shortfall = LogShortfall(minusK, f), whole = minusK * Ln2High;
        Real log = whole - f + shortfall, logHigh = UpperHalf(log), logLow = whole - logHigh - f + shortfall;

        Real x = Sqrt(log + Splat(1)) - Splat(1);
        Real correction = log * QuantileNumerator(x) / QuantileDenominator(x) + (logLow * 0.5 + Splat(TwoOverPiLow));
        Real leading = logHigh * 0.5, root = Sqrt(leading + Splat(TwoOverPiHigh) + correction), rootHigh = UpperHalf(root);
        Real rootLow = (Splat(TwoOverPiHigh) - rootHigh * rootHigh + leading + correction) / (root + rootHigh);
        Real size = LongQuotient(logHigh, logLow, rootHigh, rootLow, Splat(1) / root);
        Real limit = IfLess(mass, Splat(0), Splat(double.NaN), mass + Splat(double.PositiveInfinity));
        return FlipSign(IfLess(Splat(0), mass, size, limit), p - Splat(0.5));
    }

    /// <summary>exp(-rate x² - logScale) / (x + offset - x w(x √rate)), for x from 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real GaussianTail(
        Real x, double rate, double sqrtRate, double offsetHigh, double offsetLow, double logScaleHigh, double logScaleLow)
    {
        // The result is 0 from 28 on. A multiple of 2^-20 below that has an exact square.
        const double Rounder = 1L << 32;
        x = Min(Splat(28 / sqrtRate), x);
        Real high = x + Splat(Rounder) - Splat(Rounder), low = x - high;
        Real exponent = high * high * -rate - Splat(logScaleHigh);
        Real k = exponent * InverseLn2 + Splat(ExponentRounder) - Splat(ExponentRounder);
        Real excess = Expm1OfRemainder(exponent, low * (x + high) * -rate - Splat(logScaleLow), k);

        Real scaled = x * sqrtRate, leading = high + Splat(offsetHigh);
        Real correction = low + Splat(offsetLow) - x * MillsNumerator(scaled) / MillsDenominator(scaled);
        Real divisor = leading + correction, divisorHigh = UpperHalf(divisor);
        return TimesPowerOfTwo(
            LongQuotient(Splat(1), excess, divisorHigh, leading - divisorHigh + correction, Splat(1) / divisor), k);
    }
}
