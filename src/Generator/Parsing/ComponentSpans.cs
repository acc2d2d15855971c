using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Parsing;

/// <summary>Whether a law, or one of its parts, has a parameter that a run-time name supplies.</summary>
internal delegate bool TakesName(LawSpec law, string name);

/// <summary>Tells the spans that a Fill writes, one for each component, from those that it reads.</summary>
internal static class ComponentSpans
{
    /// <summary>The last span is always written. So is each <c>Span</c> before it, back to one that is a parameter.</summary>
    public static Form Split(Form form, IMethodSymbol method, Func<string, bool> isParameter, Compilation compilation)
    {
        if (form.Span is null)
        {
            return form;
        }

        int others = method.Parameters.Reverse().Skip(1)
            .TakeWhile(
                each => each.Type is INamedTypeSymbol { Arity: 1 } && each.Type.Is("System", "Span") && !isParameter(each.Name))
            .Count();
        if (others == 0)
        {
            return form;
        }

        IParameterSymbol[] spans = [.. method.Parameters.Skip(method.Parameters.Length - others - 1)];
        NumberResult[] types = [.. spans.Select(span => ElementOf(span, method, compilation))];
        string name = $"({string.Join(", ", types.Select(type => $"Span<{type.Type}>"))})";
        return form with
        {
            Parameters = [.. form.Parameters.Take(form.Parameters.Count - others)],
            Result = new CompositeResult(name, IsTuple: true, [[.. types.Select(type => type.Number)]]),
            ComponentSpans = [.. spans.Zip(types, (span, type) => new OutputSpan(span.Identifier(), type.Type))],
        };
    }

    private static NumberResult ElementOf(IParameterSymbol span, IMethodSymbol method, Compilation compilation) =>
        ResultParser.Parse(((INamedTypeSymbol)span.Type).TypeArguments[0], method, compilation) as NumberResult
        ?? throw new RefusalException(
            Rules.WrongResultType,
            Site.Parameter(span.Name),
            $"'{span.Name}' is {span.Type.ToDisplayString()}, but the last spans name no parameter, so each is filled with one "
                + "component, and must hold a type of number that a sampler can return");
}
