using SamplerGen.Generator.Tables;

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
    public static Scope Of(IEnumerable<Value> values) =>
        values.Aggregate(Call, (deepest, value) =>
            value.Node?.Scope is { } scope && scope.Depth > deepest.Depth ? scope : deepest);
}

/// <summary>Something that the generated code evaluates.</summary>
internal abstract class Node(Kind kind, Scope scope, IReadOnlyList<Value> inputs)
{
    public Kind Kind => kind;

    /// <summary>The outermost scope in which it can be evaluated. A pure node floats out of the loop it was made in.</summary>
    public Scope Scope { get; protected init; } = scope;

    public IReadOnlyList<Value> Inputs => inputs;

    /// <summary>The name that the recipe gave it, which the generated code uses.</summary>
    public string? Name { get; set; }

    /// <summary>Whether evaluating it consumes random bits, so that it must happen exactly once in its scope.</summary>
    public virtual bool IsRandom => false;

    /// <summary>The length of the buffer that it fills, if it fills one. It never changes within a call.</summary>
    public Value? BufferLength { get; init; }
}

/// <summary>An expression that is in scope from the start: one of the method's parameters, or a string.</summary>
internal sealed class Given(Kind kind, string expression) : Node(kind, Scope.Call, [])
{
    public string Expression => expression;

    /// <summary>If the expression names its own type, the text before that name. <see cref="Expression"/> is the rest.</summary>
    public string? BeforeType { get; init; }
}

/// <summary>An array that the compiler computed.</summary>
internal sealed class TableReference(ArrayTable table) : Node(Kind.ArrayOf(table.Element), Scope.Call, [])
{
    public ArrayTable Table => table;
}

/// <summary>A loop's counter, or a value that it carries.</summary>
internal sealed class Variable(Kind kind, Scope scope) : Node(kind, scope, []);

internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Less,
    Greater,
    AtMost,
    AtLeast,
    Equal,
    And,
    Or,
    Not,
    Select,
    Quotient,
    BitwiseAnd,
    Element,
    Length,
}

internal sealed class Operation(Operator op, Kind kind, Value[] operands) : Node(kind, Scope.Of(operands), operands)
{
    public Operator Operator => op;
}

/// <summary>A call of a function of the runtime, or of the user's.</summary>
internal sealed class Invocation(Function function, Scope scope, Value[] arguments) : Node(function.Result, scope, arguments)
{
    public Function Function => function;

    public override bool IsRandom => function.IsRandom;
}

/// <summary>A buffer that holds the given values, so that it can be indexed at run time.</summary>
internal sealed class ArrayLiteral(Kind kind, Value[] items) : Node(kind, Scope.Of(items), items);
