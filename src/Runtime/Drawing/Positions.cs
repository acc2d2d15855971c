using System.ComponentModel;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace SamplerGen.CompilerServices;

/// <summary>Some of the positions of a block, in order. Their values are packed together for vectors to work on.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref partial struct Positions
{
    /// <summary>The list, which is not written while it has every position.</summary>
    private readonly Span<long> list;

    /// <summary>Every position of a block that is as long as <paramref name="room"/>, which will hold the list.</summary>
    public Positions(Span<long> room)
        : this(room, room.Length)
    {
    }

    private Positions(Span<long> list, int count)
    {
        this.list = list;
        Count = count;
    }

    /// <summary>How many there are.</summary>
    public int Count { get; }

    /// <summary>Whether no position is left out, so that a packed block is the block itself.</summary>
    public bool IsWhole => Count == list.Length;

#if NET
    private static ReadOnlySpan<long> FirstRow => [0, 1, 2, 3, 4, 5, 6, 7];
#endif

    /// <summary>Those whose entry in a packed block is <paramref name="pick"/>. They take the place of this list.</summary>
    public Positions Where(Span<long> picks, long pick)
    {
#if NET
        if (Vector128.IsHardwareAccelerated)
        {
            picks = picks[..Block.Pad(Count)];
            return new Positions(
                list,
                Vector512.IsHardwareAccelerated ? KeepMatches(Block.As512(picks), pick)
                : Vector256.IsHardwareAccelerated ? KeepMatches(Block.As256(picks), pick)
                : KeepMatches(Block.As128(picks), pick));
        }
#endif
        int kept = 0;
        for (int i = 0; i < Count; i++)
        {
            list[kept] = IsWhole ? i : list[i];
            kept += picks[i] == pick ? 1 : 0;
        }

        return new Positions(list, kept);
    }

    /// <summary>A block's values at these positions, with the last repeated to fill <paramref name="room"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Span<T> Gather<T>(Span<T> block, Span<T> room)
    {
        if (IsWhole)
        {
            return block;
        }

        Span<long> positions = list[..Count];
        Span<T> packed = room[..positions.Length];
        for (int i = 0; i < packed.Length; i++)
        {
            packed[i] = block[(int)positions[i]];
        }

        for (int i = packed.Length; i < room.Length; i++)
        {
            room[i] = packed[^1];
        }

        return room;
    }

    /// <summary>Writes packed values to these positions of a block.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Scatter<T>(Span<T> packed, Span<T> block)
    {
        if (!IsWhole)
        {
            Block.Scatter(packed, list[..Count], block);
        }
        else if (packed != block)
        {
            packed.CopyTo(block);
        }
    }
}
