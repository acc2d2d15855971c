using System.Globalization;

namespace SamplerGen.Generator.Graph.Tests;

/// <summary>Gives each test a graph of its own, and some run-time arguments. Nothing is compiled.</summary>
public abstract class GraphTest : IDisposable
{
    private protected GraphBuilder Builder { get; } = new(CancellationToken.None);

    private protected Value X { get; } = new(new Input(Kind.Real, "x"));

    private protected Value Y { get; } = new(new Input(Kind.Real, "y"));

    private protected Value N { get; } = new(new Input(Kind.Integer, "n"));

    private protected Value M { get; } = new(new Input(Kind.Integer, "m"));

    private protected Value P { get; } = new(new Input(Kind.Mask, "p"));

    private protected Value Q { get; } = new(new Input(Kind.Mask, "q"));

    public void Dispose()
    {
        Builder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Compares values, separated by semicolons, with formulas. A real constant always has a point.</summary>
    private protected static void Expect(string formulas, params IEnumerable<Value> values) =>
        Assert.Equal(formulas, string.Join("; ", values.Select(Show)));

    private protected static T Owner<T>(Value output) => Assert.IsType<T>(Assert.IsType<Output>(output.Node).Owner);

    private protected static int[] Depths(params Value[] values) => [.. values.Select(value => value.Node!.Scope.Depth)];

    private static string Show(Value value) => value.Node switch
    {
        null when value.Kind == Kind.Mask => value.IsTrue ? "true" : "false",
        null when value.IsInteger => value.Integer.ToString(CultureInfo.InvariantCulture),
        null => value.Real.ToString("0.0#########", CultureInfo.InvariantCulture),
        Input input => input.Name!,
        Variable variable => variable.Name ?? "state",
        Output output => $"{output.Owner.GetType().Name}#{output.Index}",
        Operation operation => $"{operation.Operator}({Show(operation.Inputs)})",
        Invocation call => $"{call.Function.Name}({Show(call.Inputs)})",
        TableReference reference => $"table[{Show(reference.Table.Items)}]",
        _ => $"[{Show(value.Node.Inputs)}]",
    };

    private static string Show(IEnumerable<Value> values) => string.Join(", ", values.Select(Show));
}
