namespace SamplerGen.Generator.Tables.SinglePrecision;

/// <summary>
/// Some inputs in a row. Their value is Unit times the cubic, kept from Low to High, at 1 + Step·(Last - input).
/// </summary>
internal sealed record Piece(long Last, float Step, Cubic Cubic, float Low, float High, float Unit)
{
    /// <summary>For a discrete law, the whole number that the value's whole part is added to.</summary>
    public double Origin { get; init; }

    public bool IsConstant => Step == 0;

    public float Argument(long input) => (float)(1 + (float)(Step * (float)(Last - input)));
}

/// <summary>Cuts the inputs wherever a law needs it: at atoms, gaps and kinks, and finely where it is steep.</summary>
internal sealed class FreePieces
{
    /// <summary>How many pieces there may be, besides those that the law's marks ask for.</summary>
    public const int MostPieces = 4096;

    /// <summary>A piece whose size is within 2^30 of 1 is not scaled.</summary>
    private const double PlainSize = 1 << 30;

    private readonly List<Piece> pieces = [];
    private readonly PlainLaw law;
    private readonly PieceCheck check;

    private FreePieces(PlainLaw law) => (this.law, check) = (law, new PieceCheck(law));

    /// <summary>The pieces in order, or null if they would be too many.</summary>
    public static IReadOnlyList<Piece>? Of(PlainLaw law)
    {
        // Starting from the octaves gives each tail points of its own to be checked at.
        long[] lower = [0, .. Enumerable.Range(0, 32).Select(octave => 1L << octave)];
        long[] cuts = [.. lower, .. Enumerable.Reverse(lower).Skip(1).Select(cut => PlainLaw.Inputs - cut)];
        var builder = new FreePieces(law);
        return Enumerable.Range(1, cuts.Length - 1).All(i => builder.Cover(cuts[i - 1], cuts[i] - 1)) ? builder.pieces : null;
    }

    /// <summary>The power of two at or below a size, among the normal floats.</summary>
    public static float Binade(double size) =>
        Float32.FromBits(Float32.BitsOf((float)Math.Min(Math.Max(size, Float32.LeastNormal), float.MaxValue)) & 0x7F800000);

    private bool Cover(long first, long last)
    {
        (double low, double high) = (law.At(first), law.At(last));
        Piece? piece = Constant(last, low) == Constant(last, high) ? Constant(last, low) : Fit(first, last, low, high);
        piece ??= check.IsNegligible(first, last) ? Constant(last, law.At((first + last) / 2)) : null;
        if (piece is null)
        {
            long cut = Cut(first, last);
            return Cover(first, cut - 1) && Cover(cut, last);
        }

        if (piece.IsConstant && pieces.Count > 0 && pieces[pieces.Count - 1] with { Last = last } == piece)
        {
            pieces.RemoveAt(pieces.Count - 1);
        }

        pieces.Add(piece);
        return pieces.Count <= MostPieces + 2 * law.Marks.Length;
    }

    /// <summary>At the middle mark; or else at an edge of the atom in the middle, if there is one.</summary>
    private long Cut(long first, long last)
    {
        if (law.MarksIn(first, last) is { Count: > 0 } marks)
        {
            return marks.Array[marks.Offset + marks.Count / 2];
        }

        long middle = (first + last + 1) / 2;
        double x = law.At(middle);
        long[] edges = law.IsSpread
            ? [law.InputsUpTo(Math.Floor(x)), law.InputsUpTo(Math.Floor(x) + 1)]
            : [law.InputsUpTo(Maths.NextDown(x)), law.InputsUpTo(x)];
        return edges[0] <= middle && middle < edges[1]
            ? edges.Append(middle).First(edge => edge > first && edge <= last)
            : middle;
    }

    private Piece Constant(long last, double x)
    {
        // A table holds no infinity, which a shader could not spell. The product overflows instead.
        float value = law.IsSpread ? 0 : law.Round(x), unit = float.IsInfinity(value) ? 2 : 1;
        value = Math.Min(Math.Max(value, float.MinValue), float.MaxValue);
        return new Piece(last, 0, default, value, value, unit) { Origin = law.IsSpread ? Math.Floor(x) : 0 };
    }

    private Piece? Fit(long first, long last, double low, double high)
    {
        double origin = law.IsSpread ? Math.Floor(low) : 0;
        (double least, double greatest) = law.IsSpread
            ? (0.0, Maths.SingleAtMost(Math.Floor(high) - origin))
            : (law.Round(low), law.Round(high));
        double size = Math.Max(Math.Abs(least), Math.Abs(greatest));
        float unit = size is > 1 / PlainSize and < PlainSize ? 1 : Binade(size), step = (float)(1.0 / (last - first));
        float Scaled(double end) => Math.Abs(end / unit) < Float32.LeastNormal ? 0 : (float)(end / unit);

        // A small unit could make a subnormal of a value near 0. A range within the ints must give offsets within them.
        if (!(size < Infinity)
            || (unit < 1 && least <= 0 && greatest >= 0)
            || (law.IsSpread && greatest > int.MaxValue && low >= int.MinValue && high < int.MaxValue + 1.0)
            || Cubic.Through(t => (law.At(last - (t - 1) * (last - first)) - origin) / unit) is not { } cubic)
        {
            return null;
        }

        var piece = new Piece(last, step, cubic, Scaled(least), Scaled(greatest), unit) { Origin = origin };
        return check.Holds(first, last, input => origin + unit * cubic.At(piece.Argument(input))) ? piece : null;
    }
}
