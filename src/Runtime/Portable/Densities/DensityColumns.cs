using static SamplerGen.CompilerServices.DensityBoxes;
using static SamplerGen.CompilerServices.PiecewiseDensity;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Boxes that stand side by side wholly under a <see cref="PiecewiseDensity"/>, and hold nearly all its mass. One word picks
/// a box from an alias table, and a point in it. The table's last entry stands for what they leave, which is drawn by rejection.
/// </summary>
internal sealed class DensityColumns
{
    /// <summary>With that last entry, these fill an alias table. The number doubles while too much is left.</summary>
    private const int UsualCount = 511, MostCount = (1 << SlotBits) - 1;

    /// <summary>The area between the boxes and the caps over the density that is small enough.</summary>
    private const double SmallWaste = 0.015;

    /// <summary>Pieces with less mass than this have no boxes, and a column that wastes less is not split.</summary>
    private const double Slight = 1e-6;

    /// <summary>A column that would take more attempts than this for a value is inverted instead.</summary>
    private const double MostAttempts = 8;

    /// <summary>A column is at least this share of its distance from 0 wide, so that it holds hundreds of doubles.</summary>
    private const double LeastWidth = 1e-13;

    private readonly double[] table;
    private readonly bool isWhole;

    public DensityColumns(double[] table, bool isWhole)
    {
        (this.table, this.isWhole) = (table, isWhole);
        List<Column> columns = Cut();
        Slots = (int)AliasMethod.Columns(columns.Count + 1);
        double[] areas = new double[Slots], leftovers = new double[Slots], rows = new double[Slots * ColumnLength];
        double boxed = 0, lost = 0, capped = 0;
        for (int i = 0; i < columns.Count; i++)
        {
            (int piece, double left, double right, double floor, double cap) = columns[i];
            double[] row = [piece, left, right - left, floor, cap, Squeeze(columns[i])];
            (areas[i], leftovers[i]) = (floor, cap - floor);
            if (!(cap <= MostAttempts * floor))
            {
                (double below, double above) = (TailAt(left, false), TailAt(right, true));
                double mass = Maths.Max(below < above ? TailAt(right, false) - below : TailAt(left, true) - above, 0);
                (row, areas[i], leftovers[i]) = ([-1, left, mass, below, above], 0, mass);
            }

            // Kahan's sum, since what is left is a small difference.
            double term = areas[i] - lost, sum = boxed + term;
            (lost, boxed, capped) = (sum - boxed - term, sum, capped + leftovers[i]);
            row.CopyTo(rows, i * ColumnLength + PieceField);
        }

        // Where every box is as high as the density, only open columns are left, and their mass needs no subtraction.
        bool isFlat = columns.TrueForAll(column => column.Cap == column.Floor || !(column.Cap <= MostAttempts * column.Floor));
        areas[columns.Count] = isFlat ? capped : Maths.Min(Maths.Max(1 - boxed, 0), capped);
        long[] entries = capped > 0 ? AliasMethod.Build(leftovers) : [];
        for (int i = 0; i < entries.Length; i++)
        {
            rows[i * ColumnLength + ShareField] = Math.Max(entries[i] & -Slots, 0) / (double)(1L << AliasMethod.BitCount);
            rows[i * ColumnLength + AliasField] = entries[i] & (Slots - 1);
        }

        Table = [.. SlotsOf(AliasMethod.Build(areas), columns), .. rows, .. table];
    }

    /// <summary>What <see cref="DensityBoxes"/> reads.</summary>
    public double[] Table { get; }

    public int Slots { get; }

    private double Shift => isWhole ? 0.5 : 0;

    private static double[] SlotsOf(long[] entries, List<Column> columns)
    {
        const long Steps = 1L << (AliasMethod.BitCount - SlotBits);

        // The slope is a little short, so that no rounding carries a point past its box.
        double[] Part(long box, long steps, int sign) => box < columns.Count && steps > 0
            ? [columns[(int)box].Left, sign * (columns[(int)box].Right - columns[(int)box].Left) / steps * (1 - 2e-16)]
            : [double.NaN, 0];

        List<double> slots = [];
        for (int slot = 0; slot < entries.Length; slot++)
        {
            long own = Math.Max(entries[slot], 0) >> SlotBits;
            slots.AddRange([own - 0.5, .. Part(entries[slot] & (entries.Length - 1), Steps - own, 1), .. Part(slot, own, -1)]);
        }

        return [.. slots];
    }

    private double TailAt(double edge, bool isUpper) => Tail(table, isWhole ? edge - 1 : edge, isUpper);

