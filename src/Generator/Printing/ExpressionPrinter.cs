namespace SamplerGen.Generator.Printing;

internal enum Precedence
{
    Conditional,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Unary,
    Primary,
}

/// <summary>C# text, and how tightly it binds.</summary>
internal readonly record struct Code(string Text, Precedence Precedence = Precedence.Primary)
{
    public string Within(Precedence context) => Precedence < context ? $"({Text})" : Text;

    public override string ToString() => Text;
}

/// <summary>
/// Prints values on demand. A node that is named, random or used twice becomes a local, written before the statement that
/// first needs it; any other is part of an expression.
/// </summary>
internal abstract class ExpressionPrinter
{
    private readonly Dictionary<Node, int> uses = [];
    private readonly Dictionary<Node, string> bound = [];
    private readonly List<Node> bindingOrder = [];

    protected ExpressionPrinter(
        PrintContext context,
        IReadOnlyCollection<Value> roots,
        IEnumerable<(Value Value, string Text)> inScope)
    {
        Context = context;
        foreach ((Value value, string text) in inScope)
        {
            Remember(value.Node!, text);
        }

        IEnumerable<Value> mentions = Walk.Reachable(roots, IsBound)
            .Where(node => !IsBound(node))
            .SelectMany(node => node.Inputs)
            .Concat(roots);
        foreach (Node node in mentions.Select(value => value.Node).OfType<Node>())
        {
            uses[node] = Uses(node) + 1;
        }
    }

    /// <summary>What the enclosing branches have settled.</summary>
    public Facts Facts { get; set; } = Facts.None;

    protected PrintContext Context { get; }

    protected CodeWriter Out => Context.Code;

    protected TypeNames Types => Context.Types;

    public Code Print(Value value) => Print(value, NeedsLocal(value.Node, honoursName: true));

    /// <summary>Prints a value that is about to be stored, and so needs no local just for its name.</summary>
    public Code PrintForStore(Value value) => Print(value, NeedsLocal(value.Node, honoursName: false));

    /// <summary>Evaluates a value now, and returns text that is cheap to repeat.</summary>
    public Code Bind(Value value) => Print(value, true);

    /// <summary>Whether a value has been evaluated already, here or in an earlier pass.</summary>
    public bool Has(Value value) => value.Node is { } node && IsBound(node);

    /// <summary>Prints a block in braces, whose locals are forgotten at its end.</summary>
    public void Braces(string header, Action body)
    {
        int outer = bindingOrder.Count;
        Out.Braces(header, body);
        for (int i = outer; i < bindingOrder.Count; i++)
        {
            bound.Remove(bindingOrder[i]);
        }

        bindingOrder.RemoveRange(outer, bindingOrder.Count - outer);
    }

    protected static Code Infix(Code left, string symbol, Code right, Precedence precedence) =>
        new($"{left.Within(precedence)} {symbol} {right.Within(precedence + 1)}", precedence);

    protected static Code Arithmetic(Operator op, Code left, Code right) =>
        op switch
        {
            Operator.Add => Infix(left, "+", right, Precedence.Sum),
            Operator.Subtract => Infix(left, "-", right, Precedence.Sum),
            Operator.Multiply => Infix(left, "*", right, Precedence.Product),
            Operator.Divide or Operator.Quotient => Infix(left, "/", right, Precedence.Product),
            _ => throw new InvalidOperationException($"{op} is not arithmetic."),
        };

    protected static Code Prefix(string symbol, Code operand) =>
        new(symbol + operand.Within(Precedence.Primary), Precedence.Unary);

    protected static Code Conditional(Code condition, Code whenTrue, Code whenFalse) =>
        new(
            $"{condition.Within(Precedence.Or)} ? {whenTrue.Within(Precedence.Or)} : {whenFalse.Within(Precedence.Or)}",
            Precedence.Conditional);

    protected static string ComponentOf(Node? node) =>
        node is Input { Component: { } name } ? "." + Literals.Identifier(name) : "";

    protected bool IsBound(Node node) => bound.ContainsKey(node);

    protected int Uses(Node node) => uses.TryGetValue(node, out int count) ? count : 0;

    protected void Remember(Node node, string text)
    {
        bound[node] = text;
        bindingOrder.Add(node);
    }

    /// <summary>
    /// The expression for a node. A node that is printed as statements remembers itself instead, and returns null.
    /// </summary>
    protected abstract Code? Express(Node node);

    protected abstract string LocalType(Value value);

    protected virtual string LiteralOf(Value constant) => Literals.Of(constant);

    protected virtual Code NameOf(Input input)
    {
        if (input.Names is { } names)
        {
            return new Code(NameTablePrinter.IndexOf(Literals.Identifier(input.Name!), names, Context));
        }

        string identifier = Literals.Identifier(input.Name!) + (input.Kind.IsNumber ? ComponentOf(input) : "");
        return input.IsWidened ? Prefix($"({Types.Of(input.Kind)})", new Code(identifier)) : new Code(identifier);
    }

    private bool NeedsLocal(Node? node, bool honoursName) =>
        node is not null
        && (
            (honoursName && (node.Name is not null || node.IsRandom))
            || (Uses(node) > 1 && node is not Operation { Operator: Operator.Length }));

    private Code Print(Value value, bool asLocal)
    {
        switch (value.Node)
        {
            case null:
                string literal = LiteralOf(value);
                return new Code(literal, literal[0] == '-' ? Precedence.Unary : Precedence.Primary);
            case { } node when bound.TryGetValue(node, out string? text):
                return new Code(text);
            case Input input:
                return NameOf(input);
            case Literal constant:
                return new Code(Literals.Of(constant.Constant, Types));
            case TableReference reference:
                return new Code($"{Context.NameOf(reference.Table)}.Values");
            case { } node when Express(node) is { } expression:
                if (!asLocal)
                {
                    return expression;
                }

                string name = Context.Names.Fresh(node);
                Out.Line($"{LocalType(value)} {name} = {expression};");
                Remember(node, name);
                return new Code(name);
            case { } node:
                return new Code(bound[node]);
        }
    }
}
