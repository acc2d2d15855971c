namespace SamplerGen.CompilerServices;

// The ziggurats that every sampler shares.
public static partial class Draw
{
    /// <summary>Standard normal; almost always from one word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Normal<TSource>(ref TSource source)
        where TSource : IRandomSource => Ziggurat(ref source, default(StandardNormal));

    /// <summary>Exponential with rate 1; almost always from one word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Exponential<TSource>(ref TSource source)
        where TSource : IRandomSource => Ziggurat(ref source, default(StandardExponential));
}
