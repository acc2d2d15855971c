using static SamplerGen.CompilerServices.ScalarLane;
using Real = System.Double;

namespace SamplerGen.CompilerServices;

// With x = k ln 2 + r, exp x = 2^k exp r (Cody and Waite, 1980).
public static partial class Maths
{
    /// <summary>The exponential.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real Exp(Real x)
    {
#if !NET
        // Mono stores every real that outlives a branch, so there the test comes first.
        if (Abs(x) <= OrdinaryExpLimit)
        {
            Real nearest = x * InverseLn2 + ExponentRounder;
            return ExpOfRemainder(x, nearest - ExponentRounder) * PowerOfTwo(nearest);
        }
#endif
        Real rounded = x * InverseLn2 + Splat(ExponentRounder), k = rounded - Splat(ExponentRounder);
        Real power = ExpOfRemainder(x, k);

        // The rare path makes no call, which would send the variables of the loop around it to memory.
        return All(AtMost(Abs(x), Splat(OrdinaryExpLimit)))
            ? power * PowerOfTwo(rounded)
            : IfLess(Splat(800), Abs(x), Max(x * double.PositiveInfinity, Splat(0)), TimesPowerOfTwo(power, k));
    }

    /// <summary>exp x - 1, accurate near 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real Expm1(Real x) => All(AtMost(Abs(x), Splat(OrdinaryExpLimit))) ? OrdinaryExpm1(x) : Rarely(Expm1OfAny(x));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real ExpOfRemainder(Real x, Real k)
    {
        Real r = x - k * Ln2High - k * Ln2Low;
        return Splat(1) + (r + r * r * ExpPolynomial(r));
    }

    // The exact part of r meets 2^k - 1 first, since they may cancel. Subtracting keeps the sign of a zero x.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real OrdinaryExpm1(Real x)
    {
        Real rounded = x * InverseLn2 + Splat(ExponentRounder), k = rounded - Splat(ExponentRounder);
        Real high = x - k * Ln2High, low = k * Ln2Low, r = high - low, scale = PowerOfTwo(rounded);
        return scale * high - (Splat(1) - scale) - scale * (low - r * r * ExpPolynomial(r));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Real Expm1OfAny(Real x) =>
        Where(AtMost(Abs(x), Splat(OrdinaryExpLimit)), OrdinaryExpm1(x), Exp(x) - Splat(1));

    /// <summary>exp(x + tail) / 2^k - 1, for a tail below 1e-4 and the integer k nearest to x / ln 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real Expm1OfRemainder(Real x, Real tail, Real k)
    {
        Real high = x - k * Ln2High, low = tail - k * Ln2Low, r = high + low;
        return high + (low + r * r * ExpPolynomial(r));
    }

    /// <summary>Limits x to where its exponential has long been zero or infinite. NaN passes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real ClampExponent(Real x) => Where(Less(Splat(800), Abs(x)), FlipSign(Splat(800), x), x);

    /// <summary>x 2^k for |k| up to 2000, in two steps of which only the second rounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real TimesPowerOfTwo(Real x, Real k)
    {
        Real half = k * 0.5 + Splat(ExponentRounder);
        return x * PowerOfTwo(half) * PowerOfTwo(k - (half - Splat(ExponentRounder)) + Splat(ExponentRounder));
    }
}
