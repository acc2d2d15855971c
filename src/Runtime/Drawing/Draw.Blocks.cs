using System.Runtime.InteropServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace SamplerGen.CompilerServices;

// The same primitives for a block, whose length is a multiple of eight and at most Block.MaxLength.
public static partial class Draw
{
    /// <inheritdoc cref="Uniform{TSource}(ref TSource)"/>
    public static void Uniform(ref Lanes lanes, Span<double> block) =>
        lanes.Generate(MemoryMarshal.Cast<double, long>(block), default(AsUniform));

    /// <inheritdoc cref="Bits{TSource}(ref TSource)"/>
    public static void Bits(ref Lanes lanes, Span<long> block) => lanes.Generate(block, default(AsBits));

    /// <inheritdoc cref="Normal{TSource}(ref TSource)"/>
    public static void Normal(ref Lanes lanes, Span<double> block) => Ziggurat(ref lanes, default(StandardNormal), block);

    /// <inheritdoc cref="Exponential{TSource}(ref TSource)"/>
    public static void Exponential(ref Lanes lanes, Span<double> block) =>
        Ziggurat(ref lanes, default(StandardExponential), block);

    /// <summary>Takes the quick path for every value at once, then repairs the few misses in order.</summary>
#if NET
    [SkipLocalsInit]
#endif
    public static void Ziggurat<TTable>(ref Lanes lanes, TTable table, Span<double> block)
        where TTable : struct, IZiggurat
    {
        // No loop here: a method with both a loop and a stackalloc is never recompiled with its tables as constants.
        Span<long> words = stackalloc long[Block.MaxLength + Block.Lanes];
        words = Block.Align(words)[..block.Length];
        lanes.Generate(words, default(AsWords));
        ReadZiggurat(ref lanes.Spare, table, words, block);
    }

    /// <inheritdoc cref="Between{TSource}(ref TSource, long, long, long)"/>
    public static void Between(ref Lanes lanes, long low, long high, long threshold, Span<long> block)
    {
        lanes.Generate(block, default(AsWords));
        for (int i = ScaleInVectors(block, low, unchecked((ulong)(high - low))); i < block.Length; i++)
        {
            block[i] = TryScale((ulong)block[i], low, high, threshold, out long value)
                ? value
                : Between(ref lanes.Spare, low, high, threshold);
        }
    }

    /// <summary>Does the work of TryScale for a 32-bit range, up to the first word that might be rejected.</summary>
    /// <returns>How many words it scaled.</returns>
    private static int ScaleInVectors(Span<long> block, long low, ulong span)
    {
        int done = 0;
#if NET
        if (Avx2.IsSupported && span < uint.MaxValue)
        {
            Vector256<uint> count = Vector256.Create((uint)span + 1);
            Vector256<long> least = Vector256.Create(low);
            foreach (ref Vector256<long> words in Block.As256(block))
            {
                // Bits 32 to 95 of the product. The threshold is below 2^32, so a word can fail only if the low half is 0.
                Vector256<ulong> middle =
                    Avx2.Multiply((words >>> 32).AsUInt32(), count) + (Avx2.Multiply(words.AsUInt32(), count) >>> 32);
                if (Vector256.EqualsAny(middle << 32, Vector256<ulong>.Zero))
                {
                    break;
                }

                words = least + (middle >>> 32).AsInt64();
                done += Vector256<long>.Count;
            }
        }
#endif
        return done;
    }

    private static void ReadZiggurat<TTable>(ref Rng spare, TTable table, Span<long> words, Span<double> block)
        where TTable : struct, IZiggurat
    {
#if NET
        if (Vector128.IsHardwareAccelerated && table.Widths.Length > ZigguratLayout.Layers)
        {
            for (int start = 0; start < block.Length; start += 64)
            {
                Span<long> part = words.Slice(start, Math.Min(64, block.Length - start));
                Span<double> points = block.Slice(start, part.Length);
                ulong misses =
                    Vector512.IsHardwareAccelerated ? ZigguratLookUp.Read(table, part, Block.As512(points))
                    : Vector256.IsHardwareAccelerated ? ZigguratLookUp.Read(table, part, Block.As256(points))
                    : ZigguratLookUp.Read(table, part, Block.As128(points));
                for (; misses != 0; misses &= misses - 1)
                {
                    int i = System.Numerics.BitOperations.TrailingZeroCount(misses);
                    points[i] = Resolve<Rng, TTable>(ref spare, (int)part[i] & ZigguratLayout.LayerMask, points[i]);
                }
            }

            return;
        }
#endif
        for (int i = 0; i < words.Length; i++)
        {
            int layer = (int)words[i] & ZigguratLayout.LayerMask;
            double x = PointIn(words[i], table.IsSymmetric) * table.Width(layer);
            block[i] = Math.Abs(x) < Math.Abs(table.Width(layer + 1)) ? x : Resolve<Rng, TTable>(ref spare, layer, x);
        }
    }

    private readonly struct AsWords : IWordShape
    {
        public bool IsUniform => false;

        public int Shift => 0;
    }

    private readonly struct AsBits : IWordShape
    {
        public bool IsUniform => false;

        public int Shift => 64 - AliasMethod.BitCount;
    }

    private readonly struct AsUniform : IWordShape
    {
        public bool IsUniform => true;

        public int Shift => 0;
    }
}
