using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Walker's (1977) alias method in integers. A table has a power of two of columns. An entry holds the column's own share
/// in its high bits and its alias in the low ones, and a random word names a column in its low bits. So a draw is the low bits
/// of whichever is less, the word or its column's entry.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class AliasMethod
{
    /// <summary>How many random bits a draw uses; every probability is a multiple of 2^-BitCount.</summary>
    internal const int BitCount = 62;

    /// <summary>How many columns a table for <paramref name="count"/> weights has.</summary>
    public static long Columns(long count)
    {
        long columns = 1;
        while (columns < count)
        {
            columns *= 2;
        }

        return columns;
    }

    /// <summary>Builds the table for valid weights, in place and in linear time. A zero weight is never picked.</summary>
    public static void Build(ReadOnlySpan<double> weights, Span<long> entries)
    {
        Apportion(weights, entries);
        long capacity = (1L << BitCount) / entries.Length;
        int heavy = 0;
        for (int next = 0; next < entries.Length; next++)
        {
            // A finished entry is complemented. A donor that becomes light is finished at once if the scan has passed it.
            for (int light = next; light <= next && entries[light] >= 0 && entries[light] < capacity; light = heavy)
            {
                while (entries[heavy] <= capacity)
                {
                    heavy++;
                }

                entries[heavy] -= capacity - entries[light];
                entries[light] = ~(entries[light] * entries.Length + heavy);
            }
        }

        for (int column = 0; column < entries.Length; column++)
        {
            // A word whose high bits equal the share goes to the lesser index. If that is the column, its share is one too many.
            long entry = entries[column] < 0 ? ~entries[column] : column;
            entries[column] = column < (entry & (entries.Length - 1)) ? entry - entries.Length : entry;
        }
    }

    /// <inheritdoc cref="Build(ReadOnlySpan{double}, Span{long})"/>
    internal static long[] Build(ReadOnlySpan<double> weights)
    {
        long[] entries = new long[Columns(weights.Length)];
        Build(weights, entries);
        return entries;
    }

    /// <summary>Integer masses that sum to exactly 2^BitCount; the heaviest absorbs the rounding.</summary>
    private static void Apportion(ReadOnlySpan<double> weights, Span<long> masses)
    {
        int heaviest = Weights.IndexOfGreatest(weights);
        double greatest = weights[heaviest], total = Weights.Total(weights, greatest);
        masses.Clear();
        long left = 1L << BitCount;
        for (int i = 0; i < weights.Length; i++)
        {
            masses[i] = (long)(weights[i] / greatest / total * (1L << BitCount) + 0.5);
            left -= masses[i];
        }

        masses[heaviest] += left;
    }
}
