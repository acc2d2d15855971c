using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>Adds a stream of terms into a block of sums, each of which takes as many in a row as its count says.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct Runs
{
    private readonly ReadOnlySpan<long> counts;
    private readonly Span<double> sums;
    private long missing, taken;
    private int current;

    /// <summary>Starts every sum at 0.</summary>
    public Runs(ReadOnlySpan<long> counts, Span<double> sums)
    {
        this.counts = counts;
        this.sums = sums;
        sums.Clear();
        foreach (long count in counts)
        {
            missing += Math.Max(count, 0);
        }
    }

    /// <summary>Whether terms are missing, and how many to draw next: whole rows of lanes, up to a block's length.</summary>
    public readonly bool Needs(int length, out int terms)
    {
        terms = Block.Pad((int)Math.Min(missing, length));
        return missing > 0;
    }

    /// <summary>Adds the next terms. Any beyond the last sum's are dropped.</summary>
    public void Add(ReadOnlySpan<double> terms)
    {
        missing -= terms.Length;
        for (; current < counts.Length; (current, taken) = (current + 1, 0))
        {
            int run = (int)Math.Clamp(counts[current] - taken, 0, terms.Length);
            double sum = sums[current];
            foreach (double term in terms[..run])
            {
                sum += term;
            }

            sums[current] = sum;
            terms = terms[run..];
            if ((taken += run) < counts[current])
            {
                return;
            }
        }
    }
}
