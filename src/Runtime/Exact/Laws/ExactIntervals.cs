using System.ComponentModel;
using System.Numerics;

namespace SamplerGen.CompilerServices;

/// <summary>
/// A weighted choice that reads the digits of a uniform number until they place it within one outcome's share of [0, 1)
/// (Han and Hoshi, 1997).
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ExactIntervals : IIntegerLaw
{
    private const int Places = Expansion.Places;

    private static readonly ConditionalWeakTable<WeightTable, ExactIntervals> Built = new();

    private readonly ExactWeights weights;
    private readonly ulong[] boundaries;
    private readonly PrefixTable prefixes;

    /// <summary>Takes from the compiler the <see cref="Expansion"/> of 0, and of each running total's share.</summary>
    public ExactIntervals(ExactWeights weights, ulong[] boundaries)
    {
        (this.weights, this.boundaries) = (weights, boundaries);
        prefixes = new(weights.Count, Walk);
    }

    /// <summary>Works out the boundaries of weights that come at run time.</summary>
    public ExactIntervals(ExactWeights weights) => (this.weights, boundaries) = (weights, weights.Integers.BoundaryExpansions());

    /// <summary>The boundaries of a prepared table, which are found when first asked for and live as long as the table.</summary>
    public static ExactIntervals Of(WeightTable table, string name) =>
        Built.TryGetValue(table, out var intervals) ? intervals : Build(table, name);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Sample<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        if (!prefixes.TryRead(ref bits, out int index))
        {
            var copy = bits;
            (index, bits) = (Walk(ref copy), copy);
        }

        return index;
    }

    private static ExactIntervals Build(WeightTable key, string name) => Built.GetValue(key, table =>
    {
        var weights = new ExactWeights(table.Values, name);
        return new(weights, weights.Integers.BoundaryExpansions());
    });

    private int Walk<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        // u holds the digits shown so far and then zeros. Of those shown, all but the reader's window have been used.
        long u = 0;
        for (int used = 0; used < Places;)
        {
            u |= (long)(bits.Peek() >> (64 - Places + used));
            int shown = Math.Min(used + bits.Count, Places);
            int index = LastBoundaryUpTo((ulong)(2 * u + 1));

            // The outcome is settled once u's digits part from those of the nearest numbers outside its share.
            long below = (long)((boundaries[index] + 1) >> 1) - 1, above = (long)(boundaries[index + 1] >> 1);
            int needed = Places + 1 - Binary.Length(Math.Min((ulong)(u ^ below), (ulong)(u ^ above)));
            if (needed <= used)
            {
                return index;
            }

            bits.Skip(Math.Min(needed, shown) - used);
            if (needed <= shown)
            {
                return index;
            }

            used = shown;
        }

        return Narrow(ref bits, u);
    }

    private int LastBoundaryUpTo(ulong value)
    {
        int index = 0;
        for (int length = boundaries.Length - 1; length > 1; length -= length / 2)
        {
            index += (length / 2) & -(boundaries[index + length / 2] <= value ? 1 : 0);
        }

        return index;
    }

    // A boundary lies among the numbers that start with u's 62 places.
    private int Narrow<TSource>(ref BitReader<TSource> bits, BigInteger u)
        where TSource : IRandomSource
    {
        var total = weights.Integers.Total;
        int index = -1, places = Places;
        foreach (var boundary in weights.Integers.Boundaries())
        {
            while (u * total < boundary << places)
            {
                if ((u + 1) * total <= boundary << places)
                {
                    return index;
                }

                (u, places) = (2 * u + bits.Next(), places + 1);
            }

            index++;
        }

        return index;
    }
}
