using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>A span that has an element for each draw, and the input that stands for that element in the graph.</summary>
internal sealed record ElementSpan(MethodParameter Span, Value Element);

/// <summary>Reads the spans that a Fill has in place of numbers.</summary>
internal sealed class ElementArguments
{
    private readonly List<ElementSpan> spans = [];

    public IReadOnlyList<ElementSpan> Spans => spans;

    /// <summary>The element, or null unless a list of numbers is given for a number.</summary>
    public Argument? Read(MethodParameter argument, Parameter parameter) =>
        parameter.Kind == ParameterKind.Number && argument is { IsList: true, Number: < NumberType.Boolean }
            ? Read(argument, argument.Number <= NumberType.Single ? Kind.Real : Kind.Integer)
            : null;

    /// <summary>The same for an error-bounded law, and elements that a double might round.</summary>
    public Argument? ReadFiner(MethodParameter argument, Parameter parameter) =>
        parameter is { Kind: ParameterKind.Number, Domain: not { IsInteger: true } }
        && argument is { Element: ShortNames.Ratio } or { IsList: true, Number: NumberType.Int64 }
            ? Read(argument, Kind.Fraction)
            : null;

    private Argument Read(MethodParameter argument, Kind kind)
    {
        if (spans.Find(each => each.Span == argument && each.Element.Kind == kind) is not { } span)
        {
            // This checks an array for null.
            RunTimeArguments.Input(argument, Kind.Opaque);
            spans.Add(span = new ElementSpan(argument, new Value(new Input(kind, argument.Name) { ReadsElement = true })));
        }

        bool isSingle = argument.Number == NumberType.Single;
        return new Argument { Value = span.Element, RunTimeName = argument.Name, IsSingle = isSingle };
    }
}
