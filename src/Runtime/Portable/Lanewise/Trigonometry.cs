using static SamplerGen.CompilerServices.ScalarLane;
using Bits = System.Int64;
using Mask = System.Boolean;
using Real = System.Double;

namespace SamplerGen.CompilerServices;

// Angles are in half-turns, so their reduction is exact. Zeros and poles have the signs of IEEE 754-2019, 9.2.1.
public static partial class Maths
{
    /// <summary>sin πx.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real SinPi(Real x)
    {
        Real r = ReduceHalfTurns(x, out Bits odd);
        return FlipSign(ReducedSinPi(FlipSign(r, odd) + Splat(0)), AsBits(x));
    }

    /// <summary>cos πx.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real CosPi(Real x)
    {
        Real r = ReduceHalfTurns(x, out Bits odd);
        return ReducedSinPi(FlipSign(Splat(0.5) - Abs(r), odd) + Splat(0));
    }

    /// <summary>tan πx.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real TanPi(Real x)
    {
        Real r = ReduceHalfTurns(x, out Bits odd), size = Abs(r);
        Mask steep = Less(Splat(0.25), size);
        Real near = Select(steep, Splat(0.5) - size, size), square = near * near;
        Real timesCot = Splat(InversePi) + (Splat(InversePiLow) + square * CotPolynomial(square));
        Bits sign = AsBits(FlipSign(r, odd) + Splat(0)) ^ odd ^ AsBits(x);
        return FlipSign(Select(steep, timesCot, near) / Select(steep, near, timesCot), sign);
    }

    /// <summary>The arctangent, in radians.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real Atan(Real x)
    {
        // The angle is measured from 0, π/4 or π/2. Between 1/2 and 2, size - 1 is exact.
        Real size = Abs(x);
        Mask small = Less(size, Splat(0.5)), large = Less(Splat(2), size);
        Real t = Select(small, size, Select(large, Splat(-1), size - Splat(1)))
            / Select(small, Splat(1), Select(large, size, size + Splat(1)));
        Real eighths = Select(small, Splat(0), Select(large, Splat(2), Splat(1))), square = t * t;
        return FlipSign(eighths * QuarterPi + (t + (eighths * QuarterPiLow + t * square * AtanPolynomial(square))), AsBits(x));
    }

    /// <summary>|x| less the nearest integer, whose parity is the top bit of <paramref name="odd"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real ReduceHalfTurns(Real x, out Bits odd)
    {
        Real size = Abs(x);
        if (!All(Less(size, Splat(TwoTo52))))
        {
            size -= Floor(size * 0.5) * 2;
        }

        Real rounded = size + Splat(TwoTo52);
        odd = AsBits(rounded) << 63;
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
