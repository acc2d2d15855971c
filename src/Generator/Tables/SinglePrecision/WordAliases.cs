namespace SamplerGen.Generator.Tables.SinglePrecision;

/// <summary>Walker's alias table in integers, so that each value gets exactly its count of the 2^32 inputs.</summary>
/// <param name="Bits">How many of an input's low bits pick a column.</param>
/// <param name="Entries">Above those bits, how many of the column's inputs keep it; in them, the value of the others.</param>
internal sealed record WordAliases(int Bits, NarrowTable Entries)
{
    public static WordAliases Of(IReadOnlyList<long> counts)
    {
        int bits = Enumerable.Range(1, 31).First(each => 1L << each >= counts.Count);
        long capacity = PlainLaw.Inputs >> bits;
        long[] left = [.. counts, .. new long[(1 << bits) - counts.Count]];

        // A full column is its own alias.
        uint[] entries = [.. Enumerable.Range(0, left.Length).Select(column => (uint)column)];
        Stack<uint> under = new(entries.Where(column => left[column] < capacity));
        foreach (uint donor in entries.Where(column => left[column] > capacity).ToArray())
        {
            while (left[donor] > capacity)
            {
                uint column = under.Pop();
                entries[column] = (uint)(left[column] << bits) | donor;
                left[donor] -= capacity - left[column];
            }

            if (left[donor] < capacity)
            {
                under.Push(donor);
            }
        }

        return new WordAliases(bits, new NarrowTable("Alias", entries));
    }
}
