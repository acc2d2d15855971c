namespace SamplerGen.CompilerServices;

/// <summary>
/// What lanewise code may do beyond arithmetic, for one value. Lane512 and its copies have the same members for vectors.
/// </summary>
internal static partial class ScalarLane
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Splat(double value) => value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SplatBits(long value) => value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long AsBits(double value) => BitConverter.DoubleToInt64Bits(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AsReal(long bits) => BitConverter.Int64BitsToDouble(bits);

    /// <summary>All ones for a negative integer, and otherwise zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SignMask(long value) => value >> 63;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Less(double left, double right) => left < right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AtMost(double left, double right) => left <= right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal(double left, double right) => left == right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Not(bool mask) => !mask;

    /// <summary>Whether every lane is set. It may choose a shortcut only if the shortcut gives the same bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool All(bool mask) => mask;

    /// <summary>Whether every lane is in the closed range, which NaN is not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AllWithin(double value, double low, double high) => value >= low && value <= high;

    /// <summary>
    /// Wraps a call on a rare path. A call returns its vector in memory; without this copy the usual path's result would
    /// share that variable, and pass through memory too.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Rarely(double result) => result;

    /// <summary>A choice that is predicted well; <see cref="Maths.Select(bool, double, double)"/> is for others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Where(bool mask, double whenSet, double otherwise) => mask ? whenSet : otherwise;
}
