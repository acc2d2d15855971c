using System.Diagnostics.CodeAnalysis;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.CompilerServices;

// The JIT turns two shifts into a rotation for scalars, but not for vectors.
internal static partial class Xoshiro
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<long> RotateLeft(Vector512<long> x, [ConstantExpected] byte count) =>
        Avx512F.IsSupported ? Avx512F.RotateLeft(x, count) : RotateByShifts(x, count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> RotateLeft(Vector256<long> x, [ConstantExpected] byte count) =>
        Avx512F.VL.IsSupported ? Avx512F.VL.RotateLeft(x, count) : RotateByShifts(x, count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<long> RotateLeft(Vector128<long> x, byte count) => RotateByShifts(x, count);
}
