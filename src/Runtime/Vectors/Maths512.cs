using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.CompilerServices;

public static partial class Maths
{
    /// <inheritdoc cref="Abs(double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Abs(Vector512<double> x) => Vector512.Abs(x);

    /// <inheritdoc cref="Sqrt(double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Sqrt(Vector512<double> x) => Vector512.Sqrt(x);

    /// <inheritdoc cref="Floor(double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Floor(Vector512<double> x) => Vector512.Floor(x);

    /// <inheritdoc cref="Select(bool, double, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Select(
        Vector512<double> condition, Vector512<double> whenTrue, Vector512<double> whenFalse) =>
        Vector512.ConditionalSelect(condition, whenTrue, whenFalse);

    /// <inheritdoc cref="Select(bool, double, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<long> Select(Vector512<double> condition, Vector512<long> whenTrue, Vector512<long> whenFalse) =>
        Vector512.ConditionalSelect(condition.AsInt64(), whenTrue, whenFalse);

    /// <inheritdoc cref="SingleAtMost(double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> SingleAtMost(Vector512<double> x)
    {
        const double RoundsToInfinity = 3.4028235677973366E38;
        Vector512<double> binade = Lane512.KeepBits(x, 0x7FF0000000000000);
        Vector512<double> spacing = Max(binade * (1.0 / (1 << 23)), Vector512.Create<double>(float.Epsilon));
        return Lane512.IfLess(
            Abs(x), Vector512.Create(RoundsToInfinity), Floor(x / spacing) * spacing, x * double.PositiveInfinity);
    }

    /// <inheritdoc cref="ToReal(long)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> ToReal(Vector512<long> x) => Vector512.ConvertToDouble(x);

    /// <inheritdoc cref="ToInteger(double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<long> ToInteger(Vector512<double> x)
    {
        // Older x64 has no such instruction. But added to 2^52, a smaller whole number is the low bits of the sum.
        Vector512<double> shift = Vector512.Create(TwoTo52);
        if (Sse2.IsSupported && !Avx512DQ.IsSupported && Vector512.LessThanAll(Abs(x), shift))
        {
            Vector512<long> size = (Floor(Abs(x)) + shift).AsInt64() - shift.AsInt64();
            return Select(Vector512.LessThan(x, Vector512<double>.Zero), -size, size);
        }

        Vector512<long> limit = (Vector512.GreaterThan(x, Vector512<double>.Zero).AsInt64() & Vector512.Create(long.MaxValue))
            | (Vector512.LessThan(x, Vector512<double>.Zero).AsInt64() & Vector512.Create(long.MinValue));
        Vector512<long> truncated = Sse2.IsSupported && !Avx512DQ.IsSupported ? TruncateByHalves(x) : Vector512.ConvertToInt64(x);
        return Select(Vector512.LessThan(Abs(x), Vector512.Create(TwoTo63)), truncated, limit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<long> TruncateByHalves(Vector512<double> x)
    {
        const double TwoTo32 = 1L << 32;
        Vector512<double> shift = Vector512.Create(TwoTo52), whole = Floor(Abs(x)), high = Floor(whole * (1 / TwoTo32));
        Vector512<long> size = ((high + shift).AsInt64() << 32) + ((whole - high * TwoTo32 + shift).AsInt64() - shift.AsInt64());
        return Select(Vector512.LessThan(x, Vector512<double>.Zero), -size, size);
    }
}