    private List<Column> Cut()
    {
        var open = new BestFirst<Column>(column => column.Cap - column.Floor);
        List<Column> columns = [];
        int pieces = table.Length / DensityPiece.Length;
        for (int i = 0; i < pieces; i++)
        {
            DensityPiece piece = Piece(table, i);
            double left = piece.Start + Shift,
                right = (i + 1 < pieces ? Piece(table, i + 1).Start : piece.Origin + piece.To) + Shift;
            if (piece.Mass(piece.From, piece.To) > Slight && IsWide(left, right))
            {
                open.Add(Over(i, left, right));
            }
            else if (columns.Count > 0 && columns[columns.Count - 1].Right == left)
            {
                columns[columns.Count - 1] = columns[columns.Count - 1] with { Right = right };
            }
            else
            {
                columns.Add(new Column(i, left, right, 0, double.PositiveInfinity));
            }
        }

        for (int count = UsualCount; count <= MostCount && (count == UsualCount || Waste(open) > SmallWaste); count += count + 1)
        {
            while (open.Count > 0 && open.Count + columns.Count < count && open.Top.Cap - open.Top.Floor > Slight)
            {
                Split(open.Take(), open, columns);
            }
        }

        columns.AddRange(open.Items);
        columns.Sort((one, other) => one.Left == other.Left ? one.Right.CompareTo(other.Right) : one.Left.CompareTo(other.Left));
        return columns;
    }

    private static double Waste(BestFirst<Column> open)
    {
        double waste = 0;
        open.Items.ForEach(column => waste += column.Cap - column.Floor);
        return waste;
    }

    private bool IsWide(double left, double right) =>
        right - left > (isWhole && Maths.Abs(left) < 1L << 52 ? 0 : LeastWidth * Maths.Abs(left));

    private void Split(Column column, BestFirst<Column> open, List<Column> closed)
    {
        DensityPiece piece = Piece(table, column.Piece);
        double from = column.Left - Shift - piece.Origin, to = column.Right - Shift - piece.Origin;
        double near = Maths.Min(Maths.Abs(from), Maths.Abs(to)), far = Maths.Max(Maths.Abs(from), Maths.Abs(to));
        double distance = near > 0 && far > 4 * near ? Maths.Sqrt(near) * Maths.Sqrt(far) : 0.5 * near + 0.5 * far;
        double middle = piece.Origin + (to > 0 ? distance : -distance) + Shift;
        middle = isWhole ? Maths.Floor(middle + 0.5) : middle;
        if (IsWide(column.Left, middle) && IsWide(middle, column.Right) && distance > DensitySide.Nearest)
        {
            open.Add(Over(column.Piece, column.Left, middle));
            open.Add(Over(column.Piece, middle, column.Right));
        }
        else
        {
            closed.Add(column);
        }
    }

    private Column Over(int index, double left, double right)
    {
        DensityPiece piece = Piece(table, index);
        (double least, double greatest) = piece.LogBounds(piece.OffsetOf(left - Shift), piece.OffsetOf(right - Shift));
        double floor = Maths.Exp(least) * (right - left), cap = Maths.Exp(greatest) * (right - left);

        // A pole has no cap, and what its column wastes is its mass.
        return new Column(index, left, right, cap < 2 ? floor : 0, cap < 2 ? cap : Mass(left, right));
    }

    /// <summary>Twice the sum of what bends the density: its polynomial, the exponential, and a logarithmic variable.</summary>
    private double Squeeze(Column column)
    {
        DensityPiece piece = Piece(table, column.Piece);
        double from = piece.OffsetOf(column.Left), to = piece.OffsetOf(column.Right), width = column.Right - column.Left;
        double rise = (Maths.Exp(piece.LogDensity(to)) - Maths.Exp(piece.LogDensity(from))) * width;
        double height = column.Cap - column.Floor, spread = Maths.Log(column.Cap / column.Floor);
        double stretch = piece.LogRatio == 0 && piece.Form != PieceForm.Power ? 0 : Maths.Abs(Maths.Log(to / from));
        double bend = Maths.Abs(height - Maths.Abs(rise)) + column.Cap * spread * (spread + stretch) / 8;
        return isWhole || !(2 * bend < height) ? 1 : (rise < 0 ? -2 : 2) * bend / height;
    }

    private double Mass(double left, double right) => Maths.Max(TailAt(right, false) - TailAt(left, false), double.Epsilon);

    /// <summary>A stretch of one piece, with the areas of the box under the density and of one over it.</summary>
    private sealed record Column(int Piece, double Left, double Right, double Floor, double Cap);
}
