using SamplerGen.Generator.Laws.SinglePrecision;

namespace SamplerGen.Generator.Planning.Shaders;

/// <summary>
/// Copies a single-precision draw into the current graph, without its doubles and longs: those of the set-up, which works on
/// run-time arguments, and of the result. A double becomes the float nearest to it, for as long as <see cref="IsExact"/> holds.
/// </summary>
/// <param name="refuse">Makes the error for a reason.</param>
internal sealed class Narrowing(Func<string, RefusalException> refuse)
{
    private readonly Dictionary<Node, Value> copies = [];
    private readonly Dictionary<Node, bool> floats = [];

    /// <summary>Whether the copy gives the original's bits, from arguments that floats can hold.</summary>
    public bool IsExact { get; private set; } = true;

    public Value Of(Value value)
    {
        if (value.Node is not { } node)
        {
            return value.Kind switch
            {
                Kind.Real => Value.OfSingle((float)value.Real),
                Kind.Integer => Value.OfWord(WordOf(value)),
                _ => value,
            };
        }

        if (!copies.TryGetValue(node, out Value copy))
        {
            copies[node] = copy = Copy(node);
            if (copy.Node is { Name: null } unnamed)
            {
                unnamed.Name = node.Name;
            }
        }

        return copy;
    }

    private static bool IsPowerOfTwo(Value x) => x.IsConstant && Math.Abs(x.Real) is var size and > 1e-30 and < 1e30
        && (BitConverter.DoubleToInt64Bits(size) & ((1L << 52) - 1)) == 0;

    /// <summary>
    /// A float with the sign of a + b as a double, less a + b as a float. The error of the float sum is exact (Knuth's two-sum).
    /// A double has 29 more bits, so it keeps the error if the float would keep 2^29 times as much, and its last bit is even.
    /// </summary>
    private static Float32 Excess(Float32 a, Float32 b)
    {
        Float32 sum = a + b, part = (sum - a).Named("part"), error = (a - (sum - part) + (b - part)).Named("error");
        Float32 even = ((sum.Bits | ((sum.Bits & 1) << 1)) & ~1u).AsFloat.Named("even");
        return (even + (float)(1 << 29) * error - even).Named("excess");
    }

    /// <summary>The sum of two signed words. It has overflowed if its sign is that of neither.</summary>
    private static Word32 SaturatedSum(Word32 a, Word32 b)
    {
        Word32 sum = a + b;
        return Word32.Either(((sum ^ a) & (sum ^ b)) > int.MaxValue, (a >> 31) + int.MaxValue, sum);
    }

    private Value Copy(Node node) => node switch
    {
        Input { Kind: Kind.Real or Kind.Integer or Kind.Mask } input => new Value(
            new Input(input.Kind switch { Kind.Real => Kind.Single, Kind.Integer => Kind.Word, _ => Kind.Mask }, input.Name!)
            {
                Component = input.Component,
            }),
        NarrowOperation { Operator: NarrowOperator.Narrow or NarrowOperator.Widen } => Of(node.Inputs[0]),
        NarrowOperation step => NarrowOperation.Make(step.Operator, step.Kind, [.. step.Inputs.Select(Of)]),
        TableEntry { Kind: Kind.Word } entry => entry.Table.Word(new(Of(entry.Row))).Value,
        TableEntry entry => entry.Table.Row(new(Of(entry.Row)))[entry.Column].Value,
        Operation operation => Copy(operation),
        Invocation call => Copy(call),
        Output { Owner: Choice { IsRandom: false, Selector.Kind: Kind.Mask, Branches: [var one, var other] } choice } output =>
            Either(choice.Selector, one[output.Index], other[output.Index]),
        _ => throw NeedsDoubles(),
    };

    private Value Copy(Operation operation)
    {
        IReadOnlyList<Value> operands = operation.Inputs;
        Value first = operands[0], last = operands[operands.Count - 1];
        return operation.Operator switch
        {
            Operator.Select => Either(first, operands[1], last),
            Operator.Element when first.Node is TableReference list => Element(list.Table, new(Of(last))),
            Operator.Not => !Of(first),
            Operator.And => Of(first) & Of(last),
            Operator.Or => Of(first) | Of(last),
            Operator.Add when operation.Kind == Kind.Integer => SaturatedSum(new(Of(first)), new(Of(last))).Value,
            _ when first.Kind != Kind.Real || last.Kind != Kind.Real => throw NeedsDoubles(),

            // Rounding to a double and then to a float is the same as rounding once, for these.
            Operator.Add => (Operand(first) + Operand(last)).Value,
            Operator.Subtract => (Operand(first) - Operand(last)).Value,
            Operator.Multiply => (Operand(first) * Operand(last)).Value,
            Operator.Divide when IsPowerOfTwo(last) => (Operand(first) * (float)(1 / last.Real)).Value,
            Operator.Divide => Rough(RoughOperator.Divide, operands),
            Operator.Negate => (-1 * Nearest(first)).Value,
            Operator.Less => Less(first, last),
            Operator.Greater => Less(last, first),
            Operator.AtMost => !Less(last, first),
            Operator.AtLeast => !Less(first, last),
            Operator.Equal => !(Less(first, last) | Less(last, first)),
            _ => throw NeedsDoubles(),
        };
    }

