using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>The functions of a law whose density has been fitted piece by piece.</summary>
/// <remarks>A table is rows of numbers from left to right, which compiled samplers hold. So its layout is fixed.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PiecewiseDensity
{
    /// <summary>Halving alone exhausts the doubles in this many steps.</summary>
    private const int MostSteps = 80;

    /// <summary>After a step of Newton's that is this share of the result, the next would be rounding.</summary>
    private const double Settled = 1e-9;

    /// <summary>The logarithm of the density or mass.</summary>
    public static double LogDensity(ReadOnlySpan<double> table, double x)
    {
        DensityPiece piece = Holding(table, x), last = Piece(table, table.Length / DensityPiece.Length - 1);
        double log = x >= piece.Left && x - last.Origin <= last.To ? piece.LogDensity(piece.OffsetOf(x)) : DensityPiece.Vanishing;
        return log <= DensityPiece.Vanishing ? double.NegativeInfinity : log;
    }

    /// <summary>P(X ≤ x), or if <paramref name="isUpper"/>, P(X &gt; x).</summary>
    public static double Tail(ReadOnlySpan<double> table, double x, bool isUpper)
    {
        DensityPiece piece = Holding(table, x);
        return TailIn(piece, piece.OffsetOf(piece.IsWhole ? x + 0.5 : x), isUpper);
    }

    /// <summary>The least value that has these masses below and above it, of which the lesser is exact.</summary>
    public static double Quantile(ReadOnlySpan<double> table, double below, double above)
    {
        bool isUpper = above < below;
        int low = 0, high = table.Length / DensityPiece.Length - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            bool isReached = isUpper ? Piece(table, middle).Above <= above : Piece(table, middle + 1).Below >= below;
            (low, high) = isReached ? (low, middle) : (middle + 1, high);
        }

        DensityPiece piece = Piece(table, low);
        if (piece.IsWhole)
        {
            return piece.Origin + (WholeQuantile(piece, isUpper ? above : below, isUpper) - 0.5);
        }

        double mass = isUpper ? above - piece.Above : below - piece.Below;
        double offset = piece.Form == PieceForm.Power ? InPower(piece, mass, isUpper) : InPolynomial(piece, mass, isUpper);
        return piece.Origin + Maths.Min(Maths.Max(offset, piece.From), piece.To);
    }

    internal static DensityPiece Piece(ReadOnlySpan<double> table, int index) =>
        new(table.Slice(index * DensityPiece.Length, DensityPiece.Length));

    private static DensityPiece Holding(ReadOnlySpan<double> table, double x)
    {
        int low = 0, high = table.Length / DensityPiece.Length - 1;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = table[middle * DensityPiece.Length + DensityPiece.LeftField] <= x ? (middle, high) : (low, middle - 1);
        }

        return Piece(table, low);
    }

    private static double TailIn(DensityPiece piece, double offset, bool isUpper) => Maths.Min(1, isUpper
        ? piece.Above + (offset < piece.To ? piece.Mass(offset, piece.To) : 0)
        : piece.Below + (offset > piece.From ? piece.Mass(piece.From, offset) : 0));

    /// <summary>The right edge of the first cell that reaches a tail.</summary>
    private static double WholeQuantile(DensityPiece piece, double tail, bool isUpper)
    {
        double low = piece.From, high = piece.To;
        for (double middle; (middle = Maths.Floor(0.5 * low + 0.5 * high)) > low && middle < high;)
        {
            double reached = TailIn(piece, middle, isUpper);
            (low, high) = (isUpper ? reached <= tail : reached >= tail) ? (low, middle) : (middle, high);
        }

        return high;
    }

    private static double InPower(DensityPiece piece, double mass, bool isUpper)
    {
        double share = Maths.Min(Maths.Max(mass / piece.Mass(piece.From, piece.To), 0), 1);
        double log = (isUpper ? piece.To : piece.From) == 0 ? Maths.Log(share) : Maths.Log1p(-share);
        return piece.Reach * Maths.Exp(log / piece.Exponent);
    }

    /// <summary>The offset that has a mass between it and an end, by Newton's method on the logarithm of that mass.</summary>
    private static double InPolynomial(DensityPiece piece, double mass, bool isUpper)
    {
        (double start, double sign, double end) = isUpper ? (1.0, -1.0, piece.To) : (0.0, 1.0, piece.From);
        if (!(mass > 0) || piece.Form is PieceForm.Zero or PieceForm.LogLog)
        {
            return end;
        }

        // The first guess is right for an exponential density.
        double first = piece.Weight(start), rate = Maths.Log(piece.Weight(1 - start) / first), low = 0, high = 1;
        double length = Maths.Abs(rate) < Settled ? mass / first : Maths.Log1p(rate * (mass / first)) / rate;
        for (int count = 0; count < MostSteps; count++)
        {
            length = length > low && length <= high ? length : 0.5 * (low + high);
            double reached = piece.Integral(start, sign * length);
            double step = Maths.Log(mass / reached) * (reached / piece.Weight(start + sign * length));
            (low, high) = reached < mass ? (length, high) : (low, length);
            if (Maths.Abs(step) <= Settled * length)
            {
                return piece.Moved(end, sign * (length + step));
            }

            length += step;
        }

        return piece.Moved(end, sign * high);
    }
}
