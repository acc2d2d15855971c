namespace SamplerGen.Generator.Graph;

/// <summary>Folds and simplifies operations as they are made. Every rewrite keeps the bits of the result.</summary>
internal static class Folding
{
    /// <summary>
    /// A table folds its density a million times before a new compiler would optimise the code. 512 asks for that at once:
    /// it is <c>AggressiveOptimization</c>, which .NET Standard cannot name, and .NET Framework ignores.
    /// </summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveInlining | (MethodImplOptions)512;

    [MethodImpl(Hot)]
    public static Value Binary(Operator op, Value left, Value right) =>
        !left.IsConstant || !right.IsConstant ? Simplify(op, left, right)
        : left.IsInteger && right.IsInteger ? Fold(op, left.Integer, right.Integer)
        : Fold(op, left.Real, right.Real);

    public static Value Negate(Value operand) =>
        operand.Node switch
        {
            null => operand.IsInteger ? -operand.Integer : (Value)(-operand.Real),
            Operation { Operator: Operator.Negate } negation => negation.Inputs[0],
            _ => Make(Operator.Negate, operand.Kind, operand),
        };

    public static Value Not(Value operand) =>
        operand.Node switch
        {
            null => operand.IsFalse,
            Operation { Operator: Operator.Not } negation => negation.Inputs[0],
            _ => Make(Operator.Not, Kind.Mask, operand),
        };

    public static Value Logic(Operator op, Value left, Value right)
    {
        bool decisive = op == Operator.Or;
        return left.IsConstant ? (left.IsTrue == decisive ? left : right)
            : right.IsConstant ? (right.IsTrue == decisive ? right : left)
            : Make(op, Kind.Mask, left, right);
    }

    /// <summary>The node for an operation, which is shared with any equal one.</summary>
    public static Value Make(Operator op, Kind kind, params Value[] operands) =>
        GraphBuilder.Current.Share(op, operands, () => new Operation(op, kind, operands));

    private static Value Simplify(Operator op, Value left, Value right)
    {
        bool integers = left.IsInteger && right.IsInteger;
        if (!integers)
        {
            (left, right) = (ToReal(left), ToReal(right));
        }

        // A real x + 0 stays, because it turns -0 into +0; and x * 0 stays, because x may be infinite.
        return op switch
        {
            Operator.Add when integers && left.Is(0) => right,
            Operator.Add when integers && right.Is(0) => left,
            Operator.Add when IsNegation(right) => left - -right,
            Operator.Subtract when right.Equals(integers ? (Value)0 : (Value)0.0) => left,
            Operator.Subtract when IsNegation(right) => left + -right,
            Operator.Multiply when left.Is(1) => right,
            Operator.Multiply when left.Is(-1) => -right,
            Operator.Multiply or Operator.Divide or Operator.Quotient when right.Is(1) => left,
            Operator.Multiply or Operator.Divide when right.Is(-1) => -left,
            Operator.Divide when right.IsConstant && HasExactReciprocal(right.Real) => 1 / right.Real * left,

            // The compiler warns of a variable that is compared with itself. Only NaN is not its own equal.
            Operator.Less or Operator.Greater when left.Equals(right) => false,
            >= Operator.AtMost and <= Operator.Equal when left.Equals(right) => integers ? true : left <= Infinity,
            >= Operator.Less and <= Operator.Equal => Make(op, Kind.Mask, left, right),
            _ => Make(op, left.Kind, left, right),
        };
    }

    [MethodImpl(Hot)]
    private static Value Fold(Operator op, double left, double right) =>
        op switch
        {
            Operator.Add => (Value)(left + right),
            Operator.Subtract => left - right,
            Operator.Multiply => left * right,
            Operator.Divide => left / right,
            Operator.Less => left < right,
            Operator.Greater => left > right,
            Operator.AtMost => left <= right,
            Operator.AtLeast => left >= right,
            Operator.Equal => left == right,
            _ => throw NotForReals(op),
        };

    private static InvalidOperationException NotForReals(Operator op) => new($"{op} does not apply to reals.");

    private static Value Fold(Operator op, long left, long right) =>
        op switch
        {
            Operator.Add => (Value)(left + right),
            Operator.Subtract => left - right,
            Operator.Multiply => left * right,
            Operator.Quotient => left / right,
            Operator.BitwiseAnd => left & right,
            _ => Fold(op, (double)left.CompareTo(right), 0.0),
        };

    private static bool IsNegation(Value value) =>
        value.Node is Operation { Operator: Operator.Negate, Name: null }
        || (value.IsConstant && !value.IsInteger && value.Real < 0);

    private static bool HasExactReciprocal(double x) =>
        BitConverter.DoubleToInt64Bits(x) << 12 == 0 && Math.Abs(x) is > 1e-300 and < 1e300;
}
