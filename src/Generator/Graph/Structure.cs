namespace SamplerGen.Generator.Graph;

/// <summary>A loop or a branch. Its results are read through <see cref="Outputs"/>.</summary>
internal abstract class Structure : Node
{
    protected Structure(Scope enclosing, IEnumerable<Kind> results, Value[] inputs, bool repeatsDraws = false)
        : base(Kind.Nothing, enclosing, inputs)
    {
        Enclosing = enclosing;
        IsRandom = repeatsDraws || Walk.Reachable(inputs, node => !Contains(node)).Any(node => node.IsRandom && Contains(node));
        if (!IsRandom)
        {
            Scope = Scope.Of(Walk.Frontier(inputs, node => !Contains(node)));
        }

        Outputs = [.. results.Select((kind, index) => new Value(new Output(this, kind, index)))];
    }

    /// <summary>The scope that the recipe was in when it made this structure.</summary>
    public Scope Enclosing { get; }

    public override bool IsRandom { get; }

    public Value[] Outputs { get; }

    /// <summary>The inputs that every evaluation reads, as opposed to those in a branch or behind a squeeze.</summary>
    public abstract IEnumerable<Value> CertainInputs { get; }

    /// <summary>Whether <paramref name="node"/>, one of the nodes that this one reaches, belongs to its body.</summary>
    public bool Contains(Node node) => node.Scope.Depth > Enclosing.Depth;
}

/// <summary>One result of a <see cref="Structure"/>.</summary>
internal sealed class Output(Structure owner, Kind kind, int index) : Node(kind, owner.Scope, [new Value(owner)])
{
    public Structure Owner => owner;

    public int Index => index;
}

/// <summary>An accept test. Where the cheap <paramref name="Squeeze"/> holds, the condition is not evaluated.</summary>
internal sealed record AcceptTest(Value Condition, Value Squeeze);

/// <summary>How many attempts in a row may fail before the sampler throws, and what it then says.</summary>
internal sealed record AttemptLimit(long Attempts, string Message);

/// <summary>Repeats its body until every test passes.</summary>
internal sealed class RejectionLoop(Scope enclosing, IReadOnlyList<AcceptTest> tests, Value[] results, AttemptLimit? limit)
    : Structure(
        enclosing,
        results.Select(result => result.Kind),
        [.. tests.SelectMany(test => new[] { test.Squeeze, test.Condition }), .. results],
        repeatsDraws: true)
{
    public IReadOnlyList<AcceptTest> Tests => tests;

    public IReadOnlyList<Value> Results => results;

    public AttemptLimit? Limit => limit;

    public override IEnumerable<Value> CertainInputs =>
        tests.Select(test => test.Squeeze.IsFalse ? test.Condition : test.Squeeze).Concat(results);
}

/// <summary>Evaluates one branch: the first if a mask is true and otherwise the second, or the one that an index names.</summary>
internal sealed class Choice(Scope enclosing, Value selector, Value[][] branches)
    : Structure(enclosing, branches[0].Select(result => result.Kind), [selector, .. branches.SelectMany(branch => branch)])
{
    public Value Selector => selector;

    public IReadOnlyList<Value[]> Branches => branches;

    /// <summary>Whether its first branch is nearly always taken, and does no harm where it is not wanted.</summary>
    public bool HasUsualBranch { get; set; }

    public override IEnumerable<Value> CertainInputs => [selector];
}

/// <summary>The whole of a branch that is a <see cref="Graph.Routine"/>.</summary>
internal sealed class RoutineCall(Scope enclosing, Routine routine)
    : Structure(enclosing, routine.Results.Select(result => result.Kind), routine.SetUp, repeatsDraws: true)
{
    public Routine Routine => routine;

    public override IEnumerable<Value> CertainInputs => Inputs;
}

/// <summary>The results of a <see cref="Graph.Formula"/> at a point.</summary>
internal sealed class FormulaCall(Formula formula, Value x)
    : Structure(x.Node!.Scope, formula.Results.Select(result => result.Kind), [x, .. formula.SetUp])
{
    public Formula Formula => formula;

    public override IEnumerable<Value> CertainInputs => Inputs;
}

/// <summary>The variables of a <see cref="CountedLoop"/>, and what one pass makes of them.</summary>
internal sealed record LoopBody(Value Index, Value[] State, Value GoesOn, Value[] Next, Value? Element);

/// <summary>
/// Runs its body a number of times, or until it stops going on. Its outputs are the final state, then the array of elements
/// if it has one.
/// </summary>
internal sealed class CountedLoop(Scope enclosing, Value count, Value[] initial, LoopBody body)
    : Structure(enclosing, ResultKinds(body), [count, .. initial, body.GoesOn, .. body.Next, .. Elements(body)])
{
    public Value Count => count;

    public IReadOnlyList<Value> Initial => initial;

    public LoopBody Body => body;

    /// <summary>Whether the recipe sets no bound on its length, so that the compiler must not try to run it.</summary>
    public bool IsOfAnyLength { get; init; }

    public override IEnumerable<Value> CertainInputs => Inputs;

    private static Value[] Elements(LoopBody body) => body.Element is { } element ? [element] : [];

    private static IEnumerable<Kind> ResultKinds(LoopBody body) =>
        body.State.Select(variable => variable.Kind).Concat(Elements(body).Select(element => element.Kind.List));
}
