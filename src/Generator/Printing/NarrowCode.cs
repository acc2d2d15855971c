using System.Globalization;

namespace SamplerGen.Generator.Printing;

/// <summary>The C# for the steps of a single-precision draw, on single values.</summary>
internal static class NarrowCode
{
    /// <summary>A word of up to this size reads best in decimal.</summary>
    private const uint MostDecimal = 9999;

    public static string Literal(Value x) =>
        x is { Kind: Kind.Word, Real: <= MostDecimal } ? $"{Numerals.Plain(x.Integer)}u"
        : x.Kind == Kind.Word ? $"0x{x.Integer.ToString("X", CultureInfo.InvariantCulture)}u"
        : Math.Abs(x.Real) < Infinity ? Numerals.OfSingle((float)x.Real) + "f"
        : x.Real > 0 ? "float.PositiveInfinity" : x.Real < 0 ? "float.NegativeInfinity" : "float.NaN";

    public static Code Express(NarrowOperation operation, Func<Value, Code> print, TypeNames types)
    {
        Value first = operation.Inputs[0];
        Code[] operands = [.. operation.Inputs.Select(print)];
        Code Runtime() => new($"{types.Runtime("Singles")}.{operation.Operator}({string.Join(", ", operands)})");
        Code Cast(string type, Code operand) => new($"({type}){operand.Within(Precedence.Unary)}", Precedence.Unary);
        Code Unchecked(Code code) => new($"unchecked({code})");
        Code Signed() => Unchecked(Cast("int", operands[0]));
        return operation.Operator switch
        {
            // Mono computes floats as doubles, unless each step is cast.
            <= NarrowOperator.Multiply when first.Kind == Kind.Single => Cast("float", Infix(operation, operands)),
            <= NarrowOperator.Multiply => Unchecked(Infix(operation, operands)),
            NarrowOperator.Less => new(
                $"{operands[0].Within(Precedence.Sum)} < {operands[1].Within(Precedence.Sum)}", Precedence.Comparison),
            >= NarrowOperator.And and <= NarrowOperator.ShiftRight => Infix(operation, operands),
            NarrowOperator.ToSingle => Cast("float", Signed()),
            NarrowOperator.Truncate => Cast("uint", Cast("int", operands[0])),
            NarrowOperator.HighHalf => Unchecked(Cast("uint", new Code($"({operands[0]} >> 32)"))),
            NarrowOperator.LowHalf => Unchecked(Cast("uint", operands[0])),
            NarrowOperator.Narrow => Cast("float", operands[0]),
            NarrowOperator.Widen => first.Kind == Kind.Word ? Cast("long", Signed()) : Cast("double", operands[0]),
            _ => Runtime(),
        };
    }

    public static Code Express(TableEntry entry, Code row, PrintContext context)
    {
        string index = entry.Kind == Kind.Word ? row.Text
            : $"{NarrowTable.RowLength} * {row.Within(Precedence.Unary)}{(entry.Column == 0 ? "" : $" + {entry.Column}")}";
        return new Code($"{context.NameOf(entry.Table)}.Values[{index}]");
    }

    /// <summary>Two operands about their symbol. Every operand that is not simple is in brackets.</summary>
    public static Code Infix(NarrowOperation operation, Code[] operands)
    {
        bool isShift = operation.Operator is NarrowOperator.ShiftLeft or NarrowOperator.ShiftRight;
        string symbol = operation.Operator switch
        {
            NarrowOperator.Add => "+",
            NarrowOperator.Subtract => "-",
            NarrowOperator.Multiply => "*",
            NarrowOperator.And => "&",
            NarrowOperator.Or => "|",
            NarrowOperator.Xor => "^",
            _ => operation.Operator == NarrowOperator.ShiftLeft ? "<<" : ">>",
        };
        string right = isShift ? Numerals.Plain(operation.Inputs[1].Integer) : operands[1].Within(Precedence.Unary);
        return new Code($"{operands[0].Within(Precedence.Unary)} {symbol} {right}", Precedence.Or);
    }
}
