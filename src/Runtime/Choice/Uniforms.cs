namespace SamplerGen.CompilerServices;

/// <summary>The uniform values that run-time choices start from.</summary>
internal static class Uniforms
{
    public static RandomBytes From(Random random) => new(random ?? throw new ArgumentNullException(nameof(random)));

    /// <summary>A multiple of 2^-53 in [0, 1).</summary>
    public static double Unit<TSource>(ref TSource source)
        where TSource : IRandomSource => (long)(source.NextUInt64() >> 11) * (1.0 / (1L << 53));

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
