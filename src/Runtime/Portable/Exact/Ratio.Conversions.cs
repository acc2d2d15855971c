using System.Numerics;
using SamplerGen.CompilerServices;

namespace SamplerGen;

public readonly partial struct Ratio
{
    /// <summary>The same integer.</summary>
    public static implicit operator Ratio(int value) => (BigInteger)value;

    /// <summary>The same integer.</summary>
    public static implicit operator Ratio(long value) => (BigInteger)value;

    /// <summary>The same integer.</summary>
    public static implicit operator Ratio(BigInteger value) => new(value, BigInteger.One, BigInteger.One);

    /// <summary>The same number.</summary>
    public static explicit operator Ratio(decimal value)
    {
        int[] parts = decimal.GetBits(value);
        var digits = new decimal(parts[0], parts[1], parts[2], parts[3] < 0, 0);
        return new(new BigInteger(digits), BigInteger.Pow(10, (parts[3] >> 16) & 0xFF));
    }

    /// <summary>The exact binary value, so 0.1 is not 1/10. <see cref="Simplest"/> gives 1/10.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static explicit operator Ratio(double value)
    {
        var (significand, exponent) = Decompose(value);
        return Dyadic(value < 0 ? -significand : significand, -exponent);
    }

    /// <summary>The nearest double.</summary>
    public static explicit operator double(Ratio value) => value.ToDouble();

    /// <summary>The nearest float.</summary>
    public static explicit operator float(Ratio value) => value.ToSingle();

    /// <summary>The integer part, rounded towards 0.</summary>
    public static explicit operator BigInteger(Ratio value) => value.Numerator / value.Denominator;

    /// <summary>The integer part, rounded towards 0.</summary>
    /// <exception cref="OverflowException">It is beyond <see cref="long"/>.</exception>
    public static explicit operator long(Ratio value) => (long)(BigInteger)value;

    /// <summary>The integer part, rounded towards 0.</summary>
    /// <exception cref="OverflowException">It is beyond <see cref="int"/>.</exception>
    public static explicit operator int(Ratio value) => (int)(BigInteger)value;

    /// <summary>
    /// The fraction with the least denominator that rounds to <paramref name="value"/>: 0.1 gives 1/10, and 1.0 / 3
    /// gives 1/3. An integer gives itself. Error-bounded samplers read their <c>double</c> parameters this way.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public static Ratio Simplest(double value)
    {
        var (significand, exponent) = Decompose(value);
        if (value == Math.Floor(value))
        {
            return (Ratio)value;
        }

        // What rounds to the value lies between the midpoints to its neighbours. Below a power of two the gap halves.
        bool narrowBelow = significand == 1L << 52 && exponent > -1074;
        var quarter = BigInteger.One << (2 - exponent);
        var simplest = SimplestBetween(4 * significand - (narrowBelow ? 1 : 2), quarter, 4 * significand + 2, quarter);
        return value < 0 ? -simplest : simplest;
    }

    /// <summary>The nearest double, with ties to even. Beyond the range of <c>double</c> it is 0 or infinite.</summary>
    public double ToDouble() => Round(53, -1074);

    /// <summary>The nearest float, with ties to even. It is rounded once, not by way of <c>double</c>.</summary>
    public float ToSingle() => (float)Round(24, -149);

    /// <summary><paramref name="numerator"/> / 2^<paramref name="places"/>.</summary>
    internal static Ratio Dyadic(BigInteger numerator, int places) =>
        places > 0 ? new Ratio(numerator, BigInteger.One << places) : numerator << -places;

    /// <summary>The least k for which the magnitude, which must not be 0, is at most 2^k.</summary>
    internal int CeilingLog2()
    {
        var magnitude = BigInteger.Abs(Numerator);
        int k = Binary.Length(magnitude) - Binary.Length(Denominator);
        return (k < 0 ? magnitude << -k > Denominator : magnitude > Denominator << k) ? k + 1 : k;
    }

    private static (long Significand, int Exponent) Decompose(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        long fraction = bits & ((1L << 52) - 1);
        return (int)((bits >> 52) & 0x7FF) switch
        {
            0x7FF => throw new ArgumentOutOfRangeException(nameof(value), value, "Only a finite number is a fraction."),
            0 => (fraction, -1074),
            int biased => (fraction | (1L << 52), biased - 1075),
        };
    }

    // Follows the continued fractions of a/b and c/d while they agree (Graham, Knuth and Patashnik, 1994, section 4.5).
    private static Ratio SimplestBetween(BigInteger a, BigInteger b, BigInteger c, BigInteger d)
    {
        BigInteger p = 1, q = 0, earlierP = 0, earlierQ = 1;
        while (true)
        {
            var term = BigInteger.DivRem(a, b, out var lowRest);
            var highRest = c - term * d;
            (p, q, earlierP, earlierQ) = (term * p + earlierP, term * q + earlierQ, p, q);
            if (highRest > d)
            {
                return new(p + earlierP, q + earlierQ, BigInteger.One);
            }

            (a, b, c, d) = (d, highRest, b, lowRest);
        }
    }

    private double Round(int digits, int leastExponent)
    {
        var magnitude = BigInteger.Abs(Numerator);
        int exponent = Binary.Length(magnitude) - Binary.Length(Denominator);
        if (Sign == 0 || exponent < leastExponent - 2 || exponent > 1025)
        {
            return Sign * (Sign != 0 && exponent > 0 ? double.PositiveInfinity : 0.0);
        }

        // The quotient has two or three digits to spare, and the remainder breaks what would look like a tie.
        int shift = exponent - digits - 2;
        ulong quotient = (ulong)BigInteger.DivRem(
            magnitude << Math.Max(-shift, 0), Denominator << Math.Max(shift, 0), out var remainder);
        int spare = Math.Max(Binary.Length(quotient) - digits, leastExponent - shift);
        ulong kept = quotient >> spare, dropped = quotient - (kept << spare), half = 1UL << (spare - 1);
        if (dropped > half || (dropped == half && (!remainder.IsZero || (kept & 1) == 1)))
        {
            kept++;
        }

        int unit = shift + spare;
        return Sign * (long)kept * PowerOfTwo(unit / 2) * PowerOfTwo(unit - unit / 2);
    }

    private static double PowerOfTwo(int exponent) => BitConverter.Int64BitsToDouble((long)(exponent + 1023) << 52);
}
