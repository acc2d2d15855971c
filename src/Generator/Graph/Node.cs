namespace SamplerGen.Generator.Graph;

/// <summary>
/// Something that the generated code evaluates. The kinds of node are those here, in Structure.cs and in Narrow.cs.
/// </summary>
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

    /// <summary>
    /// Whether it depends on a parameter that has an element for each draw. Recipes treat such a parameter as they would the
    /// argument of a single draw, so what they compute from it is still in the scope of the call.
    /// </summary>
    public bool ReadsElement { get; init; } = inputs.Any(input => input.ReadsElement);
}

/// <summary>A parameter of the function being generated.</summary>
internal sealed class Input : Node
{
    public Input(Kind kind, string name)
        : base(kind, Scope.Call, []) => Name = name;

    /// <summary>Its declared type, if it is opaque and may be passed on to a local function. Only a printer reads it.</summary>
    public string? Type { get; init; }

    /// <summary>Whether it is declared in a narrower type than its kind.</summary>
    public bool IsWidened { get; init; }

    /// <summary>The component that is read of it, or of each of its elements, if it is the user's own vector type.</summary>
    public string? Component { get; init; }

    /// <summary>The names that it is looked up in, if it is a string. Its value is then an index, or -1.</summary>
    public NameTable? Names { get; init; }

    /// <summary>Whether it is passed by reference, so that writing a result could change it.</summary>
    public bool IsReference { get; init; }
}

/// <summary>A constant that is no plain number: a string, a fraction, 64 bits or an array for an exact sampler.</summary>
internal sealed class Literal(Kind kind, object constant) : Node(kind, Scope.Call, [])
{
    public object Constant => constant;
}

/// <summary>A list of numbers that the compiler computed.</summary>
internal sealed class TableReference(ArrayTable table) : Node(table.Element.List, Scope.Call, [])
{
    public ArrayTable Table => table;
}

/// <summary>A loop's counter, a value that it carries, or a formula's argument.</summary>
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

    // These have no lanewise form.
    Quotient,
    BitwiseAnd,
    Element,
    Length,
}

internal sealed class Operation(Operator op, Kind kind, Value[] operands) : Node(kind, Scope.Of(operands), operands)
{
    public Operator Operator => op;
}

/// <summary>A call of a function of the runtime.</summary>
internal sealed class Invocation(Intrinsic function, Scope scope, Value[] arguments) : Node(function.Result, scope, arguments)
{
    public Intrinsic Function => function;

    /// <summary>The table that the function reads, if it takes one.</summary>
    public Table? Table { get; init; }

    public override bool IsRandom => function.IsRandom;
}

/// <summary>A static method of the user's, from one number to a real. Only a printer reads its names.</summary>
internal sealed record UserMethod(string Owner, string Name);

internal sealed class UserCall(UserMethod method, Value argument) : Node(Kind.Real, Scope.Of([argument]), [argument])
{
    public UserMethod Method => method;
}

/// <summary>A buffer that holds the given values, so that it can be indexed at run time.</summary>
internal sealed class ArrayLiteral(Kind kind, Value[] items) : Node(kind, Scope.Of(items), items);
