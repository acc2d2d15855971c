using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>The integers from <paramref name="min"/> to <paramref name="max"/>, by the Fast Dice Roller.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ExactUniformInteger(long min, long max) : IIntegerLaw
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Sample<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource => min + (long)bits.UpTo((ulong)(max - min));
}
