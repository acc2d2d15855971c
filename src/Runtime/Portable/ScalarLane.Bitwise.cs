#if NET
using System.Runtime.Intrinsics;
#endif

namespace SamplerGen.CompilerServices;

// Operations on the bits of a double. Where it can, the value stays in its vector register: a trip through an integer
// register costs as much as several multiplications.
internal static partial class ScalarLane
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double KeepBits(double value, long mask) =>
#if NET
        Vector128.IsHardwareAccelerated ? (Vector128.CreateScalarUnsafe(value) & Vector128.Create(mask).AsDouble()).ToScalar() :
#endif
        AsReal(AsBits(value) & mask);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double XorBits(double left, double right) =>
#if NET
        Vector128.IsHardwareAccelerated ? (Vector128.CreateScalarUnsafe(left) ^ Vector128.CreateScalarUnsafe(right)).ToScalar() :
#endif
        AsReal(AsBits(left) ^ AsBits(right));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ShiftBitsLeft(double value, int count) =>
#if NET
        Vector128.IsHardwareAccelerated ? (Vector128.CreateScalarUnsafe(value).AsInt64() << count).AsDouble().ToScalar() :
#endif
        AsReal(AsBits(value) << count);

    /// <summary>A choice without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double IfLess(double left, double right, double whenLess, double otherwise) =>
#if NET
        Vector128.IsHardwareAccelerated
            ? Vector128.ConditionalSelect(
                Vector128.LessThan(Vector128.CreateScalarUnsafe(left), Vector128.CreateScalarUnsafe(right)),
                Vector128.CreateScalarUnsafe(whenLess),
                Vector128.CreateScalarUnsafe(otherwise)).ToScalar() :
#endif
        Maths.Select(left < right, whenLess, otherwise);
}