    private Value Copy(Invocation call)
    {
        Intrinsic function = call.Function;
        IReadOnlyList<Value> arguments = call.Inputs;
        if (function == Intrinsics.ToInteger)
        {
            return arguments[0].Node switch
            {
                Invocation inner when inner.Function == Intrinsics.ToReal => Of(inner.Inputs[0]),
                Input => Nearest(arguments[0]).Truncated.Value,
                _ => throw TooLarge(),
            };
        }

        if (function == Intrinsics.SinPi)
        {
            // A GPU's own sine may be off by 2^-11, which is more than a narrow cone's angle.
            IsExact = false;
            return SingleMaths.SineAndCosine(Nearest(arguments[0])).Sine.Value;
        }

        return function == Intrinsics.Word ? new Value(call)
            : function == Intrinsics.ToReal ? new Word32(Of(arguments[0])).SignedFloat.Value
            : function == Intrinsics.Abs ? Nearest(arguments[0]).Magnitude.Value
            : function == Intrinsics.Min ? Nearest(arguments[0]).AtMost(Nearest(arguments[1])).Value
            : function == Intrinsics.Max ? Nearest(arguments[0]).AtLeast(Nearest(arguments[1])).Value
            : function == Intrinsics.Sqrt ? Rough(RoughOperator.Sqrt, arguments)
            : function == Intrinsics.Exp ? Rough(RoughOperator.Exp, arguments)
            : throw (call.Kind == Kind.Integer ? TooLarge() : NeedsDoubles());
    }

    private Float32 Nearest(Value real) => new(Of(real));

    /// <summary>A real that is used for more than its own rounding, and so must lose nothing as a float.</summary>
    private Float32 Operand(Value real)
    {
        IsExact &= IsFloat(real);
        return Nearest(real);
    }

    private bool IsFloat(Value real) => real.Node is not { } node ? (float)real.Real == real.Real
        : floats.TryGetValue(node, out bool known) ? known
        : floats[node] = node switch
        {
            Input or NarrowOperation => true,
            Invocation { Inputs: [{ Node: Input }] } call when call.Function == Intrinsics.ToReal => true,
            Operation { Operator: Operator.Negate or Operator.Select } =>
                node.Inputs.Where(input => input.Kind == Kind.Real).All(IsFloat),
            Operation { Operator: Operator.Multiply, Inputs: [var a, var b] } =>
                (IsPowerOfTwo(a) && IsFloat(b)) || (IsPowerOfTwo(b) && IsFloat(a)),
            Operation { Operator: Operator.Divide, Inputs: [var a, var b] } => IsPowerOfTwo(b) && IsFloat(a),
            Invocation { Function: var f } when f == Intrinsics.Abs || f == Intrinsics.Min || f == Intrinsics.Max =>
                node.Inputs.All(IsFloat),
            _ => false,
        };

    /// <summary>To keep a result inside its support, a draw compares each end with that end's own nearest float.</summary>
    private Value Less(Value left, Value right)
    {
        if (!Of(left).Equals(Of(right)))
        {
            return Operand(left) < Operand(right);
        }

        if (IsFloat(left) != IsFloat(right)
            && (IsFloat(left) ? right : left).Node
                is Operation { Operator: Operator.Add or Operator.Subtract, Inputs: [var a, var b] } sum)
        {
            Float32 excess = Excess(Operand(a), sum.Operator == Operator.Add ? Operand(b) : -1 * Operand(b));
            return IsFloat(left) ? excess > 0 : excess < 0;
        }

        IsExact &= IsFloat(left) && IsFloat(right);
        return false;
    }

    private Value Either(Value mask, Value whenTrue, Value whenFalse) =>
        NarrowOperation.Make(NarrowOperator.Select, Of(whenTrue).Kind, Of(mask), Of(whenTrue), Of(whenFalse));

    private Value Element(ArrayTable list, Word32 index) => list.Element == Kind.Integer
        ? new NarrowTable(list.Title, list.Items.Select(WordOf).ToArray()).Word(index).Value
        : new NarrowTable(list.Title, list.Items.Select(x => Float32.BitsOf((float)x.Real)).ToArray()).Word(index).AsFloat.Value;

    private Value Rough(RoughOperator op, IEnumerable<Value> operands)
    {
        IsExact = false;
        return new Value(new RoughOperation(op, [.. operands.Select(Of)]));
    }

    private uint WordOf(Value integer) => integer.Integer == (int)integer.Integer ? (uint)integer.Integer : throw TooLarge();

    private RefusalException TooLarge() =>
        refuse("its values may not fit in 32 bits, and a shader has no wider integer. Have it return a float");

    private RefusalException NeedsDoubles() =>
        refuse("what it computes from its run-time parameters needs a loop or a function of doubles. Give them as constants");
}
