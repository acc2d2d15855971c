namespace SamplerGen.CompilerServices;

/// <summary>How run-time choices read their sources.</summary>
internal static class Uniforms
{
    public static RandomSource From(Random random) => new(random ?? throw new ArgumentNullException(nameof(random)));

    /// <summary>A multiple of 2^-53 in [0, 1), from a word's high bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToFraction(ulong word) => (long)(word >> 11) * (1.0 / (1L << 53));

    /// <summary>An integer from 0 to <paramref name="max"/>.</summary>
    public static ulong UpTo<TSource>(ref TSource source, ulong max)
        where TSource : IRandomSource
    {
        var bits = new BitReader<TSource>(source);
        ulong value = bits.UpTo(max);
        source = bits.Close();
        return value;
    }
}
