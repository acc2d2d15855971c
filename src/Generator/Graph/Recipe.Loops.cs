namespace SamplerGen.Generator.Graph;

// A loop is unrolled when it is short, and folded when it computes on constants. Otherwise it is printed as a loop.
internal static partial class Recipe
{
    /// <summary>The longest loop that is unrolled, and so the greatest dimension that Fill vectorises.</summary>
    public const int UnrollLimit = 16;

    private const int FoldLimit = 1 << 21;

    /// <summary>The sum of <paramref name="term"/> at 0, 1, … below <paramref name="count"/>.</summary>
    public static Value Sum(Value count, Func<Value, Value> term) =>
        Name("sum", Fold(count, 0.0, (i, sum) => Plus(sum, ToReal(term(i)))));

    /// <summary>Carries a value through <paramref name="count"/> steps. A real state must start as a real: 0.0, not 0.</summary>
    public static Value Fold(Value count, Value initial, Func<Value, Value, Value> step) =>
        Fold(count, [initial], (i, state) => [step(i, state[0])])[0];

    /// <inheritdoc cref="Fold(Value, Value, Func{Value, Value, Value})"/>
    public static Value[] Fold(Value count, Value[] initial, Func<Value, Value[], Value[]> step) =>
        Repeat(count, initial, (i, state) => (null, step(i, state))).Final;

    /// <summary>As <c>Fold</c>, but never unrolled: for a step that may hold such loops itself, and would multiply.</summary>
    public static Value FoldInLoop(Value count, Value initial, Func<Value, Value> step) =>
        Loop(count, [initial], _ => true, (_, state) => (null, [step(state[0])]), isOfAnyLength: true).Final[0];

    /// <summary>As <c>Fold</c>, and also collects an element from each step. The count must not change within a call.</summary>
    public static (Series Elements, Value[] Final) Scan(
        Value count,
        Value[] initial,
        Func<Value, Value[], (Value Element, Value[] Next)> step
    ) => Repeat(count, initial, (i, state) => step(i, state));

    /// <summary>As <see cref="Scan"/>, but never unrolled: for a step that is too long to print many times.</summary>
    public static (Series Elements, Value[] Final) ScanInLoop(
        Value count,
        Value[] initial,
        Func<Value, Value[], (Value Element, Value[] Next)> step
    ) => Loop(count, initial, _ => true, (i, state) => step(i, state));

    /// <summary>Steps a state while a condition on it holds, and at most <paramref name="mostSteps"/> times.</summary>
    public static Value[] While(Value mostSteps, Value[] initial, Func<Value[], Value> goesOn, Func<Value[], Value[]> step)
    {
        Value[] state = initial;
        for (
            long i = 0;
            mostSteps.IsConstant && i < FoldLimit && AreConstant(state) && goesOn(state) is { IsConstant: true } going;
            i++)
        {
            if (going.IsFalse || i == mostSteps.Integer)
            {
                return state;
            }

            state = step(state);
        }

        return Loop(mostSteps, initial, goesOn, (_, variables) => (null, step(variables))).Final;
    }

    /// <summary>As the other overloads, for a state of two values.</summary>
    public static (Value, Value) While(
        Value mostSteps, (Value, Value) initial, Func<Value, Value, Value> goesOn, Func<Value, Value, (Value, Value)> step)
    {
        static Value[] Slots((Value, Value) state) => [state.Item1, state.Item2];
        Value[] final = While(mostSteps, Slots(initial), at => goesOn(at[0], at[1]), at => Slots(step(at[0], at[1])));
        return (final[0], final[1]);
    }

    /// <summary>As the other overloads, for a state that names its values.</summary>
    public static TState While<TState>(Value mostSteps, TState initial, Func<TState, Value> goesOn, Func<TState, TState> step)
        where TState : ILoopState<TState> =>
        initial.From(While(mostSteps, initial.Slots, at => goesOn(initial.From(at)), at => step(initial.From(at)).Slots));

    private static (Series Elements, Value[] Final) Repeat(
        Value count,
        Value[] initial,
        Func<Value, Value[], (Value? Element, Value[] Next)> step
    ) =>
        (count.IsConstant && count.Integer <= FoldLimit ? Unroll(count.Integer, initial, step) : null)
        ?? Loop(count, initial, _ => true, step);

    private static (Series Elements, Value[] Final) Loop(
        Value count,
        Value[] initial,
        Func<Value[], Value> goesOn,
        Func<Value, Value[], (Value? Element, Value[] Next)> step,
        bool isOfAnyLength = false)
    {
        GraphBuilder graph = GraphBuilder.Current;
        LoopBody body = graph.InNewScope(() =>
        {
            Value index = Name("i", new Value(new Variable(Kind.Integer, graph.Scope)));
            Value[] state = [.. initial.Select(value => new Value(new Variable(value.Kind, graph.Scope)))];
            Value going = goesOn(state);
            (Value? element, Value[] next) = step(index, state);
            return new LoopBody(index, state, going, [.. next.Select((value, slot) => As(state[slot].Kind, value))], element);
        });
        if (body.Element is not null && count.IsPerDraw)
        {
            throw new InvalidOperationException("The length of a series must not change from draw to draw.");
        }

        Value[] outputs = new CountedLoop(graph.Scope, count, initial, body)
        {
            BufferLength = body.Element is null ? null : (Value?)count,
            IsOfAnyLength = isOfAnyLength,
        }.Outputs;
        return (
            body.Element is null ? Series.Of() : Series.Over(outputs[initial.Length], count),
            [.. outputs.Take(initial.Length)]);
    }

    private static (Series, Value[])? Unroll(long count, Value[] state, Func<Value, Value[], (Value? Element, Value[] Next)> step)
    {
        List<Value> elements = [];
        for (long i = 0; i < count; i++)
        {
            (Value? element, state) = step(i, state);
            if (count > UnrollLimit && (element is { IsConstant: false } || !AreConstant(state)))
            {
                return null;
            }

            if (element is { } value)
            {
                elements.Add(value);
            }
        }

        return (Series.Of([.. elements]), state);
    }

    private static Value As(Kind kind, Value value) =>
        kind == Kind.Real ? ToReal(value)
        : kind == value.Kind ? value
        : throw new InvalidOperationException($"A loop's state starts as {kind}, but becomes {value.Kind}.");
}
