using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.CompilerServices;

/// <summary>The lesser or the greater of two lanes. x86's instructions give the second for a tie or NaN, as ours must.</summary>
internal static class NativeExtremes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Min(Vector512<double> x, Vector512<double> y) =>
        Avx512F.IsSupported ? Avx512F.Min(x, y) : Lane512.IfLess(x, y, x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Max(Vector512<double> x, Vector512<double> y) =>
        Avx512F.IsSupported ? Avx512F.Max(x, y) : Lane512.IfLess(y, x, x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Min(Vector256<double> x, Vector256<double> y) =>
        Avx.IsSupported ? Avx.Min(x, y) : Lane256.IfLess(x, y, x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Max(Vector256<double> x, Vector256<double> y) =>
        Avx.IsSupported ? Avx.Max(x, y) : Lane256.IfLess(y, x, x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> Min(Vector128<double> x, Vector128<double> y) =>
        Sse2.IsSupported ? Sse2.Min(x, y) : Lane128.IfLess(x, y, x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> Max(Vector128<double> x, Vector128<double> y) =>
        Sse2.IsSupported ? Sse2.Max(x, y) : Lane128.IfLess(y, x, x, y);
}
