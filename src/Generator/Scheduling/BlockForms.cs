namespace SamplerGen.Generator.Scheduling;

/// <summary>How a node is computed for a block of draws.</summary>
internal enum BlockForm
{
    /// <summary>It yields a block by itself.</summary>
    Bulk,
    Lanewise,
    OneByOne,
}

/// <summary>Sorts the nodes of a graph by their <see cref="BlockForm"/>.</summary>
internal sealed class BlockForms
{
    /// <summary>Each branch that is drawn in bulk costs a pass over the picks, so a switch is quicker for more.</summary>
    private const int MaxPools = 16;

    private readonly Dictionary<Node, BlockForm> known = [];

    /// <summary>
    /// Whether the draws that need a branch, or another attempt, are packed into blocks of their own. That changes the order
    /// of the draws, so it is only for a Fill that has an element for each.
    /// </summary>
    public bool Packs { get; init; }

    public BlockForm this[Node node] => known.TryGetValue(node, out BlockForm form) ? form : known[node] = Find(node);

    /// <summary>
    /// What a loop adds up, if it is a plain sum of draws that depend on nothing else that is drawn or counted.
    /// </summary>
    public static Value? TermOf(CountedLoop loop) =>
        loop is
        {
            IsRandom: true, Count.IsInteger: true, Initial: [var initial],
            Body: { Element: null, GoesOn.IsTrue: true } body
        }
        && initial.Equals(0.0)
        && body.Next[0].Node is Operation { Operator: Operator.Add, Inputs: [var sum, var term] }
        && sum.Equals(body.State[0])
        && IsSelfContained(loop, [term])
        && !Walk.Reachable([term]).Exists(node => node == body.Index.Node || node == sum.Node)
            ? term
            : (Value?)null;

    /// <summary>
    /// Whether a choice is rare or draws only in its second branch, and its first is lanewise work on what its test reads.
    /// </summary>
    public static bool IsLopsided(Choice choice)
    {
        static IEnumerable<Value> Sources(Value value) =>
            Walk.Frontier([value], node => node.Scope.Depth == 0 || !IsLanewise(node)).Where(each => each.IsPerDraw);

        return choice is { Selector.Kind: Kind.Mask, Branches: [[{ IsPerDraw: true } usual], _] }
            && (choice.IsRandom || choice.HasUsualBranch)
            && !Sources(usual).Except(Sources(choice.Selector)).Any();
    }

    /// <summary>Whether a node is a choice or a rejection loop that only packing can make in bulk.</summary>
    public static bool NeedsPacking(Node node) =>
        node is RejectionLoop or Choice { Branches.Count: <= MaxPools }
        && node.Inputs.Any(input => input.IsPerDraw) && !IsBulk(node);

    /// <summary>Whether a draw has some part that is made in bulk, and only numbers pass between its parts.</summary>
    public bool Suit(IReadOnlyList<Value> draw) =>
        Has(draw, node => node is { Scope.Depth: 1, IsRandom: true } && this[node] == BlockForm.Bulk);

    /// <summary>The same for a function of a point, some of which must be lanewise.</summary>
    public bool SuitFunction(Value result) => Has([result], node => this[node] == BlockForm.Lanewise);

    private static bool Has(IReadOnlyList<Value> values, Predicate<Node> gain)
    {
        List<Node> nodes = Walk.Along(values, node => node.Scope.Depth == 0 ? [] : Walk.Within(node))
            .FindAll(node => node.Scope.Depth > 0);
        return nodes.Exists(gain)
            && nodes.TrueForAll(node => node.BufferLength is null && (node is not (Output or Invocation) || node.Kind.IsNumber));
    }

    private static bool IsLanewise(Node node) =>
        node is Operation { Operator: <= Operator.Select } or Invocation { IsRandom: false, Function.IsLanewise: true };

    private static bool IsSelfContained(Structure structure, IEnumerable<Value> body) =>
        Walk.Frontier(body, node => !structure.Contains(node)).TrueForAll(value => !value.IsPerDraw);

    private static bool IsBulk(Node node) => node switch
    {
        Invocation { IsRandom: true, Function.IsLanewise: true } => node.Inputs.All(input => !input.IsPerDraw),
        RejectionLoop loop => loop.Inputs.Any(input => input.IsPerDraw) && IsSelfContained(loop, loop.Inputs),
        CountedLoop loop => TermOf(loop) is not null,
        Choice { Selector.IsPerDraw: false } => true,
        Choice { Selector.IsInteger: true, IsRandom: true, Branches.Count: <= MaxPools } choice =>
            IsSelfContained(choice, choice.Inputs.Skip(1)),
        _ => false,
    };

    private BlockForm Find(Node node) =>
        node is Output output ? this[output.Owner]
        : IsBulk(node) || (Packs && NeedsPacking(node)) ? BlockForm.Bulk
        : IsLanewise(node) ? BlockForm.Lanewise
        : BlockForm.OneByOne;
}
