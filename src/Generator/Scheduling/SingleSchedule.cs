namespace SamplerGen.Generator.Scheduling;

/// <summary>
/// A Fill in single precision: one fused pass from the lanes' words to floats or words. Each of the eight lanes serves two
/// draws of a row, with the low and the high halves of its words.
/// </summary>
/// <param name="Halves">The random inputs of one draw, in the order in which a lane's words go to them.</param>
/// <param name="Loads">What the pass reads that is computed from an element of a span, one by one, before it.</param>
/// <param name="Outputs">What the pass makes. The results are assembled from these.</param>
internal sealed record SingleSchedule(Value[] Halves, Value[] Loads, Value[] Outputs)
{
    /// <summary>How many draws a row holds.</summary>
    public const int Row = 2 * BlockLayout.Lanes;

    /// <summary>The fewest draws that pay for forking the lanes. It shapes the stream.</summary>
    public const int ShortestSpan = 2 * Row;

    /// <summary>Null if the draw has a part that no lane can compute.</summary>
    public static SingleSchedule? For(IReadOnlyList<Value> draw)
    {
        Dictionary<Node, bool> known = [];
        bool IsLanewise(Node node) => known.TryGetValue(node, out bool answer) ? answer : known[node] = IsHalf(node)
            || (node is TableEntry or NarrowOperation { Operator: < NarrowOperator.HighHalf } && node.Inputs.All(IsAvailable));
        bool IsAvailable(Value value) => !Varies(value) || IsLanewise(value.Node!) || (!value.IsPerDraw && FitsLane(value.Kind));
        bool IsOutput(Node node) => node.Scope.Depth == 1 && FitsLane(node.Kind) && IsLanewise(node);

        Value[] outputs = [.. Walk.Frontier(draw, IsOutput)];
        if (outputs.Length == 0
            || Walk.Reachable(draw, IsOutput).Exists(node => node.IsRandom || node is Input { ReadsElement: true }))
        {
            return null;
        }

        List<Value> leaves = Walk.Frontier(outputs, node => IsHalf(node) || !Varies(new Value(node)) || !IsLanewise(node));
        return new SingleSchedule(
            [.. leaves.Where(leaf => leaf.IsPerDraw)], [.. leaves.Where(leaf => !leaf.IsPerDraw && leaf.ReadsElement)], outputs);
    }

    /// <summary>Whether a value differs from lane to lane.</summary>
    public static bool Varies(Value value) => value.IsPerDraw || value.ReadsElement;

    /// <summary>The values of the call that some values read, other than through those that are given.</summary>
    public static Value[] SetUpOf(IEnumerable<Value> values, IEnumerable<Value> given)
    {
        HashSet<Node?> leaves = [.. given.Select(value => value.Node)];
        List<Value> read = Walk.Frontier(values, node => leaves.Contains(node) || !Varies(new Value(node)));
        return [.. Walk.SetUpOf(read.Where(value => !leaves.Contains(value.Node)))];
    }

    private static bool IsHalf(Node node) =>
        node is NarrowOperation { Operator: NarrowOperator.HighHalf or NarrowOperator.LowHalf };

    private static bool FitsLane(Kind kind) => kind is Kind.Single or Kind.Word;
}
