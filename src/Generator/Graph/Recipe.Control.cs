namespace SamplerGen.Generator.Graph;

internal static partial class Recipe
{
    /// <summary>Repeats <paramref name="attempt"/> until it meets its requirements.</summary>
    /// <param name="attempt">Draws a candidate.</param>
    /// <param name="limit">Needed where acceptance rests on the user's input, and could be too rare to wait for.</param>
    public static Value Rejection(Func<Attempt, Value> attempt, AttemptLimit? limit = null) =>
        Rejection(each => new[] { attempt(each) }, limit)[0];

    /// <inheritdoc cref="Rejection(Func{Attempt, Value}, AttemptLimit?)"/>
    public static Value[] Rejection(Func<Attempt, Value[]> attempt, AttemptLimit? limit = null)
    {
        GraphBuilder graph = GraphBuilder.Current;
        var tests = new Attempt();
        Value[] results = graph.InNewScope(() => attempt(tests));
        return tests.Tests.Count == 0 ? attempt(tests) : new RejectionLoop(graph.Scope, tests.Tests, results, limit).Outputs;
    }

    /// <summary>
    /// Evaluates one branch. On a constant the other branch leaves no trace, and on a run-time argument this is an
    /// <c>if</c>. On a per-draw condition Fill runs it as scalar code, so prefer <see cref="Select"/> unless a branch is rare.
    /// </summary>
    public static Value Choose(Value condition, Func<Value> whenTrue, Func<Value> whenFalse) =>
        condition.IsConstant
            ? (condition.IsTrue ? whenTrue() : whenFalse())
            : Branch(condition, [new(() => [whenTrue()]), new(() => [whenFalse()])])[0];

    /// <inheritdoc cref="Choose(Value, Func{Value}, Func{Value})"/>
    public static Value[] Choose(Value condition, Func<Value[]> whenTrue, Func<Value[]> whenFalse) =>
        condition.IsConstant ? (condition.IsTrue ? whenTrue() : whenFalse()) : Branch(condition, [new(whenTrue), new(whenFalse)]);

    /// <summary>
    /// As <c>Choose</c>, for a lanewise branch that is nearly always taken. Over a span it runs in vectors whatever the
    /// condition, and a block in which that fails anywhere is done again one by one.
    /// </summary>
    public static Value Usually(Value condition, Func<Value> usual, Func<Value> rare)
    {
        Value result = Choose(condition, usual, rare);
        if (!condition.IsConstant && result.Node is Output { Owner: Choice choice })
        {
            choice.HasUsualBranch = true;
        }

        return result;
    }

    /// <summary>
    /// Evaluates the branch that an integer names. Fill draws each branch in bulk, as often as it was picked, provided that
    /// no branch reads a draw made outside it.
    /// </summary>
    public static Value Pick(Value index, IReadOnlyList<Func<Value>> branches) =>
        Pick(index, [.. branches.Select(branch => (Func<Value[]>)(() => [branch()]))])[0];

    /// <inheritdoc cref="Pick(Value, IReadOnlyList{Func{Value}})"/>
    public static Value[] Pick(Value index, IReadOnlyList<Func<Value[]>> branches) =>
        Pick(index, [.. branches.Select(branch => new Arm(branch))]);

    /// <inheritdoc cref="Pick(Value, IReadOnlyList{Func{Value}})"/>
    public static Value[] Pick(Value index, IReadOnlyList<Arm> arms) =>
        index.IsConstant ? arms[(int)index.Integer].Draw() : arms.Count == 1 ? arms[0].Draw() : Branch(index, arms);

    private static Value[] Branch(Value selector, IReadOnlyList<Arm> arms)
    {
        GraphBuilder graph = GraphBuilder.Current;
        (Routine? Routine, IReadOnlyList<Value> Results)[] branches =
        [
            .. arms.Select(arm => arm.Shared is { } shared && graph.RoutineOf(shared, arm.Draw) is { } routine
                ? (routine, routine.Results)
                : ((Routine?)null, graph.InNewScope(arm.Draw))),
        ];
        if (branches.All(
            each => each.Results.All(result => result.IsConstant) && each.Results.SequenceEqual(branches[0].Results)))
        {
            return [.. branches[0].Results];
        }

        Value Unify(Value result, int slot) => branches.All(other => other.Results[slot].IsInteger) ? result : ToReal(result);
        Value[] Results(Routine? routine, IReadOnlyList<Value> results) => routine is null
            ? [.. results.Select(Unify)]
            : graph.InNewScope(() => new RoutineCall(graph.Scope, routine.Converted(Unify)).Outputs);

        return new Choice(graph.Scope, selector, [.. branches.Select(each => Results(each.Routine, each.Results))]).Outputs;
    }
}
