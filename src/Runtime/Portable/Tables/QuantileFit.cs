using static SamplerGen.CompilerServices.PiecewiseQuantile;
using static SamplerGen.CompilerServices.ScalarLane;

namespace SamplerGen.CompilerServices;

/// <summary>A quantile table of one fineness, which grows from the median outwards.</summary>
internal sealed class QuantileFit : IQuantileTable
{
    /// <summary>The last row of each half is for what lies beyond.</summary>
    private const int MostPieces = Rows / 2 - 1;

    /// <summary>How many of the latest points a guess is extrapolated from.</summary>
    private const int Remembered = 6;

    private readonly QuantileSource law;
    private readonly Side[] sides;

    public QuantileFit(QuantileSource law, int pieceBits, double median)
    {
        (this.law, PieceBits) = (law, pieceBits);
        sides = [new Side(isUpper: false, median), new Side(isUpper: true, median)];
        Uncovered = 2 * TailAt(MostPieces, 0);
    }

    public int PieceBits { get; }

    public double[] Coefficients { get; } = new double[Length];

    /// <summary>The mass that is known so far to have no polynomial.</summary>
    public double Uncovered { get; private set; }

    public double Coefficient(int index) => Coefficients[index];

    /// <summary>Adds a piece to each side that can take one, and says whether any could.</summary>
    public bool Extend()
    {
        Side[] open = Array.FindAll(sides, side => side.IsOpen);
        Array.ForEach(open, Extend);
        return open.Length > 0;
    }

    /// <summary>Hands the rest of each side to the full function.</summary>
    public void Finish()
    {
        foreach (Side side in sides)
        {
            double edge = IsFinite(side.Edge) ? side.Edge : side.IsUpper ? law.Low : law.High;
            for (int piece = side.Pieces; piece <= MostPieces; piece++)
            {
                Write(side, piece, side.IsUpper ? Bounds(edge, law.High) : Bounds(law.Low, edge));
            }
        }
    }

    private static bool IsFinite(double x) => Maths.Abs(x) < double.PositiveInfinity;

    private static double[] Bounds(double low, double high) => [low, high, 0, 0, 0, 0, 0, double.NaN];

    private void Extend(Side side)
    {
        double[] values = new double[RisingPiece.Points.Length];
        values[0] = side.Edge;
        for (int i = 1; i < values.Length; i++)
        {
            double tail = TailAt(side.Pieces, RisingPiece.Points[i]), x = law.At(tail, side.IsUpper, side.Guess(tail));
            side.Remember(tail, x);

            // The seams must rise, whatever the noise of the function. NaN stays.
            values[i] = side.IsUpper ? Maths.Min(law.High, Maths.Max(side.Edge, x)) : Maths.Max(law.Low, Maths.Min(side.Edge, x));
        }

        double edge = values[values.Length - 1], inner = TailAt(side.Pieces, 0);
        if (!IsFinite(edge))
        {
            side.HasFailed = true;
            Uncovered += inner - TailAt(MostPieces, 0);
            return;
        }

        if (!side.IsUpper)
        {
            Array.Reverse(values);
        }

        double[]? row = RisingPiece.Fit(values, PieceBits, law.AllowedAt);
        Write(side, side.Pieces, row ?? Bounds(values[0], values[values.Length - 1]));
        Uncovered += row is null ? inner - TailAt(side.Pieces, 1) : 0;
        side.Edge = edge;
        side.Pieces++;
    }

    /// <summary>The lesser tail, a share of the way out through a piece.</summary>
    private double TailAt(int piece, double share) =>
        AsReal(AsBits(0.5) - (long)((piece + share) * (1L << (MantissaBits - PieceBits))));

    private void Write(Side side, int piece, double[] row) =>
        row.CopyTo(Coefficients, (side.IsUpper ? Rows / 2 + piece : Rows / 2 - 1 - piece) * RowLength);

    private sealed class Side(bool isUpper, double median)
    {
        private readonly List<double> tails = [0.5], values = [median];

        public bool IsUpper => isUpper;

        public int Pieces { get; set; }

        /// <summary>The value at the outer end of its last piece.</summary>
        public double Edge { get; set; } = median;

        public bool HasFailed { get; set; } = !IsFinite(median);

        public bool IsOpen => !HasFailed && Pieces < MostPieces;

        public double Guess(double tail) =>
            RisingPiece.Interpolate([.. tails.ConvertAll(known => known / tail - 1)], [.. values])[0];

        public void Remember(double tail, double value)
        {
            if (tails.Count == Remembered)
            {
                tails.RemoveAt(0);
                values.RemoveAt(0);
            }

            tails.Add(tail);
            values.Add(value);
        }
    }
}
