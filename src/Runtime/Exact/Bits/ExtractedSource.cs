namespace SamplerGen.Exact;

/// <summary>Fair words from a loaded die, extracted a block of rolls at a time.</summary>
internal sealed class ExtractedSource(Func<int> roll, int sides) : IRandomSource
{
    private const int BlockSize = 256;
    private const int MostBarrenBlocks = 4096;

    private readonly int[] rolls = new int[BlockSize];
    private bool[] extracted = [];
    private int position;

    public ulong NextUInt64()
    {
        ulong word = 0;
        for (int i = 0; i < 64; i++)
        {
            if (position == extracted.Length)
            {
                (extracted, position) = (Extract(), 0);
            }

            word = 2 * word + (extracted[position++] ? 1UL : 0UL);
        }

        return word;
    }

    private bool[] Extract()
    {
        for (int block = 0; block < MostBarrenBlocks; block++)
        {
            for (int i = 0; i < BlockSize; i++)
            {
                rolls[i] = roll();
                if (rolls[i] < 0 || rolls[i] >= sides)
                {
                    throw new InvalidOperationException($"The die showed {rolls[i]}, but its faces are 0 to {sides - 1}.");
                }
            }

            if (Extractors.ZhouBruck(rolls, sides) is { Length: > 0 } bits)
            {
                return bits;
            }
        }

        throw new InvalidOperationException(
            $"The coin or die gave no bits in {BlockSize * MostBarrenBlocks} throws: it seems always to land the same way.");
    }
}
