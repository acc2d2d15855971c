using static SamplerGen.CompilerServices.ScalarLane;
using Bits = System.Int64;
using Real = System.Double;

namespace SamplerGen.CompilerServices;

public static partial class PiecewiseQuantile
{
    /// <summary>The value with these masses below and above it, of which the lesser is exact; NaN if no row has it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real At<TTable>(TTable table, Real below, Real above)
        where TTable : struct, IQuantileTable
    {
        int bits = table.PieceBits;
        Bits position = Position(below, above, bits), row = position >>> (MantissaBits - bits);
        Real t = AsReal(((position << (64 - MantissaBits + bits)) >>> (64 - MantissaBits)) | SplatBits(1023L << 52)) - Splat(1);

        // Whatever is beyond the table reads its first row.
        Bits start = (row & SignMask(row - SplatBits(Rows))) << RowBits;
        Row(table, start, out Real c0, out Real c1, out Real c2, out Real c3, out Real c4, out Real c5, out Real c6, out Real c7);
        return Polynomial(t, c0, c1, c2, c3, c4, c5, c6, c7);
    }

    /// <summary>The last two steps are Horner's, so that the rounding before them is small beside a step of t.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Real Polynomial(Real t, Real c0, Real c1, Real c2, Real c3, Real c4, Real c5, Real c6, Real c7)
    {
        Real square = t * t;
        return c0 + t * (c1 + t * (c2 + t * c3 + square * (c4 + t * c5 + square * (c6 + t * c7))));
    }

    /// <summary>Counts the doubles from the table's start: up the lower tail to the median, and then down the upper.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Bits Position(Real below, Real above, int pieceBits) =>
        AsBits(Maths.Min(below, Splat(0.5))) - AsBits(Maths.Min(above, Splat(0.5)))
            + SplatBits((long)(Rows / 2) << (MantissaBits - pieceBits));
}
