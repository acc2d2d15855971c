namespace SamplerGen.Generator.Graph;

/// <summary>
/// A region of the generated code. Depth 0 runs once a call, depth 1 once a draw, and deeper ones are the bodies of
/// loops and branches.
/// </summary>
internal sealed class Scope(int depth)
{
    public static readonly Scope Call = new(0);

    public int Depth => depth;

    /// <summary>The deepest scope that any of <paramref name="values"/> belongs to.</summary>
    public static Scope Of(IReadOnlyList<Value> values)
    {
        Scope deepest = Call;
        for (int i = 0; i < values.Count; i++)
        {
            deepest = values[i].Node?.Scope is { } scope && scope.Depth > deepest.Depth ? scope : deepest;
        }

        return deepest;
    }
}
