namespace SamplerGen.Generator.Printing;

/// <summary>Prints lanewise operations at one vector width. Per-call values stay scalars, and are broadcast where used.</summary>
internal sealed class VectorPrinter(
    int width,
    PrintContext context,
    IReadOnlyCollection<Value> roots,
    IEnumerable<(Value Value, string Text)> inScope
) : ExpressionPrinter(context, roots, inScope)
{
    private string Vector => Types.Vector(width);

    /// <summary>A value as a vector, whether or not it varies by lane.</summary>
    public Code Broadcast(Value value) =>
        value.IsPerDraw ? Print(value)
        : value.Kind == Kind.Mask
            ? Conditional(Print(value), new Code($"{Vector}<double>.AllBitsSet"), new Code($"{Vector}<double>.Zero"))
        : new Code($"{Vector}.Create{(value.IsInteger ? "<long>" : "")}({Print(value)})");

    protected override string LocalType(Value value) => Types.Vector(width, value.Kind);

    protected override Code? Express(Node node)
    {
        IReadOnlyList<Value> inputs = node.Inputs;
        string table = node is Invocation { Table: { } read } ? $"default({Context.NameOf(read)}), " : "";
        Code Invoke(string callee) => new($"{callee}({table}{string.Join(", ", inputs.Select(Broadcast))})");
        Code Compare(string name) =>
            inputs[0].IsInteger ? new Code($"{Vector}.AsDouble({Invoke($"{Vector}.{name}")})") : Invoke($"{Vector}.{name}");

        return node is Invocation call
            ? Invoke(Types.Of(call.Function))
            : ((Operation)node).Operator switch
            {
                // .NET 8 negates a vector as 0 - x, which loses the sign of a zero.
                Operator.Negate when node.Kind == Kind.Real => Arithmetic(Operator.Multiply, Print(-1.0), Print(inputs[0])),
                Operator.Negate => Prefix("-", Print(inputs[0])),
                Operator.Not => Prefix("~", Print(inputs[0])),
                Operator.Less => Compare("LessThan"),
                Operator.Greater => Compare("GreaterThan"),
                Operator.AtMost => Compare("LessThanOrEqual"),
                Operator.AtLeast => Compare("GreaterThanOrEqual"),
                Operator.Equal => Compare("Equals"),
                Operator.And => Infix(Broadcast(inputs[0]), "&", Broadcast(inputs[1]), Precedence.And),
                Operator.Or => Infix(Broadcast(inputs[0]), "|", Broadcast(inputs[1]), Precedence.And) with
                {
                    Precedence = Precedence.Or,
                },
                Operator.Select when Facts.Selected(node) is { } kept => Broadcast(kept),
                Operator.Select when inputs[0].IsPerDraw => Invoke($"{Types.Runtime("Maths")}.Select"),
                Operator.Select => Conditional(Print(inputs[0]), Broadcast(inputs[1]), Broadcast(inputs[2])),
                Operator.Multiply => Arithmetic(Operator.Multiply, Print(inputs[0]), Print(inputs[1])),
                Operator op => Arithmetic(op, Broadcast(inputs[0]), Broadcast(inputs[1])),
            };
    }
}
