using System.Globalization;

namespace SamplerGen.CompilerServices;

/// <summary>A piece of a parser's text, with the index at which it starts.</summary>
internal abstract record TextValue(int Position)
{
    public static FormatException Fault(int position, string problem) =>
        new(FormattableString.Invariant($"At position {position}: {problem}."));

    /// <summary>Digits that give the same double when they are read.</summary>
    public static string Numeral(double x)
    {
        // Mono's shortest form is sometimes a digit short.
        string shortest = x.ToString("R", CultureInfo.InvariantCulture);
        return double.TryParse(shortest, NumberStyles.Float, CultureInfo.InvariantCulture, out double read) && read.Equals(x)
            ? shortest
            : x.ToString("G17", CultureInfo.InvariantCulture);
    }
}

/// <summary>A number. One that is written as an integer keeps its last digits.</summary>
internal sealed record TextNumber(int Position, double Real, long? Whole) : TextValue(Position)
{
    public override string ToString() => Whole?.ToString(CultureInfo.InvariantCulture) ?? Numeral(Real);
}

internal sealed record TextFlag(int Position, bool IsSet) : TextValue(Position)
{
    public override string ToString() => IsSet ? "true" : "false";
}

internal sealed record TextList(int Position, List<TextValue> Items) : TextValue(Position)
{
    public override string ToString() => $"[{string.Join(", ", Items)}]";
}

internal sealed record TextLaw(int Position, LawText Law) : TextValue(Position)
{
    public override string ToString() => Law.ToString();
}

/// <summary>A parameter's name, where that starts, and its value.</summary>
internal sealed record TextArgument(string Name, int Position, TextValue Value);
