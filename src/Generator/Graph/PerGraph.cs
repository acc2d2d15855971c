namespace SamplerGen.Generator.Graph;

/// <summary>Set-up that is made when first needed, and once in each graph, because equal loops are not shared.</summary>
internal sealed class PerGraph<T>(Func<T> make)
{
    private readonly Dictionary<GraphBuilder, T> made = [];

    public T Value => made.TryGetValue(GraphBuilder.Current, out T? known) ? known : made[GraphBuilder.Current] = make();
}
