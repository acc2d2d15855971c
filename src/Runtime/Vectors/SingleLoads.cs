using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Look-ups for lanes of 32 bits, by plain loads. Each move to an integer register carries two indices, which the caller has
/// kept inside the table.
/// </summary>
internal static class SingleLoads
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<uint> Entries(ref uint table, Vector128<uint> indices)
    {
        ulong low = indices.AsUInt64()[0], high = indices.AsUInt64()[1];
        return Vector128.Create(
            Unsafe.Add(ref table, First(low)), Unsafe.Add(ref table, Second(low)),
            Unsafe.Add(ref table, First(high)), Unsafe.Add(ref table, Second(high)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<uint> Entries(ref uint table, Vector256<uint> indices) =>
        Entries(ref table, indices.GetLower()).ToVector256Unsafe().WithUpper(Entries(ref table, indices.GetUpper()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<uint> Entries(ref uint table, Vector512<uint> indices) =>
        Entries(ref table, indices.GetLower()).ToVector512Unsafe().WithUpper(Entries(ref table, indices.GetUpper()));

    /// <summary>Loads each lane's four floats, and transposes them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rows(
        ref float table, Vector128<uint> starts,
        out Vector128<float> c0, out Vector128<float> c1, out Vector128<float> c2, out Vector128<float> c3)
    {
        ulong low = starts.AsUInt64()[0], high = starts.AsUInt64()[1];
        Zip(Vector128.LoadUnsafe(ref table, First(low)), Vector128.LoadUnsafe(ref table, First(high)), out var a, out var b);
        Zip(Vector128.LoadUnsafe(ref table, Second(low)), Vector128.LoadUnsafe(ref table, Second(high)), out var c, out var d);
        Zip(a, c, out c0, out c1);
        Zip(b, d, out c2, out c3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rows(
        ref float table, Vector256<uint> starts,
        out Vector256<float> c0, out Vector256<float> c1, out Vector256<float> c2, out Vector256<float> c3)
    {
        Vector128<ulong> lower = starts.GetLower().AsUInt64(), upper = starts.GetUpper().AsUInt64();
        ulong p = lower[0], q = lower[1], r = upper[0], s = upper[1];
        Zip(Pair(ref table, First(p), First(r)), Pair(ref table, First(q), First(s)), out var a, out var b);
        Zip(Pair(ref table, Second(p), Second(r)), Pair(ref table, Second(q), Second(s)), out var c, out var d);
        Zip(a, c, out c0, out c1);
        Zip(b, d, out c2, out c3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rows(
        ref float table, Vector512<uint> starts,
        out Vector512<float> c0, out Vector512<float> c1, out Vector512<float> c2, out Vector512<float> c3)
    {
        Rows(ref table, starts.GetLower(), out var a0, out var a1, out var a2, out var a3);
        Rows(ref table, starts.GetUpper(), out var b0, out var b1, out var b2, out var b3);
        c0 = a0.ToVector512Unsafe().WithUpper(b0);
        c1 = a1.ToVector512Unsafe().WithUpper(b1);
        c2 = a2.ToVector512Unsafe().WithUpper(b2);
        c3 = a3.ToVector512Unsafe().WithUpper(b3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint First(ulong pair) => (uint)(BitConverter.IsLittleEndian ? pair : pair >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint Second(ulong pair) => (nuint)(BitConverter.IsLittleEndian ? pair >> 32 : (uint)pair);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Pair(ref float table, nuint lower, nuint upper) =>
        Vector128.LoadUnsafe(ref table, lower).ToVector256Unsafe().WithUpper(Vector128.LoadUnsafe(ref table, upper));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Zip(Vector128<float> x, Vector128<float> y, out Vector128<float> low, out Vector128<float> high)
    {
        low = Sse.IsSupported ? Sse.UnpackLow(x, y)
            : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipLow(x, y)
            : Vector128.Create(x[0], y[0], x[1], y[1]);
        high = Sse.IsSupported ? Sse.UnpackHigh(x, y)
            : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipHigh(x, y)
            : Vector128.Create(x[2], y[2], x[3], y[3]);
    }

    /// <summary>Interleaves within each half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Zip(Vector256<float> x, Vector256<float> y, out Vector256<float> low, out Vector256<float> high)
    {
        low = Avx.IsSupported ? Avx.UnpackLow(x, y) : Vector256.Create(x[0], y[0], x[1], y[1], x[4], y[4], x[5], y[5]);
        high = Avx.IsSupported ? Avx.UnpackHigh(x, y) : Vector256.Create(x[2], y[2], x[3], y[3], x[6], y[6], x[7], y[7]);
    }
}
