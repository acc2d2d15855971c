namespace SamplerGen.Generator.Graph;

/// <summary>
/// Copies a graph so that each input that <see cref="Node.ReadsElement"/> is a variable of the draw. What was set up from it
/// once a call then changes from draw to draw, and can be scheduled in blocks like any other such value.
/// </summary>
internal sealed class ElementLifter
{
    private static readonly Scope Draw = new(1);

    private readonly Dictionary<Node, Value> lifted = [];
    private readonly Dictionary<Structure, Value[]> outputs = [];

    /// <summary>Whether only numbers and masks are computed from the elements, and by nodes that it can copy.</summary>
    public static bool CanLift(IEnumerable<Value> values) => Walk.Reachable(values).TrueForAll(node =>
        !node.ReadsElement
        || (node.BufferLength is null
            && node is Input or Operation or Invocation or UserCall or Output or Choice or RejectionLoop or CountedLoop
            && (node is Structure || node.Kind.IsNumber || node.Kind == Kind.Mask)));

    /// <summary>The copy of a value. It is made in the current graph.</summary>
    public Value Lift(Value value)
    {
        if (value.Node is not { ReadsElement: true } node)
        {
            return value;
        }

        if (!lifted.TryGetValue(node, out Value copy))
        {
            lifted[node] = copy = Copy(node);
            if (copy.Node is { Scope.Depth: > 0, Name: null } unnamed)
            {
                unnamed.Name = node.Name;
            }
        }

        return copy;
    }

    /// <summary>Whether it is about one instruction, and cannot overflow in a checked context.</summary>
    private static bool IsCheap(Node node) => node switch
    {
        Operation { Kind: Kind.Integer } integer => integer.Operator == Operator.Select,
        Operation operation => operation.Operator <= Operator.Select,
        _ => node is Variable or Invocation { Function: { IsLanewise: true, Cost: 0 } },
    };

    /// <summary>Whether two branches add so little to the work that is needed either way that both may be evaluated.</summary>
    private static bool AreCheap(Value selector, Value[][] branches)
    {
        HashSet<Node> needed =
            [.. Walk.Reachable([selector]), .. Walk.Reachable(branches[0]).Intersect(Walk.Reachable(branches[1]))];
        bool IsNeeded(Node node) => node.Scope.Depth == 0 || needed.Contains(node);
        return Walk.Reachable([.. branches[0], .. branches[1]], IsNeeded).TrueForAll(node => IsNeeded(node) || IsCheap(node));
    }

    private Value[] Lift(IEnumerable<Value> values) => [.. values.Select(Lift)];

    private Value Copy(Node node) => node switch
    {
        Input => new Value(new Variable(node.Kind, Draw)),
        Operation operation => Folding.Make(operation.Operator, node.Kind, Lift(node.Inputs)),
        Invocation call when Lift(node.Inputs) is var arguments => new Value(
            new Invocation(call.Function, call.IsRandom ? call.Scope : Scope.Of(arguments), arguments) { Table = call.Table }),
        UserCall call => new Value(new UserCall(call.Method, Lift(node.Inputs[0]))),
        _ => OutputsOf(((Output)node).Owner)[((Output)node).Index],
    };

    private Value[] OutputsOf(Structure structure) => outputs.TryGetValue(structure, out Value[]? known)
        ? known
        : outputs[structure] = structure switch
        {
            Choice choice => Copy(choice),
            RejectionLoop loop => Copy(loop),
            _ => Copy((CountedLoop)structure),
        };

    private Value[] Copy(Choice choice)
    {
        Value selector = Lift(choice.Selector);
        Value[][] branches = [.. choice.Branches.Select(Lift)];
        if (!choice.HasUsualBranch && selector is { Kind: Kind.Mask, IsPerDraw: true } && AreCheap(selector, branches))
        {
            return [.. branches[0].Zip(branches[1], (first, second) => Select(selector, first, second))];
        }

        // A block holds numbers, so a mask leaves the choice as one.
        static Value AsNumber(Value result) => result.Kind == Kind.Mask ? Select(result, 1, 0) : result;
        var copy = new Choice(choice.Enclosing, selector, [.. branches.Select(branch => Array.ConvertAll(branch, AsNumber))])
        {
            HasUsualBranch = choice.HasUsualBranch,
        };
        return [.. copy.Outputs.Select((output, i) => choice.Outputs[i].Kind == Kind.Mask ? output > 0 : output)];
    }

    private Value[] Copy(RejectionLoop loop) => new RejectionLoop(
        loop.Enclosing,
        [.. loop.Tests.Select(test => new AcceptTest(Lift(test.Condition), Lift(test.Squeeze)))],
        Lift(loop.Results),
        loop.Limit).Outputs;

    private Value[] Copy(CountedLoop loop)
    {
        LoopBody body = loop.Body with { GoesOn = Lift(loop.Body.GoesOn), Next = Lift(loop.Body.Next) };
        return new CountedLoop(loop.Enclosing, Lift(loop.Count), Lift(loop.Initial), body).Outputs;
    }
}
