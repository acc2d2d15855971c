using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace SamplerGen.CompilerServices;

/// <summary>The generators behind one Fill: eight lanes whatever the hardware, and a spare for scalar steps.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe struct Lanes
{
    private const int StateWords = 4 * Block.Lanes;

    private fixed long state[StateWords];

    /// <summary>The generator for repairs and scalar passes, which use it in the order of their values.</summary>
    [SuppressMessage(
        "Design",
        "CA1051",
        Justification = "It is passed by reference, which C# 9 cannot do for a struct's property."
    )]
    public Rng Spare;

    /// <summary>Seeds every generator from four words of <paramref name="source"/>, whatever those words are.</summary>
    public static void Fork<TSource>(ref TSource source, out Lanes lanes)
        where TSource : IRandomSource
    {
        lanes = default;
        ulong a = source.NextUInt64(),
            b = source.NextUInt64(),
            c = source.NextUInt64(),
            d = source.NextUInt64();
        for (int lane = 0; lane < Block.Lanes; lane++)
        {
            ulong position = 4 * (ulong)lane;
            lanes.state[lane] = (long)SplitMix64.At(a, position + 1) | 1;
            lanes.state[Block.Lanes + lane] = (long)SplitMix64.At(b, position + 2);
            lanes.state[2 * Block.Lanes + lane] = (long)SplitMix64.At(c, position + 3);
            lanes.state[3 * Block.Lanes + lane] = (long)SplitMix64.At(d, position + 4);
        }

        lanes.Spare = new Rng(
            SplitMix64.At(a, StateWords + 1) | 1,
            SplitMix64.At(b, StateWords + 2),
            SplitMix64.At(c, StateWords + 3),
            SplitMix64.At(d, StateWords + 4));
    }

    /// <summary>The state from a lane's first word on. Its other words follow at steps of <see cref="Block.Lanes"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Span<long> From(int lane) => MemoryMarshal.CreateSpan(ref state[0], StateWords)[lane..];

    internal void Generate<TShape>(Span<long> block, TShape shape)
        where TShape : struct, IWordShape
    {
        BlockChecks.InWholeRows(block.Length);
        Span<long> words = MemoryMarshal.CreateSpan(ref state[0], StateWords);
#if NET
        if (Vector512.IsHardwareAccelerated)
        {
            RandomWords.Generate(Block.As512(words), Block.As512(block), shape);
        }
        else if (Vector256.IsHardwareAccelerated)
        {
            RandomWords.Generate(Block.As256(words), Block.As256(block), shape);
        }
        else if (Vector128.IsHardwareAccelerated)
        {
            RandomWords.Generate(Block.As128(words), Block.As128(block), shape);
        }
        else
#endif
        {
            RandomWords.Generate(words, block, shape);
        }
    }
}
