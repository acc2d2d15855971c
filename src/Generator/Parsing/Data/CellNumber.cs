using System.Globalization;
using System.Numerics;
using System.Text;

namespace SamplerGen.Generator.Parsing.Data;

/// <summary>
/// A number as a spreadsheet writes it. It is rounded here, because <c>double.Parse</c> on .NET Framework does not always give
/// the nearest double, and a build in Visual Studio would then differ from one by <c>dotnet</c>.
/// </summary>
/// <param name="IsNegative">Whether it has a minus sign.</param>
/// <param name="Digits">Its digits, without any mark.</param>
/// <param name="Exponent">The power of ten that they are multiplied by.</param>
/// <param name="IsPercent">Whether a percent sign follows it.</param>
internal readonly record struct CellNumber(bool IsNegative, string Digits, int Exponent, bool IsPercent)
{
    private const int LongestText = 400, VastExponent = 1000;

    /// <summary>Doubles hold every integer of so many digits, and every power of ten up to this.</summary>
    private const int ExactDigits = 15, ExactPower = 22;

    private static readonly double[] Powers =
        [.. Enumerable.Range(0, ExactPower + 1).Select(power => ((Ratio)BigInteger.Pow(10, power)).ToDouble())];

    /// <summary>Null unless the text is a number with that decimal mark. Its whole part may be in groups of three.</summary>
    public static CellNumber? Read(string text, char mark)
    {
        if (text.Length is 0 or > LongestText || char.IsLetter(text[0]))
        {
            return null;
        }

        var digits = new StringBuilder(text.Length);
        int at = 0;
        char Next() => at < text.Length ? text[at] : '\0';
        bool Takes(string letters) => letters.Contains(Next()) && ++at > 0;
        bool TakesMinus() => !Takes("+") && Takes("-\u2212");
        int TakeDigits(StringBuilder into)
        {
            int start = at;
            while (Next() is >= '0' and <= '9')
            {
                into.Append(text[at++]);
            }

            return at - start;
        }

        bool isNegative = TakesMinus();
        if (TakeDigits(digits) is >= 1 and <= 3 && digits[0] != '0' && Next() is var group && group != mark && IsGroupMark(group))
        {
            while (Next() == group && at + 1 < text.Length && char.IsDigit(text[at + 1]))
            {
                at++;
                if (TakeDigits(digits) != 3)
                {
                    return null;
                }
            }
        }

        int exponent = Takes(mark == '.' ? "." : ",") ? -TakeDigits(digits) : 0;
        if (Takes("eE"))
        {
            var power = new StringBuilder();
            int sign = TakesMinus() ? -1 : 1;
            if (TakeDigits(power) == 0)
            {
                return null;
            }

            exponent += sign * (int)BigInteger.Min(Integer(power.ToString()), VastExponent);
        }

        string rest = text.Substring(at).TrimStart();
        return digits.Length > 0 && rest is "" or "%"
            ? new CellNumber(isNegative, digits.ToString(), exponent, rest == "%")
            : null;
    }

    /// <summary>The nearest double, with no regard to a percent sign. It may be infinite, and is never -0.</summary>
    public double Round()
    {
        double size;
        if (Digits.Length <= ExactDigits && Math.Abs(Exponent) <= ExactPower)
        {
            // One operation on exact doubles rounds correctly (Clinger, 1990).
            double whole = long.Parse(Digits, CultureInfo.InvariantCulture);
            size = Exponent < 0 ? whole / Powers[-Exponent] : whole * Powers[Exponent];
        }
        else
        {
            BigInteger power = BigInteger.Pow(10, Math.Abs(Exponent));
            size = (Exponent < 0 ? new Ratio(Integer(Digits), power) : Integer(Digits) * power).ToDouble();
        }

        return IsNegative && size > 0 ? -size : size;
    }

    private static BigInteger Integer(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);

    private static bool IsGroupMark(char letter) =>
        letter is '.' or ',' or '\'' or '’' or ' ' or '\u00A0' or '\u2009' or '\u202F';
}
