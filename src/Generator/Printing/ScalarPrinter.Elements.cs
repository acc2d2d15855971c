using SamplerGen.Generator.Planning;

namespace SamplerGen.Generator.Printing;

// Loops over the spans that have an element for each draw.
internal sealed partial class ScalarPrinter
{
    /// <summary>Evaluates before such a loop what every pass would compute alike.</summary>
    /// <param name="values">What a pass computes.</param>
    /// <param name="outputs">The spans that it writes.</param>
    public void HoistFromElements(IReadOnlyList<Value> values, IReadOnlyList<string> outputs)
    {
        static bool IsShared(Node node) => node is { Scope.Depth: 0, ReadsElement: false };
        static bool MayBeOverwritten(Value value) =>
            Walk.Reachable([value])
                .Exists(node => node is Input { IsReference: true } or Input { Kind: Kind.Reals or Kind.Opaque });

        // A branch of the set-up may be there to keep bad arguments from what is in it.
        HashSet<Node> certain = [.. Walk.Along(values, node =>
            IsShared(node) ? [] : node is Choice { Scope.Depth: 0 } choice ? [choice.Selector] : node.Inputs)];
        foreach (Value value in Walk.Frontier(values, IsShared).Where(each => each.Node is not (TableReference or Literal)))
        {
            if (outputs.Count > 0 && MayBeOverwritten(value))
            {
                BindForFunctions(value, outputs);
            }
            else if (certain.Contains(value.Node!))
            {
                Bind(value);
            }
        }

        foreach (Node node in Walk.Reachable(values, IsBound).Where(node => node.BufferLength is { ReadsElement: false }))
        {
            if (!IsBound(node))
            {
                BufferOf(node);
            }
        }
    }

    /// <summary>Prints a loop that begins by reading the elements that its values need, so that it may write over them.</summary>
    public void ForEachElement(
        string header, string index, IEnumerable<ElementSpan> spans, IReadOnlyList<Value> values, Action body)
    {
        HashSet<Node> read = [.. Walk.Reachable(values)];
        Braces(header, () =>
        {
            foreach ((Parsing.MethodParameter span, Value element) in spans.Where(each => read.Contains(each.Element.Node!)))
            {
                Assign(element, $"{span.Identifier}[{index}]", $"own{Names.Capital(span.Name)}");
            }

            body();
        });
        foreach (Node node in buffers.Keys.Where(node => node.BufferLength!.Value.ReadsElement).ToArray())
        {
            buffers.Remove(node);
        }
    }

    /// <summary>Prints a check whose exception names an element of a span.</summary>
    public void CheckElement(Precondition precondition, Parsing.MethodParameter span, string index)
    {
        Out.Braces(
            $"if ({Negated(precondition.Condition)})",
            () => BadArguments.OutOfRangeAt(Context, span, precondition.Message, index));
        Out.Gap();
    }
}
