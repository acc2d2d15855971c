using System.Globalization;
using System.Numerics;

namespace SamplerGen;

public readonly partial struct Ratio
{
    /// <summary>Reads a fraction such as <c>-1/3</c>, an integer, or a decimal such as <c>0.25</c>, in any culture.</summary>
    /// <exception cref="FormatException">The text is none of those, or its denominator is 0.</exception>
    public static Ratio Parse(string text) =>
        TryParse(text ?? throw new ArgumentNullException(nameof(text)), out var value)
            ? value
            : throw new FormatException("A Ratio is written as -1/3, 7 or 0.25, and its denominator is not 0.");

    /// <summary>Reads what <see cref="Parse"/> reads, and says whether it could.</summary>
    public static bool TryParse(string? text, out Ratio value)
    {
        value = default;
        switch (text?.Split('/'))
        {
            case [var top, var bottom]
                when TryParseInteger(top.Trim(), out var p) && TryParseInteger(bottom.Trim(), out var q) && !q.IsZero:
                value = new(p, q);
                return true;
            case [var number]:
                string[] parts = number.Trim().Split(['.'], 2);
                string decimals = parts.Length > 1 ? parts[1] : "";
                if (!decimals.All(c => c is >= '0' and <= '9') || !TryParseInteger(parts[0] + decimals, out var digits))
                {
                    return false;
                }

                value = new(digits, BigInteger.Pow(10, decimals.Length));
                return true;
            default:
                return false;
        }
    }

    /// <summary>The fraction as <c>-1/3</c>, or an integer as <c>7</c>, in any culture.</summary>
    public override string ToString() =>
        Numerator.ToString(CultureInfo.InvariantCulture)
        + (Denominator.IsOne ? "" : "/" + Denominator.ToString(CultureInfo.InvariantCulture));

    // The framework overlooks null characters at the end.
    private static bool TryParseInteger(string text, out BigInteger value) =>
        BigInteger.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out value)
        && text[text.Length - 1] != '\0';
}
