using static SamplerGen.CompilerServices.ScalarLane;
using Real = System.Double;

namespace SamplerGen.CompilerServices;

// Angles are in half-turns, so their reduction is exact. Zeros and poles have the signs of IEEE 754-2019, 9.2.1.
public static partial class Maths
{
    /// <summary>sin πx.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real SinPi(Real x)
    {
        Real r = ReduceHalfTurns(x, out Real odd);
        return FlipSign(ReducedSinPi(XorBits(r, odd) + Splat(0)), x);
    }

    /// <summary>cos πx.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real CosPi(Real x)
    {
        Real r = ReduceHalfTurns(x, out Real odd);
        return ReducedSinPi(XorBits(Splat(0.5) - Abs(r), odd) + Splat(0));
    }

    /// <summary>tan πx.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real TanPi(Real x)
    {
        Real r = ReduceHalfTurns(x, out Real odd), size = Abs(r), near = Min(Splat(0.5) - size, size), square = near * near;
        Real timesCot = Splat(InversePi) + (Splat(InversePiLow) + square * CotPolynomial(square));
        Real sign = XorBits(XorBits(r, odd) + Splat(0), XorBits(odd, x));
        return FlipSign(IfLess(near, size, timesCot, near) / IfLess(near, size, near, timesCot), sign);
    }

    /// <summary>The arctangent, in radians.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real Atan(Real x)
    {
        // The angle is measured from 0, π/4 or π/2. Between 1/2 and 2, size - 1 is exact.
        Real size = Abs(x), eighths = IfLess(size, Splat(0.5), Splat(0), IfLess(Splat(2), size, Splat(2), Splat(1)));
        Real t = IfLess(Splat(2), size, Splat(-1), size - eighths) / IfLess(Splat(2), size, size, size * eighths + Splat(1));
        Real square = t * t;
        return FlipSign(eighths * QuarterPi + (t + (eighths * QuarterPiLow + t * square * AtanPolynomial(square))), x);
    }

    /// <summary>|x| less the nearest integer, whose parity is the sign bit of <paramref name="odd"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real ReduceHalfTurns(Real x, out Real odd)
    {
        Real size = Abs(x);
        if (!All(Less(size, Splat(TwoTo52))))
        {
            size -= Floor(size * 0.5) * 2;
        }

        Real rounded = size + Splat(TwoTo52);
        odd = ShiftBitsLeft(rounded, 63);
        return size - (rounded - Splat(TwoTo52));
    }

    // This form is exact at 0 and ±1/2, and never passes ±1.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real ReducedSinPi(Real r)
    {
        Real square = r * r;
        return r + r + r * (Splat(0.25) - square) * SinPolynomial(square);
    }
}
