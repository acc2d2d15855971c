using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning.Shaders;

namespace SamplerGen.Generator.Printing.Shaders;

/// <summary>Prints one function of a shader.</summary>
/// <remarks>
/// A compiler may fuse or reorder arithmetic on floats, unless it leads to a <c>precise</c> variable. So every run of it ends in
/// one, before anything else reads it.
/// </remarks>
internal sealed class ShaderPrinter : ExpressionPrinter
{
    private const string Axes = "xyzw";

    private readonly ShaderFunction function;
    private readonly Dialect dialect;
    private readonly string rng;
    private readonly Dictionary<string, (string Name, MethodParameter Declared)> parameters;
    private readonly Dictionary<(NarrowTable Table, Value Index), string> rows = [];

    public ShaderPrinter(ShaderFunction function, Dialect dialect)
        : base(new(new CodeWriter(), new Names(ReservedWords.All), new("", ""), TypeNames.InFull("")), [.. function.Results], [])
    {
        (this.function, this.dialect, rng) = (function, dialect, Context.Names.Fresh("rng"));
        parameters = function.Parameters.ToDictionary(
            each => each.Name, each => (Context.Names.Fresh(ShaderText.Identifier(each.Name)), each));
    }

    /// <summary>The types of the parameters, which tell overloads apart.</summary>
    public string ParameterTypes => string.Join(", ", Declarations(_ => ""));

    /// <summary>A vector of more than four components is written to an array, which is the last parameter.</summary>
    private bool ReturnsArray => function.Results.Count > Axes.Length;

    /// <summary>The function's first line and its statements.</summary>
    public (Func<string, string> Header, CodeWriter Body) Print()
    {
        IReadOnlyList<Value> results = function.Results;
        string array = ReturnsArray ? Context.Names.Fresh("result") : "";
        foreach (Value draw in function.Draws)
        {
            Bind(draw);
        }

        string[] values = [.. results.Select(result => (result.Kind == Kind.Word ? Signed(result) : Settled(result)).Text)];
        string type = results[0].Kind == Kind.Word ? "int" : dialect.Type(results[0].Kind, results.Count);
        Out.Lines(ReturnsArray
            ? values.Select((value, i) => $"{array}[{Numerals.Plain(i)}] = {value};")
            : [$"return {(values.Length == 1 ? values[0] : $"{type}({string.Join(", ", values)})")};"]);

        string list = string.Join(", ", Declarations(name => " " + (name ?? array)).Prepend($"inout Rng {rng}"));
        return (name => $"{(ReturnsArray ? "void" : type)} {name}({list})", Out);
    }

    protected override string LiteralOf(Value constant) => dialect.Literal(constant);

    protected override Code NameOf(Input input)
    {
        (string name, MethodParameter declared) = parameters[input.Name!];
        int index = declared.Components.TakeWhile(component => component.Name != input.Component).Count();
        return new Code(
            input.Kind == Kind.Word ? $"uint({name})"
            : input.Component is null ? name
            : IsVector(declared) ? $"{name}.{Axes[index]}"
            : $"{name}[{Numerals.Plain(index)}]");
    }

    protected override string LocalType(Value value) =>
        (value.Kind == Kind.Single && value.Node is not TableEntry ? "precise " : "") + dialect.Type(value.Kind);

    protected override Code? Express(Node node)
    {
        Code code = Compose(node);
        node.Name ??= Wish(node);
        return code;
    }

    /// <summary>What to call a local that the recipe did not name.</summary>
    private static string Wish(Node node) => node switch
    {
        { Kind: Kind.Mask } => "holds",
        RoughOperation rough => rough.Operator == RoughOperator.Divide ? "ratio" : "value",
        NarrowOperation { Operator: NarrowOperator.Add } => "sum",
        NarrowOperation { Operator: NarrowOperator.Subtract } => "difference",
        NarrowOperation { Operator: NarrowOperator.Multiply } => "product",
        NarrowOperation { Operator: NarrowOperator.Min } => "lesser",
        NarrowOperation { Operator: NarrowOperator.Max } => "greater",
        _ => node.Kind == Kind.Word ? "k" : "x",
    };

    private Code Compose(Node node) => node switch
    {
        NarrowOperation step => Express(step),
        TableEntry entry => Express(entry),
        Operation { Operator: Operator.Not, Inputs: [{ Node: NarrowOperation { Operator: NarrowOperator.Less } less }] }
            when less.Inputs[0].Kind == Kind.Word && Uses(less) == 1 => Compare(less, ">=", "<="),
        Operation { Operator: Operator.Not } => Prefix("!", Print(node.Inputs[0])),
        Operation logic => new Code(
            string.Join(
                logic.Operator == Operator.And ? " && " : " || ",
                logic.Inputs.Select(operand => Print(operand).Within(Precedence.Comparison))),
            Precedence.Or),
        RoughOperation { Operator: RoughOperator.Divide } =>
            Arithmetic(Operator.Divide, Print(node.Inputs[0]), Print(node.Inputs[1])),
        RoughOperation call => Applied(call.Operator.ToString().ToLowerInvariant(), [.. call.Inputs.Select(Print)]),
        Invocation { IsRandom: true } => Applied(ShaderRng.Next, new Code(rng)),
        _ => throw new InvalidOperationException($"A shader has no form of {node.GetType().Name}."),
    };

