using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Generator.Printing;

/// <summary>Constants and identifiers, as C# writes them.</summary>
internal static class Literals
{
    public static string Quote(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Identifier(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    /// <param name="x">The constant.</param>
    /// <param name="isShort">Whether to look for a shorter form, which is not worth the time in a table.</param>
    public static string Of(Value x, bool isShort = true)
    {
        if (x.Kind is Kind.Single or Kind.Word)
        {
            return NarrowCode.Literal(x);
        }

        if (x.Kind != Kind.Real)
        {
            return x.Kind == Kind.Mask ? Numeral(x)
                : x.Integer switch { long.MinValue => "long.MinValue", long.MaxValue => "long.MaxValue", _ => Numeral(x) };
        }

        if (double.IsNaN(x.Real) || double.IsInfinity(x.Real))
        {
            return x.Real > 0 ? "double.PositiveInfinity" : x.Real < 0 ? "double.NegativeInfinity" : "double.NaN";
        }

        string text = isShort ? Numerals.Plain(x.Real) : Numerals.InFull(x.Real);
        return text.IndexOfAny(['.', 'E']) < 0 ? text + ".0" : text;
    }

    /// <summary>What a <see cref="Literal"/> holds, or an element of that.</summary>
    public static string Of(object constant, TypeNames types) => constant switch
    {
        string text => Quote(text),
        ulong word => $"0x{word.ToString("X16", CultureInfo.InvariantCulture)}",
        uint word => Of(Value.OfWord(word)),
        float single => Of(Value.OfSingle(single)),
        int index => Numerals.Plain(index),
        long integer => Of(integer),
        double real => Of(real, isShort: false),
        Ratio ratio when !IsWord(ratio.Numerator) || !IsWord(ratio.Denominator) =>
            $"{types.Of(Kind.Fraction)}.Parse(\"{ratio}\")",
        Ratio { Denominator.IsOne: true } ratio => ratio.ToString(),
        _ => $"new {types.Of(Kind.Fraction)}({constant.ToString().Replace("/", ", ")})",
    };

    private static bool IsWord(BigInteger integer) => BigInteger.Abs(integer) <= long.MaxValue;
}
