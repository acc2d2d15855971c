namespace SamplerGen.Generator.Graph;

/// <summary>Tells functions of a real apart by their graphs, without evaluating or printing them.</summary>
internal static class Fingerprints
{
    /// <summary>Every node that some values are computed from, with the variables and formulas that structures own.</summary>
    public static List<Node> NodesOf(IEnumerable<Value> values) => Walk.Along(values, Parts);

    /// <summary>A hash of what some values compute; null if they read anything but <paramref name="argument"/>.</summary>
    public static string? Of(IReadOnlyList<Value> values, Value argument)
    {
        List<Node> nodes = NodesOf(values);
        if (nodes.Exists(node => node != argument.Node && node is Input or Literal or UserCall or { IsRandom: true }))
        {
            return null;
        }

        Dictionary<Node, int> numbers = Enumerable.Range(0, nodes.Count).ToDictionary(i => nodes[i]);
        string Word(Value value) => value.Node is { } node ? $"#{Numerals.Plain(numbers[node])}"
            : value.Kind + Numerals.Plain(value.IsInteger ? value.Integer : BitConverter.DoubleToInt64Bits(value.Real));
        string List(IEnumerable<Value> items) => $"({string.Join(",", items.Select(Word))})";
        string Head(Node node) => node switch
        {
            Operation operation => operation.Operator.ToString(),
            Invocation call => $"{call.Function.Home}.{call.Function.Name}",
            Output output => Numerals.Plain(output.Index),
            TableReference list => List(list.Table.Items),
            _ => node.GetType().Name,
        };

        return StableHash.Of(List(values) + string.Concat(nodes.Select(node => Head(node) + List(Parts(node)))));
    }

    private static IReadOnlyList<Value> Parts(Node node) => node switch
    {
        CountedLoop loop => [.. loop.Inputs, loop.Body.Index, .. loop.Body.State],
        FormulaCall call => [.. call.Inputs, call.Formula.Argument, .. call.Formula.Results],
        _ => node.Inputs,
    };
}
