using System.ComponentModel;
using System.Runtime.Intrinsics;

namespace SamplerGen.CompilerServices;

/// <summary>A vector of <see cref="WordLane"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct WordLane512
{
    private XoshiroState<Vector512<long>> state;

    /// <summary>Loads the lanes that serve a row from a column on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WordLane512(ref Lanes lanes, int column)
    {
        ReadOnlySpan<long> words = lanes.From(column / 2);
        state = new(
            Vector512.Create(words),
            Vector512.Create(words[Block.Lanes..]),
            Vector512.Create(words[(2 * Block.Lanes)..]),
            Vector512.Create(words[(3 * Block.Lanes)..]));
    }

    /// <summary>The halves of each lane's next word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<uint> Next()
    {
        Vector512<long> words = Xoshiro.Next(ref state);
        return (BitConverter.IsLittleEndian ? words : (words << 32) | (words >>> 32)).AsUInt32();
    }

    /// <inheritdoc cref="WordLane.Save"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Save(ref Lanes lanes, int column)
    {
        Span<long> words = lanes.From(column / 2);
        state.S0.CopyTo(words);
        state.S1.CopyTo(words[Block.Lanes..]);
        state.S2.CopyTo(words[(2 * Block.Lanes)..]);
        state.S3.CopyTo(words[(3 * Block.Lanes)..]);
    }
}
