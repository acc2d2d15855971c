namespace SamplerGen.Generator.Graph;

/// <summary>A long function of one real that is evaluated at several points. It is printed once, and called.</summary>
internal sealed class Formula
{
    /// <summary>A shorter function is written out at each point.</summary>
    private const int LeastNodes = 30;

    private Formula(string name, Value argument, Value[] results) =>
        (Name, Argument, Results, SetUp, Cost) = (name, argument, results, [.. Walk.SetUpOf(results)], Costs.Of(results));

    /// <summary>What it computes, as a word.</summary>
    public string Name { get; }

    public Value Argument { get; }

    public IReadOnlyList<Value> Results { get; }

    /// <summary>The values of the call that it reads.</summary>
    public Value[] SetUp { get; }

    public int Cost { get; }

    /// <summary>
    /// The same function, which is a call wherever that pays. A call has no vector form, so it is only for the set-up and for
    /// the variables of loops.
    /// </summary>
    /// <param name="name">What it computes.</param>
    /// <param name="readsAll">Whether every use reads every result. If not, each must need most of a call's work.</param>
    /// <param name="function">The function.</param>
    public static Func<Value, Value[]> Shared(string name, bool readsAll, Func<Value, Value[]> function)
    {
        // Running the function may add preconditions, which each graph must have.
        Dictionary<GraphBuilder, Formula?> formulas = [];
        Formula? In(GraphBuilder graph) => formulas.TryGetValue(graph, out Formula? known) ? known
            : formulas[graph] = graph.InNewScope(() =>
            {
                Value x = Recipe.Name("x", new Value(new Variable(Kind.Real, graph.Scope)));
                var made = new Formula(name, x, function(x));
                return made.IsWorthCalling(readsAll) ? made : null;
            });

        return x => x is { IsConstant: false, Kind: Kind.Real } && In(GraphBuilder.Current) is { } called
            ? ((FormulaCall)GraphBuilder.Current.Share(called, [x], () => new FormulaCall(called, x)).Node!).Outputs
            : function(x);
    }

    /// <summary>A loop stays in the caller's graph, where recipes look for it, and so does a user's function.</summary>
    private bool IsWorthCalling(bool readsAll)
    {
        List<Node> body = Walk.Reachable(Results, node => node.Scope.Depth == 0).FindAll(node => node.Scope.Depth > 0);
        return (body.Count >= LeastNodes || body.Exists(node => node is FormulaCall))
            && (readsAll || Results.All(result => Costs.Of([result]) is > Costs.Dear and var alone && 4 * Cost <= 5 * alone))
            && Array.TrueForAll(SetUp, value => value.Kind.IsNumber || value.Kind == Kind.Mask)
            && !body.Exists(node => node is CountedLoop or UserCall or { BufferLength: not null });
    }
}
