#if NET
using System.Numerics;
using System.Runtime.InteropServices;
#endif

namespace SamplerGen.CompilerServices;

// Between blocks and spans of small numbers.
public static partial class Block
{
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
