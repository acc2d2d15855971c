namespace SamplerGen.Generator.Graph;

/// <summary>Traversals of the graph. Their order depends on the graph alone, so the output is reproducible.</summary>
internal static class Walk
{
    /// <summary>
    /// Every node that <paramref name="roots"/> reach, once each, without going below a leaf or into a routine.
    /// </summary>
    public static List<Node> Reachable(IEnumerable<Value> roots, Func<Node, bool>? isLeaf = null) =>
        Along(roots, node => isLeaf?.Invoke(node) == true ? [] : node.Inputs);

    /// <summary>Every node that <paramref name="roots"/> reach, those in routines included.</summary>
    public static List<Node> Everything(IEnumerable<Value> roots) => Along(roots, Within);

    /// <summary>A node's inputs, or the results of the routine that it calls.</summary>
    public static IReadOnlyList<Value> Within(Node node) => node is RoutineCall call ? call.Routine.Results : node.Inputs;

    /// <summary>The leaves that <paramref name="roots"/> reach first.</summary>
    public static List<Value> Frontier(IEnumerable<Value> roots, Func<Node, bool> isLeaf) =>
        [.. Reachable(roots, isLeaf).Where(isLeaf).Select(node => new Value(node))];

    /// <summary>The values of the call that a draw reads. Tables and literals are known everywhere, and so left out.</summary>
    public static IEnumerable<Value> SetUpOf(IEnumerable<Value> draw) =>
        Frontier(draw, node => node.Scope.Depth == 0).Where(value => value.Node is not (TableReference or Literal));

    /// <summary>The nodes that are reached by following <paramref name="next"/>, depth first and from the left.</summary>
    public static List<Node> Along(IEnumerable<Value> roots, Func<Node, IReadOnlyList<Value>> next)
    {
        List<Node> found = [];
        HashSet<Node> seen = [];
        Stack<Value> pending = new(roots.Reverse());
        while (pending.Count > 0)
        {
            if (pending.Pop().Node is not { } node || !seen.Add(node))
            {
                continue;
            }

            found.Add(node);
            IReadOnlyList<Value> inputs = next(node);
            for (int i = inputs.Count - 1; i >= 0; i--)
            {
                pending.Push(inputs[i]);
            }
        }

        return found;
    }
}
