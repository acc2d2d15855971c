using System.ComponentModel;
using static SamplerGen.CompilerServices.ScalarLane;

namespace SamplerGen.CompilerServices;

/// <summary>
/// A quantile function as polynomials of degree 7. The exponent and the top mantissa bits of the lesser tail pick a row, and
/// its other bits are the argument, so the pieces shrink towards each end. Giles and Sheridan-Methven (2023) use the like.
/// </summary>
/// <remarks>
/// The rows rise with the probability, and the median starts the second half. A piece that has no polynomial holds the bounds
/// of its values, and then NaN. The first and last rows are of that kind, and stand for all that is beyond the others.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class PiecewiseQuantile
{
    internal const int Rows = 512;
    internal const int RowBits = 3;
    internal const int RowLength = 1 << RowBits;
    internal const int Length = Rows * RowLength;
    internal const int MantissaBits = 52;

    /// <summary>A line across a cell is off by 2^-59 times the curvature, and yet rises by far more than rounding.</summary>
    private const long DoublesInCell = 1L << 24;

    /// <summary>The least or the greatest value of a piece at which <c>At</c> gives NaN.</summary>
    public static double Bound<TTable>(TTable table, double below, double above, bool isUpper)
        where TTable : struct, IQuantileTable
    {
        long row = Position(below, above, table.PieceBits) >> (MantissaBits - table.PieceBits);
        return table.Coefficient((int)Math.Min(Math.Max(row, 0), Rows - 1) * RowLength + (isUpper ? 1 : 0));
    }

    /// <summary>An end of the narrow cell that holds a positive tail. No cell lies across two pieces.</summary>
    public static double CellEnd(double tail, bool isUpper) =>
        Maths.Max(AsReal((AsBits(tail) & -DoublesInCell) + (isUpper ? DoublesInCell : 0)), double.Epsilon);
}
