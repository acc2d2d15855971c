using System.Runtime.InteropServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace SamplerGen.CompilerServices;

// The same primitives for a block, whose length is a multiple of eight and at most BlockLayout.MaxLength.
public static partial class Draw
{
    /// <inheritdoc cref="Uniform{TSource}(ref TSource)"/>
    public static void Uniform(ref Lanes lanes, Span<double> block) =>
        lanes.Generate(MemoryMarshal.Cast<double, long>(block), default(AsUniforms));

    /// <inheritdoc cref="Bits{TSource}(ref TSource)"/>
    public static void Bits(ref Lanes lanes, Span<long> block) => lanes.Generate(block, default(AsBits));

    /// <inheritdoc cref="Normal{TSource}(ref TSource)"/>
    public static void Normal(ref Lanes lanes, Span<double> block) => Ziggurat(ref lanes, default(StandardNormal), block);

    /// <inheritdoc cref="Exponential{TSource}(ref TSource)"/>
    public static void Exponential(ref Lanes lanes, Span<double> block) =>
        Ziggurat(ref lanes, default(StandardExponential), block);

    /// <summary>Values from a tabulated density.</summary>
    public static void Ziggurat<TTable>(ref Lanes lanes, TTable table, Span<double> block)
        where TTable : struct, IZiggurat => Ziggurats.Fill(ref lanes, table, block);

    /// <summary>Values from a density that has been fitted piece by piece.</summary>
    public static void Boxes(ref Lanes lanes, ReadOnlySpan<double> table, long slots, bool isWhole, Span<double> block) =>
        DensityBoxes.Fill(ref lanes, table, (int)slots, isWhole, block);

    /// <inheritdoc cref="Alias{TSource, TTable}(ref TSource, TTable)"/>
    public static void Alias<TTable>(ref Lanes lanes, TTable table, Span<long> block)
        where TTable : struct, IAliasTable
    {
#if NET
        Alias(ref lanes, table.Entries, block);
#else
        // Burst can index a static array, but not pass it.
        Bits(ref lanes, block);
        long mask = table.Columns - 1;
        for (int i = 0; i < block.Length; i++)
        {
            block[i] = AliasMethod.Pick(block[i], table.Entry((int)(block[i] & mask)), mask);
        }
#endif
    }

    /// <inheritdoc cref="Alias{TSource, TTable}(ref TSource, TTable)"/>
    public static unsafe void Alias(ref Lanes lanes, ReadOnlySpan<long> entries, Span<long> block)
    {
        fixed (long* first = &entries[0])
        {
            lanes.Generate(block, new AsAliasPicks(first, entries.Length - 1));
        }
    }

    /// <inheritdoc cref="Between{TSource}(ref TSource, long, long, long)"/>
    public static void Between(ref Lanes lanes, long low, long high, long threshold, Span<long> block)
    {
        lanes.Generate(block, default(AsWords));
        ulong span = unchecked((ulong)(high - low));
        for (int i = span < uint.MaxValue ? ScaleShortRange(block, low, (uint)span + 1) : 0; i < block.Length; i++)
        {
            block[i] = TryScale((ulong)block[i], low, high, threshold, out long value)
                ? value
                : Between(ref lanes.Spare, low, high, threshold);
        }
    }

    /// <summary>Does the work of TryScale for a 32-bit range, up to the first word that might be rejected.</summary>
    /// <remarks>
    /// It computes bits 32 to 95 of the product. The threshold is below 2^32, so a word can fail only if their low half is 0.
    /// </remarks>
    /// <returns>How many words it scaled.</returns>
    private static int ScaleShortRange(Span<long> block, long low, uint count)
    {
        int done = 0;
#if NET
        if (Avx2.IsSupported)
        {
            Vector256<uint> counts = Vector256.Create(count);
            Vector256<long> least = Vector256.Create(low);
            foreach (ref Vector256<long> words in Block.As256(block))
            {
                Vector256<ulong> middle =
                    Avx2.Multiply((words >>> 32).AsUInt32(), counts) + (Avx2.Multiply(words.AsUInt32(), counts) >>> 32);
                if (Vector256.EqualsAny(middle << 32, Vector256<ulong>.Zero))
                {
                    break;
                }

                words = least + (middle >>> 32).AsInt64();
                done += Vector256<long>.Count;
            }
        }
#endif
        foreach (ref long word in block[done..])
        {
            ulong middle = ((ulong)word >> 32) * count + (((ulong)(uint)word * count) >> 32);
            if ((uint)middle == 0)
            {
                break;
            }

            word = low + (long)(middle >> 32);
            done++;
        }

        return done;
    }
}
