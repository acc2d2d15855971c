namespace SamplerGen.Generator.Graph;

/// <summary>Traversals of the graph. Their order depends on the graph alone, so the output is reproducible.</summary>
internal static class Walk
{
    /// <summary>Every node that <paramref name="roots"/> reach, once each, without going below a leaf.</summary>
    public static List<Node> Reachable(IEnumerable<Value> roots, Func<Node, bool>? isLeaf = null)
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
            for (int i = isLeaf?.Invoke(node) == true ? -1 : node.Inputs.Count - 1; i >= 0; i--)
            {
                pending.Push(node.Inputs[i]);
            }
        }

        return found;
    }

    /// <summary>The leaves that <paramref name="roots"/> reach first.</summary>
    public static List<Value> Frontier(IEnumerable<Value> roots, Func<Node, bool> isLeaf) =>
        [.. Reachable(roots, isLeaf).Where(isLeaf).Select(node => new Value(node))];
}
