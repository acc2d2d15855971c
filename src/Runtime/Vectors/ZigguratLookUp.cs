using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.CompilerServices;

/// <summary>
/// The quick path of a ziggurat, for vectors. A layer's width and the next one's are adjacent, so one plain load fetches
/// both, and no gather is needed.
/// </summary>
internal static partial class ZigguratLookUp
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Widths(ref double widths, ref long words, out Vector512<double> outer, out Vector512<double> inner)
    {
        // Vector512.Create of two halves would depend on the register's old value, and so chain the iterations.
        Vector512<double> even = Pairs(ref widths, ref words, 0).ToVector512Unsafe().WithUpper(Pairs(ref widths, ref words, 4));
        Vector512<double> odd = Pairs(ref widths, ref words, 1).ToVector512Unsafe().WithUpper(Pairs(ref widths, ref words, 5));
        outer = Avx512F.IsSupported ? Avx512F.UnpackLow(even, odd)
            : Vector512.Create(even[0], odd[0], even[2], odd[2], even[4], odd[4], even[6], odd[6]);
        inner = Avx512F.IsSupported ? Avx512F.UnpackHigh(even, odd)
            : Vector512.Create(even[1], odd[1], even[3], odd[3], even[5], odd[5], even[7], odd[7]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Widths(ref double widths, ref long words, out Vector256<double> outer, out Vector256<double> inner)
    {
        Vector256<double> even = Pairs(ref widths, ref words, 0), odd = Pairs(ref widths, ref words, 1);
        outer = Avx.IsSupported ? Avx.UnpackLow(even, odd) : Vector256.Create(even[0], odd[0], even[2], odd[2]);
        inner = Avx.IsSupported ? Avx.UnpackHigh(even, odd) : Vector256.Create(even[1], odd[1], even[3], odd[3]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Widths(ref double widths, ref long words, out Vector128<double> outer, out Vector128<double> inner)
    {
        Vector128<double> even = Pair(ref widths, words), odd = Pair(ref widths, Unsafe.Add(ref words, 1));
        outer = Sse2.IsSupported ? Sse2.UnpackLow(even, odd) : Vector128.Create(even[0], odd[0]);
        inner = Sse2.IsSupported ? Sse2.UnpackHigh(even, odd) : Vector128.Create(even[1], odd[1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Pairs(ref double widths, ref long words, int lane) =>
        Vector256.Create(Pair(ref widths, Unsafe.Add(ref words, lane)), Pair(ref widths, Unsafe.Add(ref words, lane + 2)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> Pair(ref double widths, long word) =>
        Vector128.LoadUnsafe(ref widths, (nuint)(word & ZigguratLayout.LayerMask));
}
