namespace SamplerGen.Generator.Scheduling;

// Choices and rejection loops whose parameters differ from draw to draw. The draws that need some work are packed into shorter
// blocks, in order, so that the work runs in whole vectors and its results do not depend on their width.
internal sealed partial class Scheduler
{
    private int mostPackedSlots;

    /// <summary>The most blocks that were in use at once. Packed blocks are free again once their results are in place.</summary>
    public int MostSlots => Math.Max(Slots, mostPackedSlots);

    /// <summary>The branch that a selector names. A mask names the first where it holds.</summary>
    private static Value PicksOf(Value selector) => selector.IsInteger ? selector : Unless(selector, 0, "branch");

    /// <summary>A pick where a mask holds, and 1 elsewhere.</summary>
    private static Value Unless(Value mask, Value pick, string name) =>
        new(new Operation(Operator.Select, Kind.Integer, [mask, pick, 1]) { Name = name });

    private SplitStep Split(Choice choice) => Split(choice, PicksOf(choice.Selector));

    private SplitStep Split(Choice choice, Value selector)
    {
        DrawOutside(choice);
        Value[][] branches = [.. choice.Branches.Select(branch => Read(choice, branch))];

        Value[] common = choice.HasUsualBranch ? branches[0] : [.. branches.SelectMany(branch => branch)];
        Block picks = BlocksOf([selector, .. WorthKeeping(selector, common)])[0], positions = NewBlock(Kind.Integer, null);
        Block[] outputs = Targets(choice);

        // A branch that computes nothing is written for every draw, and the others over it.
        int idle = Array.FindIndex(branches, branch => branch.All(result => result.Node is null || IsReady(result.Node)));
        List<(int, Subset)> subsets = [];
        foreach (int branch in Enumerable.Range(0, branches.Length).Where(branch => branch != idle))
        {
            Value[] results = branches[branch];
            bool isRare = choice.HasUsualBranch && branch > 0;
            subsets.Add((branch, Packed(choice, results, () => isRare ? InOneScalarPass(results) : BlocksOf(results))
                with
            { IsInRows = !isRare }));
        }

        (Value, Block?)[] defaults =
            idle < 0 ? [] : [.. branches[idle].Select(result => (result, result.IsPerDraw ? here.Blocks[result.Node!] : null))];
        return new SplitStep(picks, positions, defaults, subsets, Publish(choice, outputs));
    }

    /// <summary>The numbers that a selector's pass finds on its way, and that some values need again.</summary>
    private Value[] WorthKeeping(Value selector, Value[] values)
    {
        bool IsInput(Node node) => IsReady(node) || forms[node] != BlockForm.Lanewise;
        HashSet<Node> found = [.. Walk.Reachable([selector], IsInput).Where(node => !IsInput(node) && node.Kind.IsNumber)];
        HashSet<Node> shared = [.. Walk.Reachable(values, node => IsReady(node) || found.Contains(node)).Where(found.Contains)];

        // What follows from the others by plain arithmetic is quicker to compute than to pack.
        bool IsLeaf(Node node) => IsInput(node) || shared.Contains(node);
        bool IsSlow(Node node) => node is Invocation { Function.Cost: > 0 } or Operation { Operator: Operator.Divide };
        bool FollowsFromOthers(Node node) => !IsSlow(node) && Walk.Reachable(node.Inputs, IsLeaf)
            .TrueForAll(each => IsLeaf(each) ? each.Scope.Depth == 0 || shared.Contains(each) : !IsSlow(each));
        return
        [
            .. Walk.Frontier(values, node => IsReady(node) || shared.Contains(node)).Concat(values).Distinct()
                .Where(value => shared.Contains(value.Node!) && (values.Contains(value) || !FollowsFromOthers(value.Node!))),
        ];
    }

    /// <summary>The blocks of a structure's outputs. That of the draw itself may be the span.</summary>
    private Block[] Targets(Structure structure) =>
    [
        .. Read(structure, structure.Outputs).Select(output => output.Node == inPlace && here.Depth == 1
            ? new Block(output.Kind, output, null, here.Extent)
            : NewBlock(output.Kind, output)),
    ];

    /// <summary>For too few values to fill a vector.</summary>
    private Block[] InOneScalarPass(Value[] results)
    {
        Operand[] outputs = [.. results.Select(result => new Operand(result, NewBlock(result.Kind, result)))];
        here.Steps.Add(new ScalarPass(InputsOf(results), outputs));
        return [.. outputs.Select(output => output.Block)];
    }

    private RetryStep Retries(RejectionLoop loop)
    {
        DrawOutside(loop);
        Block positions = NewBlock(Kind.Integer, null);
        Block[] outputs = Targets(loop);
        Value[] results = Read(loop, loop.Results);
        Subset attempts = Packed(loop, loop.Inputs, () => Attempt(loop, results));
        Subset last = Packed(loop, loop.Inputs, () => InOneScalarPass(Read(loop, loop.Outputs))) with { IsInRows = false };
        return new RetryStep(loop, positions, attempts, last, Publish(loop, outputs));
    }

    /// <summary>The blocks of the candidates, and then one that has 1 for each that missed.</summary>
    private Block[] Attempt(RejectionLoop loop, Value[] results)
    {
        static Value Both(Value all, Value next) => all.IsTrue ? next : new(new Operation(Operator.And, Kind.Mask, [all, next]));

        // One pass makes the candidates and their first tests, which share most of their work.
        Value plain = loop.Tests.Where(test => test.Squeeze.IsFalse).Select(test => test.Condition).Aggregate((Value)true, Both);
        AcceptTest[] squeezed = [.. loop.Tests.Where(test => !test.Squeeze.IsFalse)];
        Value[] doubts = [.. squeezed.Select(test => Unless(test.Squeeze, 0, "isInDoubt"))];
        Value missed = plain.IsTrue ? 0 : Unless(plain, 0, "missed");
        Compute([.. results, .. doubts, missed]);
        for (int i = 0; i < squeezed.Length; i++)
        {
            var fullTest = new Choice(new Scope(here.Depth), doubts[i], [[0], [Unless(squeezed[i].Condition, 0, "missed")]]);
            Value failed = Name("missed", fullTest.Outputs[0]);
            read.Add(failed.Node!);
            Step step = Split(fullTest, doubts[i]);
            here.Steps.Add(step);
            missed = missed.Is(0) ? failed
                : Unless(new Value(new Operation(Operator.Equal, Kind.Mask, [failed, 0])), missed, "missed");
        }

        return BlocksOf([.. results, missed]);
    }

    /// <summary>A draw from outside a structure is made for every value, before any is set apart.</summary>
    private void DrawOutside(Structure structure) => Compute(Walk.Frontier(
        structure.Inputs, node => IsReady(node) || (node is not Structure && !structure.Contains(node) && IsDraw(node))));

    /// <summary>Schedules part of a structure for some of the draws, on packed copies of the blocks that it reads.</summary>
    private Subset Packed(Structure structure, IEnumerable<Value> values, Func<Block[]> body)
    {
        Operand[] inputs = InputsOf(values);
        Block[] packed = [];
        int firstFree = Slots;
        Region region = Inside(structure, new Extent(), () =>
        {
            here.Blocks.Clear();
            packed = [.. inputs.Select(input => NewOutput(input.Value).Block)];
            return body();
        });
        (mostPackedSlots, Slots) = (MostSlots, firstFree);
        return new Subset([.. inputs.Zip(packed, (input, copy) => (input.Block, copy))], region);
    }
}
