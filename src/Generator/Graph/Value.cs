namespace SamplerGen.Generator.Graph;

/// <summary>
/// What recipes compute with: a constant, or a node that the generated code will evaluate. Operations on constants fold
/// at once and allocate nothing, so a recipe also serves as a plain function when a table is built.
/// </summary>
/// <remarks>An integer that meets a real becomes real, and <c>/</c> always divides reals.</remarks>
internal readonly struct Value : IEquatable<Value>
{
    private readonly long bits;

    public Value(Node node) => (Node, Kind) = (node, node.Kind);

    private Value(Kind kind, long bits) => (Kind, this.bits) = (kind, bits);

    /// <summary>The node, or null for a constant.</summary>
    public Node? Node { get; }

    public Kind Kind { get; }

    public bool IsConstant => Node is null;

    public bool IsInteger => Kind == Kind.Integer;

    /// <summary>Whether it changes from draw to draw, and not just from call to call.</summary>
    public bool IsPerDraw => Node is { Scope.Depth: > 0 };

    /// <inheritdoc cref="Node.ReadsElement"/>
    public bool ReadsElement => Node is { ReadsElement: true };

    /// <summary>Whether this is the constant true. A mask that is only known at run time is neither true nor false.</summary>
    public bool IsTrue => IsConstant && bits != 0;

    public bool IsFalse => IsConstant && bits == 0;

    public double Real
    {
        [MethodImpl(Folding.Hot)]
        get => IsInteger ? ConstantBits : BitConverter.Int64BitsToDouble(ConstantBits);
    }

    public long Integer => IsInteger ? ConstantBits : Maths.ToInteger(Real);

    private long ConstantBits => IsConstant ? bits : NotConstant();

    [MethodImpl(Folding.Hot)]
    public static implicit operator Value(double constant) => new(Kind.Real, BitConverter.DoubleToInt64Bits(constant));

    [MethodImpl(Folding.Hot)]
    public static implicit operator Value(long constant) => new(Kind.Integer, constant);

    public static implicit operator Value(bool constant) => new(Kind.Mask, constant ? 1 : 0);

    [MethodImpl(Folding.Hot)]
    public static Value operator +(Value left, Value right) => Folding.Binary(Operator.Add, left, right);

    [MethodImpl(Folding.Hot)]
    public static Value operator -(Value left, Value right) => Folding.Binary(Operator.Subtract, left, right);

    [MethodImpl(Folding.Hot)]
    public static Value operator *(Value left, Value right) => Folding.Binary(Operator.Multiply, left, right);

    [MethodImpl(Folding.Hot)]
    public static Value operator /(Value left, Value right) => Folding.Binary(Operator.Divide, ToReal(left), ToReal(right));

    [MethodImpl(Folding.Hot)]
    public static Value operator -(Value operand) => Folding.Negate(operand);

    public static Value operator <(Value left, Value right) => Folding.Binary(Operator.Less, left, right);

    public static Value operator >(Value left, Value right) => Folding.Binary(Operator.Greater, left, right);

    public static Value operator <=(Value left, Value right) => Folding.Binary(Operator.AtMost, left, right);

    public static Value operator >=(Value left, Value right) => Folding.Binary(Operator.AtLeast, left, right);

    public static Value operator &(Value left, Value right) =>
        left.IsInteger ? Folding.Binary(Operator.BitwiseAnd, left, right) : Folding.Logic(Operator.And, left, right);

    public static Value operator |(Value left, Value right) => Folding.Logic(Operator.Or, left, right);

    public static Value operator !(Value operand) => Folding.Not(operand);

    public static Value OfSingle(float constant) => new(Kind.Single, BitConverter.DoubleToInt64Bits(constant));

    public static Value OfWord(uint constant) => new(Kind.Word, BitConverter.DoubleToInt64Bits(constant));

    /// <summary>Whether this is a constant equal to <paramref name="constant"/>.</summary>
    public bool Is(double constant) => IsConstant && Real == constant;

    /// <summary>Whether both are the same constant or the same node. <see cref="Recipe.Equal"/> compares at run time.</summary>
    public bool Equals(Value other) => ReferenceEquals(Node, other.Node) && bits == other.bits && Kind == other.Kind;

    public override bool Equals(object? obj) => obj is Value other && Equals(other);

    public override int GetHashCode() => Node?.GetHashCode() ?? bits.GetHashCode();

    private static long NotConstant() => throw new InvalidOperationException("This value is not a constant.");
}
