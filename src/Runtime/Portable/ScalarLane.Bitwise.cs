#if NET
using System.Runtime.Intrinsics;
#endif

namespace SamplerGen.CompilerServices;

// Operations on the bits of a double. Where it can, the value stays in its vector register: a trip through an integer
// register costs as much as several multiplications.
internal static partial class ScalarLane
{
#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double KeepBits(double value, long mask) =>
        (Vector128.CreateScalarUnsafe(value) & Vector128.Create(mask).AsDouble()).ToScalar();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double XorBits(double left, double right) =>
        (Vector128.CreateScalarUnsafe(left) ^ Vector128.CreateScalarUnsafe(right)).ToScalar();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ShiftBitsLeft(double value, int count) =>
        (Vector128.CreateScalarUnsafe(value).AsInt64() << count).AsDouble().ToScalar();

    /// <summary>A choice without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double IfLess(double left, double right, double whenLess, double otherwise) => Vector128.ConditionalSelect(
        Vector128.LessThan(Vector128.CreateScalarUnsafe(left), Vector128.CreateScalarUnsafe(right)),
        Vector128.CreateScalarUnsafe(whenLess),
        Vector128.CreateScalarUnsafe(otherwise)).ToScalar();
#else
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double KeepBits(double value, long mask) => AsReal(AsBits(value) & mask);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double XorBits(double left, double right) => AsReal(AsBits(left) ^ AsBits(right));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ShiftBitsLeft(double value, int count) => AsReal(AsBits(value) << count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double IfLess(double left, double right, double whenLess, double otherwise) =>
        Maths.Select(left < right, whenLess, otherwise);
#endif
}
