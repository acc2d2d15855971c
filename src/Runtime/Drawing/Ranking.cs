using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>Finds the highest of some noisy scores.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Ranking
{
    /// <summary>Writes the indices of the greatest sums of score and noise, in order. Enough scores must be above -∞.</summary>
    public static void Highest(ReadOnlySpan<double> scores, ReadOnlySpan<double> noise, Span<long> picks)
    {
        // The picks are a heap with the lowest on top.
        int next = 0;
        for (int free = picks.Length; free > 0; next++)
        {
            if (scores[next] > double.NegativeInfinity)
            {
                Sink(scores, noise, picks, --free, next);
            }
        }

        for (; next < scores.Length; next++)
        {
            if (IsLower(scores, noise, picks[0], next))
            {
                Sink(scores, noise, picks, 0, next);
            }
        }

        for (int last = picks.Length - 1; last > 0; last--)
        {
            long displaced = picks[last];
            picks[last] = picks[0];
            Sink(scores, noise, picks.Slice(0, last), 0, displaced);
        }
    }

    // Differences, because a sum would lose the noise beside a vast score.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsLower(ReadOnlySpan<double> scores, ReadOnlySpan<double> noise, long one, long other) =>
        scores[(int)one] - scores[(int)other] < noise[(int)other] - noise[(int)one];

    private static void Sink(ReadOnlySpan<double> scores, ReadOnlySpan<double> noise, Span<long> heap, int hole, long index)
    {
        for (int child = 2 * hole + 1; child < heap.Length; hole = child, child = 2 * hole + 1)
        {
            child += child + 1 < heap.Length && IsLower(scores, noise, heap[child + 1], heap[child]) ? 1 : 0;
            if (!IsLower(scores, noise, heap[child], index))
            {
                break;
            }

            heap[hole] = heap[child];
        }

        heap[hole] = index;
    }
}
