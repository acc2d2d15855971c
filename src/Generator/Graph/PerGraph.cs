namespace SamplerGen.Generator.Graph;

/// <summary>Set-up that is made when it is first needed, and once in each graph. Equal loops are not shared by themselves.</summary>
internal sealed class PerGraph<T>(Func<T> make)
{
    private readonly Dictionary<GraphBuilder, T> made = [];

    public T Value => made.TryGetValue(GraphBuilder.Current, out T? known) ? known : made[GraphBuilder.Current] = make();
}