    private static bool IsVector(MethodParameter parameter) => parameter.Components.Count is > 1 and <= 4;

    private static Code Applied(string function, params Code[] arguments) => new($"{function}({string.Join(", ", arguments)})");

    /// <param name="spell">What to write for a parameter's name, or for the result's array if that is null.</param>
    private IEnumerable<string> Declarations(Func<string?, string> spell) =>
    [
        .. function.Parameters.Select(each => (each.Components.Count, spell(parameters[each.Name].Name)) switch
        {
            (0, var name) =>
                each.Number switch { <= NumberType.Single => "float", NumberType.Boolean => "bool", _ => "int" } + name,
            (var length, var name) when IsVector(each) => dialect.Type(Kind.Single, length) + name,
            (var length, var name) => $"float{name}[{Numerals.Plain(length)}]",
        }),
        .. ReturnsArray ? [$"out float{spell(null)}[{Numerals.Plain(function.Results.Count)}]"] : Array.Empty<string>(),
    ];

    /// <summary>A value for something other than arithmetic to read.</summary>
    private Code Settled(Value value) => value.Node is RoughOperation or NarrowOperation
    {
        Kind: Kind.Single,
        Operator: <= NarrowOperator.Multiply or NarrowOperator.Min or NarrowOperator.Max,
    }
        ? Bind(value)
        : Print(value);

    /// <summary>A word as an int, which it may just have been made from.</summary>
    private Code Signed(Value word) => word.Node switch
    {
        Input input => new Code(parameters[input.Name!].Name),
        NarrowOperation { Operator: NarrowOperator.Truncate } cast when Uses(cast) == 1 =>
            Applied("int", Settled(cast.Inputs[0])),
        _ => Applied("int", Print(word)),
    };

    /// <summary>A comparison, turned about if that puts its constant last.</summary>
    private Code Compare(Node comparison, string symbol, string turned)
    {
        string[] sides = [.. comparison.Inputs.Select(side => Settled(side).Within(Precedence.Sum))];
        return new(
            comparison.Inputs[0].IsConstant ? $"{sides[1]} {turned} {sides[0]}" : $"{sides[0]} {symbol} {sides[1]}",
            Precedence.Comparison);
    }

    private Code Express(NarrowOperation step)
    {
        Value first = step.Inputs[0], last = step.Inputs[step.Inputs.Count - 1];
        switch (step.Operator)
        {
            case NarrowOperator.Multiply when first.Is(-1):
                return Prefix("-", Print(last));
            case NarrowOperator.Add:
                return Arithmetic(Operator.Add, Print(first), Print(last));
            case NarrowOperator.Subtract:
                return Arithmetic(Operator.Subtract, Print(first), Print(last));
            case NarrowOperator.Multiply:
                return Arithmetic(Operator.Multiply, Print(first), Print(last));
            case NarrowOperator.Less:
                return Compare(step, "<", ">");
            case NarrowOperator.Select:
                return Conditional(Print(first), Settled(step.Inputs[1]), Settled(last));
            case NarrowOperator.Min or NarrowOperator.Max:
                // The built-in functions may return either of two zeros.
                (Code a, Code b) = (Bind(first), Bind(last));
                return Conditional(new($"{a} {(step.Operator == NarrowOperator.Min ? '<' : '>')} {b}"), a, b);
            case NarrowOperator.AsWord:
                return Applied(dialect.AsWord, Settled(first));
            case NarrowOperator.AsSingle
                when first.Node is NarrowOperation { Operator: NarrowOperator.And, Inputs: [var bits, var mask] }
                && mask.Is(int.MaxValue) && bits.Node is NarrowOperation { Operator: NarrowOperator.AsWord, Inputs: [var x] }:
                return Applied("abs", Settled(x));
            case NarrowOperator.AsSingle:
                return Applied(dialect.AsFloat, Print(first));
            case NarrowOperator.ToSingle:
                return Applied("float", Signed(first));
            case NarrowOperator.Truncate:
                return Applied("uint", Applied("int", Settled(first)));
            case NarrowOperator.HighHalf or NarrowOperator.LowHalf:
                return new($"{Print(first)}.{(step.Operator == NarrowOperator.LowHalf ? 'x' : 'y')}");
            case >= NarrowOperator.And and <= NarrowOperator.ShiftRight:
                return NarrowCode.Infix(step, [Print(first), Print(last)]);
            default:
                throw new InvalidOperationException($"A shader has no form of {step.Operator}.");
        }
    }

    /// <summary>Words go four to a row too, since Direct3D gives every element of an array a whole row.</summary>
    private Code Express(TableEntry entry)
    {
        string table = ShaderPlan.NameOf(entry.Table);
        if (entry.Kind == Kind.Word)
        {
            Code index = Bind(entry.Row);
            return new($"{table}[{index} >> 2][{index} & 3u]");
        }

        if (!rows.TryGetValue((entry.Table, entry.Row), out string? row))
        {
            Code index = Print(entry.Row);
            rows[(entry.Table, entry.Row)] = row = Context.Names.Fresh("row");
            Out.Line($"{dialect.Type(Kind.Single, NarrowTable.RowLength)} {row} = {table}[{index}];");
        }

        return new($"{row}.{Axes[entry.Column]}");
    }
}
