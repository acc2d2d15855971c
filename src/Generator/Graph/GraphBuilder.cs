namespace SamplerGen.Generator.Graph;

/// <summary>What a run-time argument must satisfy, and what the exception says when it does not.</summary>
/// <param name="Condition">A mask that must hold, or the call of a function that throws by itself.</param>
/// <param name="Parameter">The name of the method's parameter.</param>
/// <param name="Message">The exception's message.</param>
/// <param name="Shown">The value that the exception reports.</param>
internal sealed record Precondition(Value Condition, string Parameter = "", string Message = "", Value? Shown = null)
{
    /// <summary>A function of the parameter's, if the check is needed only where that is called.</summary>
    public Intrinsic? Guards { get; init; }
}

/// <summary>The state of one sampler's graph while its recipe runs. It is ambient, so that recipes read as formulas.</summary>
internal sealed class GraphBuilder : IDisposable
{
    /// <summary>A bound on expansion, so that a declaration cannot exhaust the compiler.</summary>
    public const int MaxNodes = 200_000;

    [ThreadStatic]
    private static GraphBuilder? current;

    private readonly GraphBuilder? outer = current;
    private readonly Dictionary<Key, Node> shared = [];
    private readonly Dictionary<SharedArm, Routine?> routines = [];
    private readonly CancellationToken cancellation;

    public GraphBuilder(CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        current = this;
    }

    public static GraphBuilder Current => current ?? throw new InvalidOperationException("No graph is being built.");

    public Scope Scope { get; private set; } = new(1);

    /// <summary>The checks of run-time arguments, in the order in which they must run.</summary>
    public List<Precondition> Preconditions { get; } = [];

    /// <summary>Sentences for the XML remarks, on what was picked and why.</summary>
    public List<string> Explanations { get; } = [];

    public bool IsApproximate { get; set; }

    public CancellationToken Cancellation => cancellation;

    public void Dispose() => current = outer;

    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    /// <summary>Runs <paramref name="body"/> in a new scope, which owns the draws that it makes.</summary>
    public T InNewScope<T>(Func<T> body) => InScope(new Scope(Scope.Depth + 1), body);

    /// <summary>Runs a recipe in a graph of its own, only to look at what it makes.</summary>
    public T Aside<T>(Func<T> recipe)
    {
        using var aside = new GraphBuilder(cancellation);
        return recipe();
    }

    /// <summary>The routine for a shared branch, or null if the branch is better written out each time.</summary>
    public Routine? RoutineOf(SharedArm arm, Func<Value[]> draw)
    {
        if (!routines.TryGetValue(arm, out Routine? routine))
        {
            routine = new Routine(arm.Name, InScope(new Scope(Routine.Depth), draw));
            bool isPlain = routine.Results.All(result => result.IsPerDraw && result.Kind.IsNumber)
                && Walk.Reachable(routine.Results).TrueForAll(node => node.BufferLength is null || node.Scope.Depth == 0);
            routines[arm] = routine = isPlain && routine.Cost > Costs.Dear ? routine : null;
        }

        return routine;
    }

    /// <summary>The one node for a pure operation on these operands.</summary>
    public Value Share(object operation, Value[] operands, Func<Node> create)
    {
        var key = new Key(operation, operands);
        if (!shared.TryGetValue(key, out Node? node))
        {
            if (shared.Count == MaxNodes)
            {
                throw new RefusalException(Rules.PastLimit, Site.Law, $"This sampler expands to more than {MaxNodes} operations");
            }

            shared.Add(key, node = create());
        }

        return new Value(node);
    }

    private T InScope<T>(Scope scope, Func<T> body)
    {
        ThrowIfCancelled();
        Scope enclosing = Scope;
        Scope = scope;
        try
        {
            return body();
        }
        finally
        {
            Scope = enclosing;
        }
    }

    private readonly record struct Key(object Operation, Value[] Operands)
    {
        public bool Equals(Key other) => Operation.Equals(other.Operation) && Operands.AsSpan().SequenceEqual(other.Operands);

        public override int GetHashCode()
        {
            int hash = Operation.GetHashCode();
            foreach (Value operand in Operands)
            {
                hash = hash * 31 + operand.GetHashCode();
            }

            return hash;
        }
    }
}
