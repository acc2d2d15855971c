using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// The same values as <see cref="Draw"/> gives, with the rare path behind a call. It is for methods with so many draws that
/// the JIT would stop inlining before it reached the last.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CompactDraw
{
    /// <inheritdoc cref="Draw.Normal{TSource}(ref TSource)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Normal<TSource>(ref TSource source)
        where TSource : IRandomSource => Ziggurat(ref source, default(StandardNormal));

    /// <inheritdoc cref="Draw.Exponential{TSource}(ref TSource)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Exponential<TSource>(ref TSource source)
        where TSource : IRandomSource => Ziggurat(ref source, default(StandardExponential));

    /// <summary>A value from a tabulated density.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Ziggurat<TSource, TTable>(ref TSource source, TTable table)
        where TSource : IRandomSource
        where TTable : struct, IZiggurat => Ziggurats.SampleCompactly(ref source, table);
}
