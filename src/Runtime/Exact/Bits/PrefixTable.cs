namespace SamplerGen.CompilerServices;

/// <summary>
/// What a walk returns, and how many bits it uses, for every short prefix that settles it. One look-up then stands for a run of
/// branches that no processor could predict, and gives the same result from the same bits.
/// </summary>
internal readonly struct PrefixTable
{
    private const int UsedBits = 8;
    private const int Unsettled = (1 << UsedBits) - 1;

    private readonly int[]? entries;
    private readonly int shift;

    public PrefixTable(int outcomes, Walk walk)
    {
        int length = TreeLevels.PrefixLength(outcomes);
        (entries, shift) = (new int[1 << length], 64 - length);
        for (int prefix = 0; prefix < entries.Length; prefix++)
        {
            var bits = new BitReader<Probe>(new((ulong)prefix << shift));
            int outcome = walk(ref bits), used = 64 * bits.Close().Words - bits.Count;
            entries[prefix] = used > 0 && used <= length ? (outcome << UsedBits) | used : Unsettled;
        }
    }

    public delegate int Walk(ref BitReader<Probe> bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRead<TSource>(ref BitReader<TSource> bits, out int outcome)
        where TSource : IRandomSource
    {
        int entry = entries is null ? Unsettled : entries[bits.Peek() >> shift], used = entry & Unsettled;
        outcome = entry >> UsedBits;
        if (used > bits.Count)
        {
            return false;
        }

        bits.Skip(used);
        return true;
    }

    /// <summary>A prefix, followed by arbitrary bits that let the walk end.</summary>
    public struct Probe(ulong prefix) : IRandomSource
    {
        public int Words { get; private set; }

        public ulong NextUInt64() =>
            ++Words == 1 ? prefix | (SplitMix64.At(prefix, 1) >> 16) : SplitMix64.At(prefix, (ulong)Words);
    }
}
