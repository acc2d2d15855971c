namespace SamplerGen.Generator.Graph;

/// <summary>Runs a graph inside the compiler, with draws from a fixed stream.</summary>
/// <param name="mostDraws">How many draws and attempts all its runs may make.</param>
internal sealed class Interpreter(long mostDraws)
{
    private readonly Dictionary<Node, Cell> cells = [];

    /// <summary>For each depth, the pass through a scope that is under way. A node's value holds for one pass.</summary>
    private readonly List<long> passes = [1, 0];
    private TrialSource source;
    private long draws, lastPass = 1;

    /// <summary>A fresh value; null if it needs an argument, something that only the runtime has, or too many draws.</summary>
    public Value? Run(Value root)
    {
        passes[1] = ++lastPass;
        try
        {
            return Evaluate(root);
        }
        catch (OutOfReachException)
        {
            return null;
        }
    }

    private static IReadOnlyList<Value> Items(Value list) => ((TableReference)list.Node!).Table.Items;

    private Value Evaluate(Value value) => value.Node switch
    {
        null or TableReference => value,
        Output output => CellOf(output.Owner).Outputs[output.Index],
        var node => CellOf(node).Value,
    };

    private Value[] Evaluate(IReadOnlyList<Value> values)
    {
        var results = new Value[values.Count];
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Evaluate(values[i]);
        }

        return results;
    }

    private Cell Find(Node node) => cells.TryGetValue(node, out Cell? cell) ? cell : cells[node] = new Cell();

    private Cell CellOf(Node node)
    {
        Cell cell = Find(node);
        if (cell.Pass != passes[node.Scope.Depth])
        {
            if (node is Structure structure)
            {
                cell.Outputs = Run(structure);
            }
            else
            {
                cell.Value = Compute(node);
            }

            cell.Pass = passes[node.Scope.Depth];
        }

        return cell;
    }

    private Value Compute(Node node) => node switch
    {
        Operation operation => Apply(operation.Operator, operation.Inputs),
        Invocation { IsRandom: true } call => Sample(call) ?? throw new OutOfReachException(),
        Invocation { Function.Evaluate: { } evaluate } => evaluate(Evaluate(node.Inputs)),
        ArrayLiteral => Series.Of(Evaluate(node.Inputs)).Span,
        _ => throw new OutOfReachException(),
    };

    private Value Apply(Operator op, IReadOnlyList<Value> operands)
    {
        Value first = Evaluate(operands[0]);
        return op switch
        {
            Operator.Negate => -first,
            Operator.Not => !first,
            Operator.Length => Items(first).Count,
            Operator.Select => Evaluate(operands[first.IsTrue ? 1 : 2]),
            Operator.Element => Items(first)[(int)Evaluate(operands[1]).Integer],
            Operator.And or Operator.Or => Folding.Logic(op, first, Evaluate(operands[1])),
            _ => Folding.Binary(op, first, Evaluate(operands[1])),
        };
    }

    private Value? Sample(Invocation call) =>
        ++draws > mostDraws ? null
        : call.Table is { } table ? table.Sample(ref source)
        : call.Function == Intrinsics.Uniform ? (Value)Draw.Uniform(ref source)
        : call.Function == Intrinsics.Bits ? (Value)Draw.Bits(ref source)
        : call.Function == Intrinsics.Boxes
        ? (Value)Draw.Boxes(ref source, Intrinsics.Reals(call.Inputs[0]), call.Inputs[1].Integer, call.Inputs[2].IsTrue)
        : call.Function == Intrinsics.Normal ? NormalQuantile(Draw.Uniform(ref source))
        : call.Function == Intrinsics.Exponential ? -Log(Draw.Uniform(ref source))
        : (Value?)null;

    private Value[] Run(Structure structure)
    {
        int depth = structure switch
        {
            RoutineCall => Routine.Depth,
            FormulaCall call => call.Formula.Argument.Node!.Scope.Depth,
            _ => structure.Enclosing.Depth + 1,
        };
        while (passes.Count <= depth)
        {
            passes.Add(0);
        }

        // What the structure reads from its own scope is found while that scope's pass is still the one under way.
        Value[] outside = structure switch
        {
            Choice choice => [Evaluate(choice.Selector)],
            CountedLoop loop => Evaluate([loop.Count, .. loop.Initial]),
            FormulaCall => [Evaluate(structure.Inputs[0])],
            _ => [],
        };
        long outer = passes[depth];
        passes[depth] = ++lastPass;
        Value[] results = structure switch
        {
            Choice choice =>
                Evaluate(choice.Branches[choice.Selector.IsInteger ? (int)outside[0].Integer : outside[0].IsTrue ? 0 : 1]),
            RejectionLoop loop => Reject(loop, depth),
            CountedLoop loop => Repeat(loop.Body, outside[0].Integer, [.. outside.Skip(1)], depth),
            FormulaCall call => At(call.Formula, outside[0]),
            _ => Evaluate(((RoutineCall)structure).Routine.Results),
        };
        passes[depth] = outer;
        return results;
    }

    private Value[] At(Formula formula, Value x)
    {
        Cell argument = Find(formula.Argument.Node!);
        (argument.Pass, argument.Value) = (lastPass, x);
        return Evaluate(formula.Results);
    }

    private Value[] Reject(RejectionLoop loop, int depth)
    {
        for (long before = draws; !loop.Tests.All(test => Evaluate(test.Squeeze).IsTrue || Evaluate(test.Condition).IsTrue);)
        {
            // An attempt that fails without a draw would fail for ever.
            before = draws > before ? draws : throw new OutOfReachException();
            passes[depth] = ++lastPass;
        }

        return Evaluate(loop.Results);
    }

    private Value[] Repeat(LoopBody body, long count, Value[] state, int depth)
    {
        List<Value> elements = [];
        for (long i = 0; i < count; i++)
        {
            passes[depth] = ++lastPass;
            for (int slot = -1; slot < state.Length; slot++)
            {
                Cell variable = Find((slot < 0 ? body.Index : body.State[slot]).Node!);
                (variable.Pass, variable.Value) = (lastPass, slot < 0 ? i : state[slot]);
            }

            if (Evaluate(body.GoesOn).IsFalse)
            {
                break;
            }

            elements.AddRange(body.Element is { } element ? [Evaluate(element)] : []);
            state = Evaluate(body.Next);
        }

        return body.Element is null ? state : [.. state, Series.Of([.. elements]).Span];
    }

    private sealed class Cell
    {
        public long Pass { get; set; }

        public Value Value { get; set; }

        public Value[] Outputs { get; set; } = [];
    }

    private sealed class OutOfReachException : Exception;
}
