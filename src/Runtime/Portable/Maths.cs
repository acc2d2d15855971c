using System.ComponentModel;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace SamplerGen.CompilerServices;

/// <summary>
/// Functions that give the same bits on every platform and at every vector width, because they are built from
/// correctly rounded operations alone. The generator compiles these same files to fold constants.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Maths
{
    /// <summary>The magnitude.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Abs(double x) => Math.Abs(x);

    /// <summary>The square root.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sqrt(double x) => Math.Sqrt(x);

    /// <summary>The greatest integer that is at most <paramref name="x"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Floor(double x) => Math.Floor(x);

    /// <summary>Chooses without a branch, which a random condition would mispredict.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Select(bool condition, double whenTrue, double whenFalse)
    {
#if NET
        // Only the condition crosses between integer and vector registers.
        if (Vector128.IsHardwareAccelerated)
        {
            Vector128<double> mask = Vector128.CreateScalarUnsafe(-(long)(condition ? 1 : 0)).AsDouble();
            return Vector128
                .ConditionalSelect(mask, Vector128.CreateScalarUnsafe(whenTrue), Vector128.CreateScalarUnsafe(whenFalse))
                .ToScalar();
        }

        return BitConverter.Int64BitsToDouble(
            Select(condition, BitConverter.DoubleToInt64Bits(whenTrue), BitConverter.DoubleToInt64Bits(whenFalse)));
#else
        // Mono moves a double to an integer register through memory, which costs more than a wrong guess.
        return condition ? whenTrue : whenFalse;
#endif
    }

    /// <inheritdoc cref="Select(bool, double, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Select(bool condition, long whenTrue, long whenFalse) =>
        whenFalse ^ ((whenTrue ^ whenFalse) & -(long)(condition ? 1 : 0));

    /// <summary>The nearest double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToReal(long x) => x;

    /// <summary>Truncates and saturates, with NaN as 0. A plain cast differs between processors and .NET versions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ToInteger(double x) =>
        Math.Abs(x) < TwoTo63 ? Truncate(x)
        : x > 0 ? long.MaxValue
        : x < 0 ? long.MinValue
        : 0;

    /// <summary>For a value in range. Since .NET 9 a cast saturates, which without AVX-512 takes a call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Truncate(double x) =>
#if NET9_0_OR_GREATER
        double.ConvertToIntegerNative<long>(x);
#else
        (long)x;
#endif

    private const double TwoTo63 = 9223372036854775808.0;
}
