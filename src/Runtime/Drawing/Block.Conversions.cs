#if NET
using System.Numerics;
#endif
using System.Runtime.InteropServices;

namespace SamplerGen.CompilerServices;

// Between blocks and spans of narrower numbers.
public static partial class Block
{
    /// <summary>Fills a block from the start of a span.</summary>
    public static void Widen(ReadOnlySpan<float> values, Span<double> block)
    {
        int i = 0;
#if NET
        ReadOnlySpan<Vector<float>> narrow = MemoryMarshal.Cast<float, Vector<float>>(values[..block.Length]);
        Span<Vector<double>> wide = MemoryMarshal.Cast<double, Vector<double>>(block);
        for (int k = 0; Vector.IsHardwareAccelerated && k < narrow.Length; k++, i += Vector<float>.Count)
        {
            Vector.Widen(narrow[k], out wide[2 * k], out wide[2 * k + 1]);
        }
#endif
        for (; i < block.Length; i++)
        {
            block[i] = values[i];
        }
    }

    /// <inheritdoc cref="Widen(ReadOnlySpan{float}, Span{double})"/>
    public static void Widen(ReadOnlySpan<int> values, Span<long> block)
    {
        int i = 0;
#if NET
        ReadOnlySpan<Vector<int>> narrow = MemoryMarshal.Cast<int, Vector<int>>(values[..block.Length]);
        Span<Vector<long>> wide = MemoryMarshal.Cast<long, Vector<long>>(block);
        for (int k = 0; Vector.IsHardwareAccelerated && k < narrow.Length; k++, i += Vector<int>.Count)
        {
            Vector.Widen(narrow[k], out wide[2 * k], out wide[2 * k + 1]);
        }
#endif
        for (; i < block.Length; i++)
        {
            block[i] = values[i];
        }
    }

    /// <summary>Saturates a block to shorts.</summary>
    public static void Narrow(Span<long> block, Span<short> values)
    {
        int i = 0;
#if NET
        ReadOnlySpan<Vector<long>> wide = MemoryMarshal.Cast<long, Vector<long>>(block);
        Span<Vector<short>> narrow = MemoryMarshal.Cast<short, Vector<short>>(values);
        for (int k = 0; Vector.IsHardwareAccelerated && k < narrow.Length; k++, i += Vector<short>.Count)
        {
            narrow[k] = Shorts(wide.Slice(4 * k, 4), new(short.MinValue), new(short.MaxValue));
        }
#endif
        for (; i < block.Length; i++)
        {
            values[i] = Maths.ToInt16(block[i]);
        }
    }

    /// <summary>Saturates a block to bytes.</summary>
    public static void Narrow(Span<long> block, Span<byte> values)
    {
        int i = 0;
#if NET
        ReadOnlySpan<Vector<long>> wide = MemoryMarshal.Cast<long, Vector<long>>(block);
        Span<Vector<sbyte>> narrow = MemoryMarshal.Cast<byte, Vector<sbyte>>(values);
        Vector<long> least = Vector<long>.Zero, greatest = new(byte.MaxValue);
        for (int k = 0; Vector.IsHardwareAccelerated && k < narrow.Length; k++, i += Vector<byte>.Count)
        {
            narrow[k] =
                Vector.Narrow(Shorts(wide.Slice(8 * k, 4), least, greatest), Shorts(wide.Slice(8 * k + 4, 4), least, greatest));
        }
#endif
        for (; i < block.Length; i++)
        {
            values[i] = Maths.ToByte(block[i]);
        }
    }

    /// <summary>Turns a block of zeros and ones into flags.</summary>
    public static void Narrow(Span<long> block, Span<bool> values) => Narrow(block, MemoryMarshal.Cast<bool, byte>(values));

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<short> Shorts(ReadOnlySpan<Vector<long>> four, Vector<long> least, Vector<long> greatest) =>
        Vector.Narrow(
            Vector.Narrow(Clamp(four[0], least, greatest), Clamp(four[1], least, greatest)),
            Vector.Narrow(Clamp(four[2], least, greatest), Clamp(four[3], least, greatest)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> Clamp(Vector<long> x, Vector<long> least, Vector<long> greatest) =>
        Vector.Min(Vector.Max(x, least), greatest);
#endif
}
