using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Look-ups for lanes of 32 bits, by plain loads. The indices are read from memory, and the caller has checked them.
/// </summary>
internal static class SingleLoads
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Entries(ref uint table, ref uint indices, out Vector128<uint> entries) => entries = Vector128.Create(
        Unsafe.Add(ref table, indices),
        Unsafe.Add(ref table, Unsafe.Add(ref indices, 1)),
        Unsafe.Add(ref table, Unsafe.Add(ref indices, 2)),
        Unsafe.Add(ref table, Unsafe.Add(ref indices, 3)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Entries(ref uint table, ref uint indices, out Vector256<uint> entries)
    {
        Entries(ref table, ref indices, out Vector128<uint> lower);
        Entries(ref table, ref Unsafe.Add(ref indices, 4), out Vector128<uint> upper);
        entries = lower.ToVector256Unsafe().WithUpper(upper);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Entries(ref uint table, ref uint indices, out Vector512<uint> entries)
    {
        Entries(ref table, ref indices, out Vector256<uint> lower);
        Entries(ref table, ref Unsafe.Add(ref indices, 8), out Vector256<uint> upper);
        entries = lower.ToVector512Unsafe().WithUpper(upper);
    }

    /// <summary>Loads each lane's four floats, and transposes them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rows(
        ref float table, ref uint starts,
        out Vector128<float> c0, out Vector128<float> c1, out Vector128<float> c2, out Vector128<float> c3)
    {
        Zip(Row(ref table, ref starts, 0), Row(ref table, ref starts, 2), out Vector128<float> a, out Vector128<float> b);
        Zip(Row(ref table, ref starts, 1), Row(ref table, ref starts, 3), out Vector128<float> c, out Vector128<float> d);
        Zip(a, c, out c0, out c1);
        Zip(b, d, out c2, out c3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rows(
        ref float table, ref uint starts,
        out Vector256<float> c0, out Vector256<float> c1, out Vector256<float> c2, out Vector256<float> c3)
    {
        Zip(Pair(ref table, ref starts, 0), Pair(ref table, ref starts, 2), out Vector256<float> a, out Vector256<float> b);
        Zip(Pair(ref table, ref starts, 1), Pair(ref table, ref starts, 3), out Vector256<float> c, out Vector256<float> d);
        Zip(a, c, out c0, out c1);
        Zip(b, d, out c2, out c3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rows(
        ref float table, ref uint starts,
        out Vector512<float> c0, out Vector512<float> c1, out Vector512<float> c2, out Vector512<float> c3)
    {
        Vector256<float> a0, a1, a2, a3, b0, b1, b2, b3;
        Rows(ref table, ref starts, out a0, out a1, out a2, out a3);
        Rows(ref table, ref Unsafe.Add(ref starts, 8), out b0, out b1, out b2, out b3);
        c0 = a0.ToVector512Unsafe().WithUpper(b0);
        c1 = a1.ToVector512Unsafe().WithUpper(b1);
        c2 = a2.ToVector512Unsafe().WithUpper(b2);
        c3 = a3.ToVector512Unsafe().WithUpper(b3);
    }

    public static void ThrowOutside() => throw new ArgumentException("An index is outside its table.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Row(ref float table, ref uint starts, int lane) =>
        Vector128.LoadUnsafe(ref table, Unsafe.Add(ref starts, lane));

    /// <summary>The rows of a lane in the lower half, and of the same lane in the upper.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Pair(ref float table, ref uint starts, int lane) =>
        Vector128.LoadUnsafe(ref table, Unsafe.Add(ref starts, lane)).ToVector256Unsafe()
            .WithUpper(Vector128.LoadUnsafe(ref table, Unsafe.Add(ref starts, lane + 4)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Zip(Vector128<float> x, Vector128<float> y, out Vector128<float> low, out Vector128<float> high)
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
