namespace SamplerGen.CompilerServices;

/// <summary>
/// The steps of a draw from the table that <see cref="DensityColumns"/> makes. Compiled samplers fix its layout.
/// </summary>
/// <remarks>
/// The table is a power of two of slots, as many columns, and then the pieces of a <see cref="PiecewiseDensity"/>. The slots are
/// an alias table, each of whose two parts is mapped onto its box. The columns are another, for what the boxes leave.
/// </remarks>
internal static partial class DensityBoxes
{
    /// <summary>A slot is its threshold, an edge and a slope for the part above that, and the same for the part below.</summary>
    public const int SlotLength = 5;

    /// <summary>The low bits that may pick a slot. The others pick a part of it, and a point in that part's box.</summary>
    public const int SlotBits = 12;

    public const int ShareField = 0, AliasField = 1, PieceField = 2, StartField = 3, WidthField = 4, FloorField = 5, CapField = 6;

    /// <summary>
    /// How near a column's diagonal the density stays, as a share of the height over the box; negative if it falls.
    /// </summary>
    public const int SqueezeField = 7, ColumnLength = 8;

    /// <summary>A uniform point in the box that 62 random bits pick; NaN if they pick what the boxes leave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double InBox(ReadOnlySpan<double> table, int slots, long bits, bool isWhole)
    {
        int slot = ((int)bits & (slots - 1)) * SlotLength;
        double beyond = (bits >> SlotBits) - table[slot];
        int part = slot + 1 + ((int)(ScalarLane.AsBits(beyond) >> 63) & 2);
        double across = beyond * table[part + 1];
        return table[part] + (isWhole ? Maths.Floor(across) : across);
    }

    /// <summary>A draw from what the boxes leave. The source is passed to no call, so that it can stay in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Leftover<TSource>(ref TSource source, ReadOnlySpan<double> table, int slots)
        where TSource : IRandomSource
    {
        double x;
        do
        {
            x = Attempt(table, slots, Draw.Uniform(ref source), Draw.Uniform(ref source), Draw.Uniform(ref source));
        }
        while (double.IsNaN(x));
        return x;
    }

    /// <summary>
    /// Three uniforms pick a column, a value in it and a height. The result is NaN if that is over the density.
    /// </summary>
    private static double Attempt(ReadOnlySpan<double> table, int slots, double pick, double across, double up)
    {
        ReadOnlySpan<double> columns = table.Slice(slots * SlotLength), pieces = columns.Slice(slots * ColumnLength);
        int index = (int)(pick * slots);
        bool isOwn = pick * slots - index < columns[index * ColumnLength + ShareField];
        index = (int)Maths.Select(isOwn, index, (long)columns[index * ColumnLength + AliasField]);
        ReadOnlySpan<double> column = columns.Slice(index * ColumnLength, ColumnLength);
        (double width, double floor, double cap) = (column[WidthField], column[FloorField], column[CapField]);
        if (column[PieceField] < 0)
        {
            // A column with no box is inverted. It holds its mass for a width, and the tails beyond it for a floor and a cap.
            return PiecewiseDensity.Quantile(pieces, floor + across * width, cap + (1 - across) * width);
        }

        DensityPiece piece = PiecewiseDensity.Piece(pieces, (int)column[PieceField]);
        double x = column[StartField] + (piece.IsWhole ? Maths.Floor(width * across) : width * across);
        double squeeze = column[SqueezeField], excess = up - Maths.Select(squeeze < 0, 1 - across, across);
        bool isUnder = Maths.Abs(excess) > Maths.Abs(squeeze)
            ? excess < 0
            : floor + up * (cap - floor) < Maths.Exp(piece.LogDensity(piece.OffsetOf(x))) * width;
        return isUnder ? x : double.NaN;
    }
}
