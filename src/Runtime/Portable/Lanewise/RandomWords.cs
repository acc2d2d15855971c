using static SamplerGen.CompilerServices.ScalarLane;
using Bits = System.Int64;
using Real = System.Double;

namespace SamplerGen.CompilerServices;

/// <summary>Turns random words into numbers, with no conversion instruction.</summary>
internal static partial class RandomWords
{
    /// <summary>An odd multiple of 2^-53 in (0, 1), from the high 52 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real ToUniform(Bits word) =>
        AsReal((word >>> 12) | SplatBits(0x3FF0000000000000)) - Splat(1 - 1.0 / (1L << 53));

    /// <summary>An odd multiple of 2^-51 in (-1, 1), from the high 51 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real ToSignedUniform(Bits word) => AsReal((word >>> 12) | SplatBits(0x4000000000000001)) - Splat(3.0);

    /// <summary>Fills a block from eight generators, whose words are interleaved the same way at every width.</summary>
    /// <param name="state">The first word of every generator, then the second, and so on.</param>
    /// <param name="block">A multiple of eight words.</param>
    /// <param name="shape">What to make of each word.</param>
    public static void Generate<TShape>(Span<Bits> state, Span<Bits> block, TShape shape)
        where TShape : struct, IWordShape
    {
        int groups = state.Length / 4;
        for (int group = 0; group < groups; group++)
        {
            Bits s0 = state[group],
                s1 = state[groups + group],
                s2 = state[2 * groups + group],
                s3 = state[3 * groups + group];
            for (int i = group; (uint)i < (uint)block.Length; i += groups)
            {
                Bits word = Xoshiro.Next(ref s0, ref s1, ref s2, ref s3);
                block[i] = shape.IsUniform ? AsBits(ToUniform(word)) : word >>> shape.Shift;
            }

            state[group] = s0;
            state[groups + group] = s1;
            state[2 * groups + group] = s2;
            state[3 * groups + group] = s3;
        }
    }
}
