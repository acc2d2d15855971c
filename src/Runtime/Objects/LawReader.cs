using System.Globalization;
using System.Text;

namespace SamplerGen.CompilerServices;

/// <summary>Reads the syntax of a parser's text, by recursive descent. It knows no law.</summary>
/// <remarks>
/// A law is a name, and optionally <c>(name = value, …)</c>. A value is a number, true, false, a law, or <c>[value, …]</c>.
/// </remarks>
internal sealed class LawReader(string text)
{
    public const int MaxLength = 1 << 16;

    /// <summary>A family's functions call those of its part several times, so their cost is exponential in the depth.</summary>
    private const int MaxDepth = 8;

    private const int LongestName = 64;

    private int position;

    public static FormatException TooLong() =>
        TextValue.Fault(MaxLength, FormattableString.Invariant($"the text may have at most {MaxLength} characters"));

    public LawText Read()
    {
        if (text.Length > MaxLength)
        {
            throw TooLong();
        }

        int start = SkipSpaces();
        LawText law = Law(Name("the name of a law"), start, depth: 1);
        return SkipSpaces() == text.Length ? law : throw Expected("the end of the text");
    }

    private static bool IsLetter(char letter) => letter is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    private static bool IsDigit(char digit) => digit is >= '0' and <= '9';

    private LawText Law(string name, int start, int depth) => depth > MaxDepth
        ? throw TextValue.Fault(start, FormattableString.Invariant($"laws may be nested at most {MaxDepth} deep"))
        : new LawText(name, start, Take('(') ? Items(')', () => Argument(depth)) : []);

    private TextArgument Argument(int depth)
    {
        int start = SkipSpaces();
        string name = Name("the name of a parameter");
        int valueStart = Take('=') ? SkipSpaces() : throw Expected("'='");
        return new TextArgument(name, start, Take('[') ? new TextList(valueStart, Items(']', () => Item(depth))) : Item(depth));
    }

    private List<T> Items<T>(char closing, Func<T> read)
    {
        List<T> items = [];
        while (!Take(closing))
        {
            items.Add(items.Count == 0 || Take(',') ? read() : throw Expected($"',' or '{closing}'"));
        }

        return items;
    }

    private TextValue Item(int depth)
    {
        int start = SkipSpaces();
        bool isNegative = Take('-'), isSigned = isNegative || Take('+');
        if (SkipSpaces() == text.Length || !IsLetter(text[position]))
        {
            return Number(start, isNegative);
        }

        string word = Name("a value");
        return word.ToUpperInvariant() switch
        {
            "INFINITY" => new TextNumber(start, isNegative ? double.NegativeInfinity : double.PositiveInfinity, null),
            "NAN" => new TextNumber(start, double.NaN, null),
            _ when isSigned => throw TextValue.Fault(start, "expected a number after the sign"),
            "TRUE" => new TextFlag(start, true),
            "FALSE" => new TextFlag(start, false),
            _ => new TextLaw(start, Law(word, start, depth + 1)),
        };
    }

    private TextNumber Number(int start, bool isNegative)
    {
        int first = position, digits = SkipDigits();
        if (digits + (TakeOneOf(".") ? SkipDigits() : 0) == 0)
        {
            position = first;
            throw Expected("a value");
        }

        if (TakeOneOf("eE"))
        {
            TakeOneOf("+-");
            _ = SkipDigits() > 0 ? 0 : throw Expected("the digits of an exponent");
        }

        // Older runtimes fail on a number past the doubles, where newer ones give infinity.
        string numeral = text[first..position];
        double size = double.TryParse(numeral, NumberStyles.Float, CultureInfo.InvariantCulture, out double read)
            ? read
            : double.PositiveInfinity;
        bool isWhole = long.TryParse(
            isNegative ? "-" + numeral : numeral, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long whole);
        return new TextNumber(start, isNegative ? -size : size, isWhole && size > 0 ? whole : null);
    }

    /// <summary>Letters and digits, without the spaces among them.</summary>
    private string Name(string role)
    {
        int start = SkipSpaces();
        var name = new StringBuilder();
        while (SkipSpaces() < text.Length && (IsLetter(text[position]) || (name.Length > 0 && IsDigit(text[position]))))
        {
            name.Append(text[position++]);
        }

        return name.Length == 0 ? throw Expected(role)
            : name.Length > LongestName ? throw TextValue.Fault(start, $"this is too long for {role}")
            : name.ToString();
    }

    private bool Take(char symbol)
    {
        bool isNext = SkipSpaces() < text.Length && text[position] == symbol;
        position += isNext ? 1 : 0;
        return isNext;
    }

    /// <summary>Takes a character of a number, which holds no spaces.</summary>
    private bool TakeOneOf(string symbols)
    {
        bool isNext = position < text.Length && symbols.Contains(text[position], StringComparison.Ordinal);
        position += isNext ? 1 : 0;
        return isNext;
    }

    private int SkipDigits()
    {
        int start = position;
        while (position < text.Length && IsDigit(text[position]))
        {
            position++;
        }

        return position - start;
    }

    private int SkipSpaces()
    {
        while (position < text.Length && char.IsWhiteSpace(text[position]))
        {
            position++;
        }

        return position;
    }

    private FormatException Expected(string wanted) => TextValue.Fault(position, $"expected {wanted}, but " + (
        position == text.Length ? "the text ends"
        : text[position] is > ' ' and <= '~' ? $"found '{text[position]}'"
        : FormattableString.Invariant($"found U+{(int)text[position]:X4}")));
}
