using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning.Objects;

/// <summary>A parameter as a parser reads it from the text, and passes it on. It is required unless it has a default.</summary>
internal sealed record ParsedParameter(string Name, MethodParameter Argument, Value? Default)
{
    /// <summary>How a form lists it.</summary>
    public string Word => Default is null ? Name : $"[{Name}]";
}

/// <summary>One class of a parsed law.</summary>
/// <param name="Choices">The alternative and optional parameters that the text must give.</param>
/// <param name="Adjustments">The location and the bounds, one of which the text must give, if the class has them.</param>
/// <param name="Parameters">What the class takes.</param>
/// <param name="Law">Its declaration.</param>
/// <param name="Draws">Its draw.</param>
internal sealed record ParsedVariant(
    string[] Choices, string[] Adjustments, ParsedParameter[] Parameters, LawSpec Law, Plan Draws);

/// <summary>How a natural pair, which is the first two of these parameters, becomes the law's own.</summary>
internal sealed record ParsedPair(
    ParsedParameter[] Parameters, IReadOnlyList<Precondition> Checks, (string Name, Value Value)[] Derived);

/// <summary>A law that a parser offers.</summary>
/// <param name="Name">The member of the <c>Distribution</c> enum.</param>
/// <param name="Result">What it draws. If that is not what the parser's objects do, it serves only as a part.</param>
/// <param name="Variants">Its classes. The first whose conditions the text meets is the right one.</param>
/// <param name="Pairs">Its natural pairs.</param>
internal sealed record ParsedLaw(string Name, ResultType Result, ParsedVariant[] Variants, ParsedPair[] Pairs)
{
    public bool TakesParts => Variants.Any(variant => variant.Parameters.Any(each => each.Argument.Shape is not null));

    public bool CanBePart => Result is NumberResult { Number: <= NumberType.Int32 } or ArrayResult { Number: NumberType.Double };

    /// <summary>The sets of parameters that the text may give, the plainest first.</summary>
    public IEnumerable<string> Forms
    {
        get
        {
            ParsedVariant[] widest =
                [.. Variants.GroupBy(variant => string.Join(" ", variant.Choices), (_, alike) => alike.First()).Reverse()];
            IEnumerable<string> adjustments = widest[0].Adjustments.Select(name => $"[{name}]");
            return widest.Select(variant => variant.Parameters.Select(each => each.Word))
                .Concat(Pairs.Select(pair => pair.Parameters.Select(each => each.Word).Concat(adjustments)))
                .Select(words => string.Join(" ", words));
        }
    }
}
