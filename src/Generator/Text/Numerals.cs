using System.Globalization;
using System.Numerics;

namespace SamplerGen.Generator.Text;

/// <summary>
/// Writes numbers so that they round-trip, with the same text on every host and in every culture. The framework's own
/// formats differ between .NET and .NET Framework, and "R" does not always round-trip on the latter.
/// </summary>
internal static class Numerals
{
    private const int AlwaysEnoughDigits = 17;

    private static readonly BigInteger[] PowersOfTen = [.. Enumerable.Range(0, 345).Select(power => BigInteger.Pow(10, power))];

    public static string Plain(long x) => x.ToString(CultureInfo.InvariantCulture);

    /// <summary>A number, as it reads in a sentence.</summary>
    public static string Plain(double x) =>
        double.IsNaN(x) ? "NaN" : double.IsInfinity(x) ? (x > 0 ? "Infinity" : "-Infinity") : Decimal(x, 15);

    /// <summary>A finite number, with no search for a shorter form.</summary>
    public static string InFull(double x) => Decimal(x, AlwaysEnoughDigits);

    /// <summary>A finite float, in the nine digits that always tell it from its neighbours.</summary>
    public static string OfSingle(float x) => Decimal(x, 9, 9);

    private static string Decimal(double x, int leastDigits, int mostDigits = AlwaysEnoughDigits)
    {
        long bits = BitConverter.DoubleToInt64Bits(x), fraction = bits & ((1L << 52) - 1);
        string sign = bits < 0 ? "-" : "";
        if (x == 0)
        {
            return sign + "0";
        }

        int biased = (int)(bits >> 52) & 0x7FF, twos = Math.Max(biased, 1) - 1075;
        long mantissa = biased == 0 ? fraction : fraction | (1L << 52);
        int magnitude = (int)Math.Floor(Maths.Log(Math.Abs(x)) / 2.302585092994046 - 1e-9);
        for (int count = leastDigits; ; count++)
        {
            // x = mantissa × unit / divisor × 10^tens, and the quotient has about count digits.
            int tens = magnitude + 1 - count;
            BigInteger unit = PowersOfTen[Math.Max(-tens, 0)] << Math.Max(twos, 0);
            BigInteger divisor = PowersOfTen[Math.Max(tens, 0)] << Math.Max(-twos, 0);
            BigInteger exact = unit * mantissa, digits = (exact + (divisor >> 1)) / divisor;

            // The doubles below a power of two are twice as close together.
            if (count == mostDigits || BigInteger.Abs(digits * divisor - exact) * (fraction == 0 ? 4 : 2) < unit)
            {
                return sign + Place(Plain((long)digits), tens);
            }
        }
    }

    private static string Place(string digits, int tens)
    {
        int point = digits.Length + tens;
        digits = digits.TrimEnd('0');
        return point is < -3 or > 15 ? $"{digits[0]}{(digits.Length > 1 ? "." : "")}{digits.Substring(1)}E{Plain(point - 1)}"
            : point <= 0 ? "0." + new string('0', -point) + digits
            : point >= digits.Length ? digits.PadRight(point, '0')
            : digits.Insert(point, ".");
    }
}
