using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.CompilerServices;

/// <summary>Loads each lane's row of a quantile table in pairs, and transposes them. That takes no gather.</summary>
internal static class RowLoads
{
    /// <summary>The start of a table, after the only check of its length that the loads need.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double First(double[] table) =>
        ref Unsafe.Subtract(ref table[PiecewiseQuantile.Length - 1], PiecewiseQuantile.Length - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Load(
        ref double table, Vector128<long> starts,
        out Vector128<double> c0, out Vector128<double> c1, out Vector128<double> c2, out Vector128<double> c3,
        out Vector128<double> c4, out Vector128<double> c5, out Vector128<double> c6, out Vector128<double> c7)
    {
        ref double a = ref Unsafe.Add(ref table, (nint)starts[0]), b = ref Unsafe.Add(ref table, (nint)starts[1]);
        Columns(ref a, ref b, 0, out c0, out c1);
        Columns(ref a, ref b, 2, out c2, out c3);
        Columns(ref a, ref b, 4, out c4, out c5);
        Columns(ref a, ref b, 6, out c6, out c7);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Load(
        ref double table, Vector256<long> starts,
        out Vector256<double> c0, out Vector256<double> c1, out Vector256<double> c2, out Vector256<double> c3,
        out Vector256<double> c4, out Vector256<double> c5, out Vector256<double> c6, out Vector256<double> c7)
    {
        Vector128<long> lower = starts.GetLower(), upper = starts.GetUpper();
        ref double a = ref Unsafe.Add(ref table, (nint)lower[0]), b = ref Unsafe.Add(ref table, (nint)lower[1]);
        ref double c = ref Unsafe.Add(ref table, (nint)upper[0]), d = ref Unsafe.Add(ref table, (nint)upper[1]);
        Columns(ref a, ref b, ref c, ref d, 0, out c0, out c1);
        Columns(ref a, ref b, ref c, ref d, 2, out c2, out c3);
        Columns(ref a, ref b, ref c, ref d, 4, out c4, out c5);
        Columns(ref a, ref b, ref c, ref d, 6, out c6, out c7);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Load(
        ref double table, Vector512<long> starts,
        out Vector512<double> c0, out Vector512<double> c1, out Vector512<double> c2, out Vector512<double> c3,
        out Vector512<double> c4, out Vector512<double> c5, out Vector512<double> c6, out Vector512<double> c7)
    {
        Vector256<double> a0, a1, a2, a3, a4, a5, a6, a7, b0, b1, b2, b3, b4, b5, b6, b7;
        Load(ref table, starts.GetLower(), out a0, out a1, out a2, out a3, out a4, out a5, out a6, out a7);
        Load(ref table, starts.GetUpper(), out b0, out b1, out b2, out b3, out b4, out b5, out b6, out b7);
        (c0, c1, c2, c3) = (Join(a0, b0), Join(a1, b1), Join(a2, b2), Join(a3, b3));
        (c4, c5, c6, c7) = (Join(a4, b4), Join(a5, b5), Join(a6, b6), Join(a7, b7));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Join(Vector256<double> lower, Vector256<double> upper) =>
        lower.ToVector512Unsafe().WithUpper(upper);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Columns(ref double a, ref double b, nuint column, out Vector128<double> first, out Vector128<double> next)
    {
        Vector128<double> x = Vector128.LoadUnsafe(ref a, column), y = Vector128.LoadUnsafe(ref b, column);
        first = Sse2.IsSupported ? Sse2.UnpackLow(x, y)
            : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipLow(x, y)
            : Vector128.Create(x[0], y[0]);
        next = Sse2.IsSupported ? Sse2.UnpackHigh(x, y)
            : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipHigh(x, y)
            : Vector128.Create(x[1], y[1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Columns(
        ref double a, ref double b, ref double c, ref double d, nuint column,
        out Vector256<double> first, out Vector256<double> next)
    {
        Vector256<double> x =
            Vector128.LoadUnsafe(ref a, column).ToVector256Unsafe().WithUpper(Vector128.LoadUnsafe(ref c, column));
        Vector256<double> y =
            Vector128.LoadUnsafe(ref b, column).ToVector256Unsafe().WithUpper(Vector128.LoadUnsafe(ref d, column));
        first = Avx.IsSupported ? Avx.UnpackLow(x, y) : Vector256.Create(x[0], y[0], x[2], y[2]);
        next = Avx.IsSupported ? Avx.UnpackHigh(x, y) : Vector256.Create(x[1], y[1], x[3], y[3]);
    }
}
