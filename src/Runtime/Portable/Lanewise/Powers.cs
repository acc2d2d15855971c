using static SamplerGen.CompilerServices.ScalarLane;
using Bits = System.Int64;
using Mask = System.Boolean;
using Real = System.Double;

namespace SamplerGen.CompilerServices;

public static partial class Maths
{
    /// <summary>x to the power y. It is 1 if y is 0 or x is 1, and otherwise NaN for a negative x; -0 counts as 0.</summary>
    public static Real Pow(Real x, Real y)
    {
        Bits centred = Centre(x);
        Real exponent = TimesLog(y, MinusExponent(centred), Fraction(centred), out Real tail);
        if (!AllWithin(x, LeastNormal, double.MaxValue) || !All(AtMost(Abs(exponent), Splat(OrdinaryExpLimit))))
        {
            return PowOfAny(x, y);
        }

        Real rounded = exponent * InverseLn2 + Splat(ExponentRounder);
        return (Splat(1) + Expm1OfRemainder(exponent, tail, rounded - Splat(ExponentRounder))) * PowerOfTwo(rounded);
    }

    /// <summary>√(x² + y²), which overflows or underflows only if the result does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real Hypot(Real x, Real y)
    {
        Real sum = x * x + y * y;
        return AllWithin(sum, 1 / TwoTo600, double.MaxValue) ? Sqrt(sum) : Rarely(HypotOfAny(x, y));
    }

    /// <summary>
    /// y ln(2^k (1 + f)) as a sum of two doubles. The exponential magnifies its error by up to 745, so it is good to 63 bits.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real TimesLog(Real y, Real minusK, Real f, out Real tail)
    {
        // s = f / (2 + f) is split at 15 bits, and 2/3 at 8, so that the leading part of 2s³/3 is exact.
        const double TwoThirdsHigh = 171.0 / 256, TwoThirdsLow = -1.0 / 768;
        Real inverse = Splat(1) / (f + Splat(2)), fHigh = UpperHalf(f);
        Real sHigh = KeepBits(f * inverse, -1L << 38), linear = sHigh + sHigh;
        Real sLow = (f - linear - sHigh * fHigh - sHigh * (f - fHigh)) * inverse;
        Real s = sHigh + sLow, square = s * s, cube = sHigh * sHigh * sHigh;
        Real rest = sLow * (Splat(2) + (square + sHigh * (s + sHigh)) * (2.0 / 3)) + (cube * TwoThirdsLow - minusK * Ln2Low)
            + square * square * s * LongLogPolynomial(square);

        Real whole = minusK * -Ln2High, cubic = cube * TwoThirdsHigh;
        Real logHigh = UpperHalf(whole + linear + cubic + rest), yHigh = UpperHalf(y);
        tail = (y - yHigh) * logHigh + y * (whole - logHigh + linear + cubic + rest);
        return yHigh * logHigh;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Real PowOfAny(Real x, Real y)
    {
        Bits centred = CentreAny(x, out Real minusK);
        Real exponent = TimesLog(y, minusK, Fraction(centred), out Real tail);
        Mask finite = IsPositiveAndFinite(x);
        Mask inRange = finite & Less(Abs(exponent), Splat(800));
        Real rough = y * Where(finite, x - Splat(1), LogAtLimit(x)) * double.PositiveInfinity;
        exponent = Where(inRange, exponent, ClampExponent(rough));

        Real k = exponent * InverseLn2 + Splat(ExponentRounder) - Splat(ExponentRounder);
        Real power = TimesPowerOfTwo(Splat(1) + Expm1OfRemainder(exponent, Where(inRange, tail, Splat(0)), k), k);
        return Where(Equal(y, Splat(0)) | Equal(x, Splat(1)), Splat(1), power);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Real HypotOfAny(Real x, Real y)
    {
        Real sum = x * x + y * y, infinity = Splat(double.PositiveInfinity);
        Mask infinite = Equal(Abs(x), infinity) | Equal(Abs(y), infinity);
        Real scale = Where(
            Less(sum, Splat(1 / TwoTo600)), Splat(TwoTo600), Where(Less(sum, infinity), Splat(1), Splat(1 / TwoTo600)));
        x *= scale;
        y *= scale;
        return Where(infinite, infinity, Sqrt(x * x + y * y) / scale);
    }
}
