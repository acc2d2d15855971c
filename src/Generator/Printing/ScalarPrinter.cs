namespace SamplerGen.Generator.Printing;

/// <summary>Prints a graph as code that computes one value at a time.</summary>
internal sealed partial class ScalarPrinter(
    PrintContext context,
    IReadOnlyCollection<Value> roots,
    IEnumerable<(Value Value, string Text)> inScope
) : ExpressionPrinter(context, roots, inScope)
{
    private const int MaxStackBuffer = 512;

    private readonly Dictionary<Node, string> buffers = [];
    private readonly bool isCompact = Inlining.NeedsCompactDraws(roots);

    /// <summary>A formula mostly tests the ends of a range. That is predictable, and a branch skips work.</summary>
    private bool IsFormula { get; init; }

    public void Check(Precondition precondition)
    {
        if (precondition.Condition.Kind == Kind.Mask)
        {
            Braces($"if ({Negated(precondition.Condition)})", () =>
            {
                if (precondition.Shown is { } shown)
                {
                    BadArguments.OutOfRange(
                        Context, precondition.Parameter, precondition.Message, Types.Of(shown), Print(shown).Text);
                }
                else
                {
                    BadArguments.Invalid(Context, precondition.Parameter, precondition.Message);
                }
            });
            Out.Gap();
        }
        else
        {
            Bind(precondition.Condition);
        }
    }

    /// <summary>Declares the buffers that these values need. It must come before any loop, where the stack would grow.</summary>
    public void ReserveBuffers(IEnumerable<Value> values)
    {
        foreach (Node node in Walk.Reachable(values, IsBound).Where(node => node.BufferLength is not null && !IsBound(node)))
        {
            BufferOf(node);
        }
    }

    protected override string LocalType(Value value) => Types.Of(value);

    protected override Code? Express(Node node)
    {
        switch (node)
        {
            case Operation when Facts.Selected(node) is { } kept && !Draws(node.Inputs.Where(input => !input.Equals(kept))):
                return Print(kept);
            case UserCall call:
                return new Code($"{Types.Of(call.Method.Owner)}.{call.Method.Name}({Print(call.Inputs[0])})");
            case Operation operation:
                return Express(operation);
            case NarrowOperation operation:
                return NarrowCode.Express(operation, Print, Types);
            case TableEntry entry:
                return NarrowCode.Express(entry, Print(entry.Row), Context);
            case Invocation { BufferLength: null } call when call.Kind != Kind.Nothing:
                string callee = isCompact && call.Function.IsZiggurat
                    ? $"{Types.Runtime("CompactDraw")}.{call.Function.Name}"
                    : Types.Of(call.Function);
                return new Code($"{callee}({string.Join(", ", Arguments(call))})");
            case Invocation call:
                string[] arguments =
                [
                    .. Arguments(call),
                    .. call.BufferLength is null ? Array.Empty<string>() : [BufferOf(call)],
                ];
                Out.Line($"{Types.Of(call.Function)}({string.Join(", ", arguments)});");
                Remember(call, call.BufferLength is null ? "" : BufferOf(call));
                return null;
            case ArrayLiteral literal:
                string buffer = BufferOf(literal);
                for (int i = 0; i < literal.Inputs.Count; i++)
                {
                    Out.Line($"{buffer}[{Numerals.Plain(i)}] = {PrintForStore(literal.Inputs[i])};");
                }

                Remember(literal, buffer);
                return null;
            case Output output:
                PrintStructure(output.Owner);
                return null;
            case Structure structure:
                PrintStructure(structure);
                return null;
            default:
                throw new InvalidOperationException("A loop's variable was used outside its loop.");
        }
    }

    private Code Express(Operation operation)
    {
        Code[] operands = [.. operation.Inputs.Select(Print)];
        Code Compare(string symbol) =>
            new($"{operands[0].Within(Precedence.Sum)} {symbol} {operands[1].Within(Precedence.Sum)}", Precedence.Comparison);

        // A condition on a draw is unpredictable, so it is combined and applied without a branch.
        bool isPerDraw = operation.Scope.Depth > 0;
        return operation.Operator switch
        {
            Operator.Negate => Prefix("-", operands[0]),
            Operator.Not => Prefix("!", operands[0]),
            Operator.Less => Compare("<"),
            Operator.Greater => Compare(">"),
            Operator.AtMost => Compare("<="),
            Operator.AtLeast => Compare(">="),
            Operator.Equal => Compare("=="),
            Operator.And => Logic(operands, isPerDraw ? "&" : "&&", Precedence.And),
            Operator.Or => Logic(operands, isPerDraw ? "|" : "||", Precedence.Or),
            Operator.BitwiseAnd => new Code(
                $"{operands[0].Within(Precedence.Unary)} & {operands[1].Within(Precedence.Unary)}",
                Precedence.Or),
            Operator.Select when operation.Inputs[0].IsPerDraw && !IsFormula => new Code(
                $"{Types.Runtime("Maths")}.Select({string.Join(", ", operands)})"),
            Operator.Select => Conditional(operands[0], operands[1], operands[2]),
            Operator.Element => new Code(
                $"{operands[0]}[{(operation.Inputs[1].IsConstant ? operands[1] : Prefix("(int)", operands[1]))}]"
                    + ComponentOf(operation.Inputs[0].Node)),
            Operator.Length => Prefix("(long)", new Code($"{operands[0]}.Length")),
            _ => Arithmetic(operation.Operator, operands[0], operands[1]),
        };
    }

    // & and && bind differently, and either may be an operand here, so a mixed operand is always in brackets.
    private static Code Logic(Code[] operands, string symbol, Precedence precedence) =>
        new($"{operands[0].Within(Precedence.Comparison)} {symbol} {operands[1].Within(Precedence.Comparison)}", precedence);

    private string Negated(Value condition) =>
        condition.Node is Operation { Operator: Operator.Not } negation
            ? Print(negation.Inputs[0]).Text
            : Prefix("!", Print(condition)).Text;

    private IEnumerable<string> Arguments(Invocation call) =>
        [
            .. call.IsRandom ? [$"ref {Source!.Name}"] : Array.Empty<string>(),
            .. call.Table is { } table ? [$"default({Context.NameOf(table)})"] : Array.Empty<string>(),
            .. call.Inputs.Select(argument => Print(argument).Text),
        ];

    private string BufferOf(Node node)
    {
        if (buffers.TryGetValue(node, out string? name))
        {
            return name;
        }

        Node array = node is CountedLoop loop ? loop.Outputs[loop.Outputs.Length - 1].Node! : node;
        string element = Types.Of(array.Kind.Element!.Value);
        Value length = node.BufferLength!.Value;
        Code count = Bind(length);
        buffers[node] = name = Context.Names.Fresh(array.Name ?? "buffer");
        if (length is { IsConstant: true, Integer: <= MaxStackBuffer })
        {
            Out.Line($"{Types.Span(element)} {name} = stackalloc {element}[{count}];");
        }
        else
        {
            string memory = Context.Names.Fresh(name + "Memory");

            // A length that changes from element to element is known only inside a loop, where the stack would grow.
            string stack = length.ReadsElement ? "default" : $"stackalloc {element}[{Types.Runtime("Scratch")}.OnStack({count})]";
            Out.Line($"using {Types.Runtime("Scratch")}<{element}> {memory} = new({stack}, {count});");
            Out.Line($"{Types.Span(element)} {name} = {memory}.Span;");
        }

        return name;
    }
}
