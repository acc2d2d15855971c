using Bits = System.Int64;
using State = SamplerGen.Rng;

namespace SamplerGen.CompilerServices;

internal static partial class RandomWords
{
    /// <summary>Fills a block from eight generators, whose words are interleaved the same way at every width.</summary>
    /// <param name="state">The first word of every generator, then the second, and so on.</param>
    /// <param name="block">A multiple of eight words.</param>
    /// <param name="shape">What to make of each word.</param>
    public static unsafe void Generate<TShape>(Span<Bits> state, Span<Bits> block, TShape shape)
        where TShape : struct, IWordShape
    {
        fixed (Bits* lanes = state, start = block)
        {
            for (int column = 0; column < state.Length / 4; column += IsPaired(lanes) ? 2 : 1)
            {
                GenerateColumns(lanes + column, start + column, start + block.Length, shape);
            }
        }
    }

    /// <summary>Narrow vectors go two columns at a time, to hide their latency. Scalars lack the registers for that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe bool IsPaired(Bits* _) => sizeof(Bits) % 16 == 0 && sizeof(Bits) < 64;

    // Not inlined, so that it has the registers, and the JIT's inlining budget, to itself.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static unsafe void GenerateColumns<TShape>(Bits* state, Bits* next, Bits* end, TShape shape)
        where TShape : struct, IWordShape
    {
        bool isPair = IsPaired(state);
        State first = Load(state), second = isPair ? Load(state + 1) : default;
        for (; next < end; next = RowsOn(next, 1))
        {
            shape.Write(Xoshiro.Next(ref first), next);
            if (isPair)
            {
                shape.Write(Xoshiro.Next(ref second), next + 1);
            }
        }

        Store(state, first);
        if (isPair)
        {
            Store(state + 1, second);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe Bits* RowsOn(Bits* start, int rows) => (Bits*)((long*)start + rows * Block.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe State Load(Bits* words) =>
        new(*words, *RowsOn(words, 1), *RowsOn(words, 2), *RowsOn(words, 3));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Store(Bits* words, State state) =>
        (*words, *RowsOn(words, 1), *RowsOn(words, 2), *RowsOn(words, 3)) = (state.S0, state.S1, state.S2, state.S3);
}
