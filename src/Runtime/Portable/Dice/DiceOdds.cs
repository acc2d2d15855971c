namespace SamplerGen.CompilerServices;

/// <summary>The distribution of a roll. Entry i of each list is for the total <c>Least + Stride·i</c>.</summary>
internal sealed class DiceOdds
{
    /// <summary>A share that an alias table, whose chances are multiples of 2^-62, rounds to nothing.</summary>
    private const double Negligible = 1e-20;

    /// <summary>Below this, a chance that is not negligible beside it may have lost digits to underflow.</summary>
    private const double Faint = 1e-290;

    public DiceOdds(long least, long stride, Tally tally)
    {
        double[] weights = tally.Weights;
        double total = tally.Total, below = 0;
        (Least, Stride, Chances) = (least, stride, [.. weights.Select(weight => weight / total)]);
        (AtMost, Above) = (new double[Count], new double[Count]);
        for (int i = Count - 2; i >= 0; i--)
        {
            Above[i] = Above[i + 1] + weights[i + 1];
        }

        // Only the lesser tail's own sum is accurate. Where the two change places, rounding must not turn either back.
        (double atMost, double above) = (0, 1);
        for (int i = 0; i < Count; i++)
        {
            below += weights[i];
            bool isLow = below < Above[i];
            AtMost[i] = atMost = Math.Max((isLow ? below : total - Above[i]) / total, atMost);
            Above[i] = above = Math.Min((isLow ? total - below : Above[i]) / total, above);
        }
    }

    public long Least { get; }

    public long Stride { get; }

    public int Count => Chances.Length;

    public long Greatest => TotalAt(Count - 1);

    public double[] Chances { get; }

    public double[] AtMost { get; }

    public double[] Above { get; }

    public long TotalAt(int index) => Least + Stride * index;

    /// <summary>
    /// The first total and the weights of an alias table for a range. There are none if the range is too faint.
    /// </summary>
    public (long First, double[] Weights) Likely(double min, double max)
    {
        int[] inside = [.. Enumerable.Range(0, Count).Where(i => TotalAt(i) >= min && TotalAt(i) <= max)];
        if (Array.TrueForAll(inside, i => Chances[i] < Faint))
        {
            return (Least, []);
        }

        double least = Negligible * inside.Max(i => Chances[i]);
        int first = Array.Find(inside, i => Chances[i] >= least), last = Array.FindLast(inside, i => Chances[i] >= least);
        return (TotalAt(first), Chances.AsSpan(first, last - first + 1).ToArray());
    }
}
