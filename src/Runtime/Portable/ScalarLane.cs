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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Lesser(double x, double y) => IfLess(x, y, x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Greater(double x, double y) => IfLess(y, x, x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool None(bool mask) => !mask;

    /// <summary>Adds 1 to each lane that is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Tally(long count, bool mask) => count + (mask ? 1 : 0);

    /// <summary>Whether every lane is in the closed range, which NaN is not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AllWithin(double value, double low, double high) => value >= low && value <= high;

    /// <summary>Each lane's row of a quantile table, which the caller keeps inside it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Row<TTable>(
        TTable table, long start,
        out double c0, out double c1, out double c2, out double c3, out double c4, out double c5, out double c6, out double c7)
        where TTable : struct, IQuantileTable
    {
        int i = (int)start;
        (c0, c1, c2) = (table.Coefficient(i), table.Coefficient(i + 1), table.Coefficient(i + 2));
        (c3, c4, c5) = (table.Coefficient(i + 3), table.Coefficient(i + 4), table.Coefficient(i + 5));
        (c6, c7) = (table.Coefficient(i + 6), table.Coefficient(i + 7));
    }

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
