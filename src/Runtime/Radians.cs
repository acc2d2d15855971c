namespace SamplerGen.CompilerServices;

/// <summary>The sine and cosine of an angle of any size in radians. Samplers measure in half-turns, and need neither.</summary>
internal static class Radians
{
    /// <summary>π/2 in units of 2^-63.</summary>
    private const ulong HalfPi = 0xC90FDAA22168C235;

    /// <summary>The binary digits of 2/π, after a word of zeros.</summary>
    private static readonly ulong[] TwoOverPi =
    [
        0x0000000000000000, 0xA2F9836E4E441529, 0xFC2757D1F534DDC0, 0xDB6295993C439041, 0xFE5163ABDEBBC561,
        0xB7246E3A424DD2E0, 0x06492EEA09D1921C, 0xFE1DEB1CB129A73E, 0xE88235F52EBB4484, 0xE99C7026B45F7E41,
        0x3991D639835339F4, 0x9C845F8BBDF9283B, 0x1FF897FFDE05980F, 0xEF2F118B5A0A6D1F, 0x6D367ECF27CB09B7,
        0x4F463F669E5FEA2D, 0x7527BAC7EBE5F17B, 0x3D0739F78A5292EA, 0x6BFB5FB11F8D5D08, 0x56033046FC7B6BAB,
    ];

    // Below 2^-27 the sine rounds to the angle, whose sign a zero must keep.
    public static double Sin(double x) =>
        Math.Abs(x) < 1.0 / (1 << 27) ? x
        : x < 0 ? -SinAfter(0, -x)
        : SinAfter(0, x);

    public static double Cos(double x) => SinAfter(1, Math.Abs(x));

    /// <summary>The sine of some quarter turns and an angle that is not negative.</summary>
    private static double SinAfter(int quarters, double x)
    {
        if (!(x <= double.MaxValue))
        {
            return double.NaN;
        }

        double tail = 0;
        quarters += x <= Math.PI / 4 ? 0 : Reduce(ref x, out tail);
        double size = (quarters & 1) == 0 ? SinNearZero(x, tail) : CosNearZero(x, tail);
        return (quarters & 2) == 0 ? size : -size;
    }

    /// <summary>
    /// Takes the nearest number of quarter turns from the angle, and leaves the rest in two doubles (Payne and Hanek, 1983).
    /// </summary>
    private static int Reduce(ref double x, out double tail)
    {
        long bits = BitConverter.DoubleToInt64Bits(x);
        ulong mantissa = (ulong)(bits & ((1L << 52) - 1)) | (1L << 52);

        // Earlier digits of 2/π add only whole turns. No double is within 2^-62 of a quarter turn, so 192 digits are enough.
        int first = (int)(bits >> 52) - 1075 + 62;
        ulong second = Digits(first + 64), carried = Draw.MultiplyHigh(mantissa, Digits(first + 128));
        ulong low = mantissa * second + carried;
        ulong high = mantissa * Digits(first) + Draw.MultiplyHigh(mantissa, second) + (low < carried ? 1UL : 0);

        // The top two bits count quarter turns, and the others are a signed fraction of one.
        int quarters = (int)((high + (1UL << 61)) >> 62);
        (high, low) = ((high << 2) | (low >> 62), low << 2);
        long sign = (long)high >> 63;
        (high, low) = (high ^ (ulong)sign, low ^ (ulong)sign);

        int zeros = 64 - Binary.Length(high);
        ulong angle = Draw.MultiplyHigh((high << zeros) | (low >> (64 - zeros)), HalfPi);
        double unit = BitConverter.Int64BitsToDouble((sign << 63) | ((long)(1023 - 63 - zeros) << 52));
        double upper = (long)(angle >> 11) * 2048.0, lower = (long)(angle & 2047), nearest = upper + lower;
        (x, tail) = (nearest * unit, (upper - nearest + lower) * unit);
        return quarters;
    }

    private static ulong Digits(int first) =>
        (TwoOverPi[first >> 6] << (first & 63)) | (TwoOverPi[(first >> 6) + 1] >> 1 >> (63 - (first & 63)));

    // Up to π/4, the terms that these Taylor series leave out are below 1e-19.
    private static double SinNearZero(double x, double tail)
    {
        double s = x * x, s2 = s * s;
        double rest = 1.0 / 120 - s * (1.0 / 5040) + s2 * (1.0 / 362880 - s * (1.0 / 39916800))
            + s2 * s2 * (1.0 / 6227020800 - s * (1.0 / 1307674368000) + s2 * (1.0 / 355687428096000));
        return x + (x * s * (s * rest - 1.0 / 6) + tail * (1 - 0.5 * s));
    }

    private static double CosNearZero(double x, double tail)
    {
        double s = x * x, s2 = s * s, half = 0.5 * s, leading = 1 - half;
        double rest = 1.0 / 24 - s * (1.0 / 720) + s2 * (1.0 / 40320 - s * (1.0 / 3628800))
            + s2 * s2 * (1.0 / 479001600 - s * (1.0 / 87178291200) + s2 * (1.0 / 20922789888000 - s * (1.0 / 6402373705728000)));
        return leading + (1 - leading - half + (s2 * rest - x * tail));
    }
}
