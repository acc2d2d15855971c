namespace SamplerGen;

/// <summary>The generator that seeds all others: Steele, Lea and Flood (2014), with Stafford's mixer 13.</summary>
internal static class SplitMix64
{
    public const ulong Increment = 0x9E3779B97F4A7C15;

    /// <summary>
    /// Output number <paramref name="position"/>, from 1, of the sequence that a seed starts: a bijection of the seed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong At(ulong seed, ulong position)
    {
        ulong z = seed + position * Increment;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
