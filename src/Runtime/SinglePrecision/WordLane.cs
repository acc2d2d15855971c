using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>One of the <see cref="Lanes"/>, in registers. Each of its words serves two values of a row.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct WordLane
{
    private Rng state;

    /// <summary>Loads the lane that serves an even column of a row, and the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WordLane(ref Lanes lanes, int column)
    {
        Span<long> words = lanes.From(column / 2);
        state = new Rng((ulong)words[0], (ulong)words[Block.Lanes], (ulong)words[2 * Block.Lanes], (ulong)words[3 * Block.Lanes]);
    }

    /// <summary>The next word. Its low half is for the first of its two values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Next() => Xoshiro.Next(ref state);

    /// <summary>Stores the lane where it was loaded from.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Save(ref Lanes lanes, int column)
    {
        Span<long> words = lanes.From(column / 2);
        (words[0], words[Block.Lanes], words[2 * Block.Lanes], words[3 * Block.Lanes]) = (state.S0, state.S1, state.S2, state.S3);
    }
}
