using SamplerGen.Generator.Scheduling;

namespace SamplerGen.Generator.Printing;

/// <summary>Prints the steps of a single-precision draw at one vector width.</summary>
internal sealed class NarrowVectorPrinter(
    int width,
    PrintContext context,
    IReadOnlyCollection<Value> roots,
    IEnumerable<(Value Value, string Text)> inScope
) : ExpressionPrinter(context, roots, inScope)
{
    private readonly Dictionary<(NarrowTable, Value), string[]> rows = [];

    private string Vector => Types.Vector(width);

    /// <summary>The rows whose starts an earlier loop has stored.</summary>
    public IReadOnlyDictionary<Value, string> Starts { get; init; } = new Dictionary<Value, string>();

    /// <summary>The position of a row's first float in its table.</summary>
    public string RowStart(Value row) => $"{PrintForStore(row).Within(Precedence.Unary)} << 2";

    /// <summary>A mask has the lanes of what was compared.</summary>
    protected override string LocalType(Value value) => Types.Vector(width, LaneOf(value));

    protected override Code? Express(Node node)
    {
        IReadOnlyList<Value> inputs = node.Inputs;
        Code Invoke(string callee, IEnumerable<Code> arguments) => new($"{callee}({string.Join(", ", arguments)})");
        Code OfVector(string name, params Code[] arguments) => Invoke($"{Vector}.{name}", arguments);
        Code[] Operands() => [.. inputs.Select(Broadcast)];
        if (node is TableEntry entry)
        {
            return LookUp(entry);
        }

        var operation = (NarrowOperation)node;
        return operation.Operator switch
        {
            NarrowOperator.Less => OfVector("LessThan", Operands()),
            NarrowOperator.Select when !SingleSchedule.Varies(inputs[0]) =>
                Conditional(Print(inputs[0]), Broadcast(inputs[1]), Broadcast(inputs[2])),
            NarrowOperator.Select => OfVector(
                "ConditionalSelect",
                LaneOf(inputs[0]) == node.Kind ? Print(inputs[0]) : OfVector(As(node.Kind), Print(inputs[0])),
                Broadcast(inputs[1]),
                Broadcast(inputs[2])),
            NarrowOperator.ShiftLeft or NarrowOperator.ShiftRight => NarrowCode.Infix(operation, [Print(inputs[0])]),
            NarrowOperator.Min or NarrowOperator.Max => Invoke($"{Types.Runtime("Singles")}.{operation.Operator}", Operands()),
            NarrowOperator.AsWord or NarrowOperator.AsSingle => OfVector(As(node.Kind), Operands()),
            NarrowOperator.ToSingle => OfVector("ConvertToSingle", OfVector("AsInt32", Operands())),
            NarrowOperator.Truncate => OfVector("AsUInt32", OfVector("ConvertToInt32", Operands())),
            _ => NarrowCode.Infix(operation, Operands()),
        };
    }

    private static Kind LaneOf(Value value) => value.Kind == Kind.Mask ? value.Node!.Inputs[0].Kind : value.Kind;

    private static string As(Kind lane) => lane == Kind.Word ? "AsUInt32" : "AsSingle";

    private Code Broadcast(Value value) => SingleSchedule.Varies(value) ? Print(value) : new($"{Vector}.Create({Print(value)})");

    /// <summary>A row is loaded whole, when its first entry is needed.</summary>
    private Code? LookUp(TableEntry entry)
    {
        string singles = Types.Runtime("Singles"), table = $"{Context.NameOf(entry.Table)}.Values";
        if (entry.Kind == Kind.Word)
        {
            return new Code($"{singles}.Entry({table}, {Print(entry.Row)})");
        }

        if (!rows.TryGetValue((entry.Table, entry.Row), out string[]? columns))
        {
            string row = Starts.TryGetValue(entry.Row, out string? stored) ? stored : RowStart(entry.Row);
            string stem = char.ToLowerInvariant(entry.Table.Title[0]).ToString();
            rows[(entry.Table, entry.Row)] = columns =
                [.. Enumerable.Range(0, NarrowTable.RowLength)
                    .Select(column => Context.Names.Fresh(stem + Numerals.Plain(column)))];
            Out.Line($"{Types.Vector(width, Kind.Single)} {string.Join(", ", columns)};");
            Out.Line($"{singles}.Row({table}, {row}, out {string.Join(", out ", columns)});");
        }

        Remember(entry, columns[entry.Column]);
        return null;
    }
}
