namespace SamplerGen.CompilerServices;

public static partial class Maths
{
    /// <summary>The exact sum of two whole numbers, saturated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long WholeSumToInteger(double origin, double offset) =>
        Math.Abs(origin) + Math.Abs(offset) < TwoTo63 ? Truncate(origin) + Truncate(offset) : ToInteger(origin + offset);

    /// <summary>Saturates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ToInt32(long x) => (int)x == x ? (int)x : (int)(x >> 63) ^ int.MaxValue;

    /// <summary>Saturates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static short ToInt16(long x) => (short)x == x ? (short)x : (short)((x >> 63) ^ short.MaxValue);

    /// <summary>Saturates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte ToByte(long x) => (byte)x == x ? (byte)x : (byte)~(x >> 63);

    /// <summary>The greatest <c>Half</c> that is at most <paramref name="x"/>, or an infinity where it rounds to one.</summary>
    public static double HalfAtMost(double x)
    {
        const double Greatest = 65504, RoundsToInfinity = 65520;
        if (x < -Greatest || x >= RoundsToInfinity)
        {
            return x * double.PositiveInfinity;
        }

        // They are spaced by 2^-10 of the power of two below them, and never by less than 2^-24.
        double binade = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(x) & 0x7FF0000000000000);
        double spacing = Math.Max(binade / (1 << 10), 1.0 / (1 << 24));
        return Math.Floor(x / spacing) * spacing;
    }

    /// <summary>The greatest float that is at most <paramref name="x"/>, or an infinity beyond the floats.</summary>
    public static double SingleAtMost(double x)
    {
        double nearest = (float)x;
        if (!(nearest > x) || double.IsInfinity(nearest))
        {
            return nearest;
        }

        // Floats are spaced by 2^-23 of the power of two below them, and never by less than 2^-149.
        double binade = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(x) & 0x7FF0000000000000);
        return nearest - Math.Max(binade / (1 << 23), 1.4012984643248171E-45);
    }
}
