namespace SamplerGen.Generator.Scheduling;

// The nodes that yield blocks by themselves.
internal sealed partial class Scheduler
{
    private Step InBulk(Node node) => node switch
    {
        RejectionLoop loop when BlockForms.NeedsPacking(loop) => Retries(loop),
        Choice choice when BlockForms.NeedsPacking(choice) => Split(choice),
        RejectionLoop loop => Rounds(loop),
        CountedLoop loop => Sums(loop),
        Choice { Selector.IsPerDraw: false } choice => Branches(choice),
        Choice choice => Pools(choice),
        _ => new DrawStep((Invocation)node, NewOutput(new Value(node)).Block),
    };

    private RejectionRounds Rounds(RejectionLoop loop)
    {
        // Only a first step may cut the block short, since no other block then has to follow suit.
        bool mayShrink = Slots == 0 && here is { Blocks.Count: 0, Depth: 1 };
        Operand[] outputs = [.. Read(loop, loop.Results).Zip(NewOutputs(loop), (result, block) => new Operand(result, block))];
        Value[] values =
            [.. loop.Tests.SelectMany(test => new[] { test.Squeeze, test.Condition }), .. outputs.Select(output => output.Value)];
        Operand[] inputs = [];
        Region attempts = Inside(loop, new Extent(), () =>
        {
            PrepareLanewise(values);
            inputs = InputsOf(values);
            return [];
        });
        Publish(loop, [.. outputs.Select(output => output.Block)]);
        return new RejectionRounds(loop, here.Extent, attempts, inputs, outputs, mayShrink);
    }

    private BranchStep Branches(Choice choice)
    {
        DrawOutside(choice);
        Block[] outputs = NewOutputs(choice);
        Region[] branches =
            [.. choice.Branches.Select(branch => Inside(choice, here.Extent, () => BlocksOf(Read(choice, branch))))];
        return new BranchStep(choice.Selector, branches, Publish(choice, outputs));
    }

    private PoolStep Pools(Choice choice)
    {
        Block picks = BlocksOf([choice.Selector])[0], positions = NewBlock(Kind.Integer, null);
        Block[] outputs = NewOutputs(choice);
        List<Pool> pools = [];
        int firstFree = Slots, mostUsed = Slots;
        foreach (Value[] branch in choice.Branches)
        {
            Routine? shared = (branch[0].Node as Output)?.Owner is RoutineCall call ? call.Routine : null;
            Region region = shared is null ? Inside(choice, new Extent(), () => BlocksOf(Read(choice, branch))) : Enter(shared);
            pools.Add(new Pool(region, shared, firstFree));

            // A branch's blocks are dead once it has been dealt out.
            (mostUsed, Slots) = (Math.Max(mostUsed, Slots), firstFree);
        }

        Slots = mostUsed;
        return new PoolStep(picks, positions, pools, Publish(choice, outputs));
    }

    private SumStep Sums(CountedLoop loop)
    {
        Block counts = BlocksOf([loop.Count])[0];
        Block[] outputs = NewOutputs(loop);
        Region terms = Inside(loop, new Extent(), () => BlocksOf([BlockForms.TermOf(loop)!.Value]));
        return new SumStep(counts, terms, Publish(loop, outputs)[0]);
    }

    /// <summary>The steps of a routine, which take the slots that they would take if they were written out here.</summary>
    private Region Enter(Routine routine)
    {
        if (!routines.TryGetValue(routine, out (Region Region, int Slots) known))
        {
            var inner = new Scheduler(routine.Results, forms, routines) { here = new Place(Routine.Depth, new Extent(), [], []) };
            routines[routine] = known = (inner.Plan(Delivery.Narrowed).Body, inner.MostSlots);
        }

        Slots += known.Slots;
        return known.Region;
    }

    /// <summary>Those of a structure's results whose outputs the draw reads.</summary>
    private Value[] Read(Structure structure, IReadOnlyList<Value> results) =>
        [.. results.Where((_, slot) => read.Contains(structure.Outputs[slot].Node!))];

    private Block[] NewOutputs(Structure structure) =>
        [.. Read(structure, structure.Outputs).Select(output => NewBlock(output.Kind, output))];

    private Block[] Publish(Structure structure, Block[] outputs)
    {
        Value[] values = Read(structure, structure.Outputs);
        for (int i = 0; i < values.Length; i++)
        {
            here.Blocks[values[i].Node!] = outputs[i];
        }

        return outputs;
    }

    /// <summary>Schedules the body of a structure, whose blocks are forgotten at its end.</summary>
    private Region Inside(Structure structure, Extent extent, Func<Block[]> body)
    {
        Place outer = here;
        here = new Place(Math.Max(outer.Depth, structure.Enclosing.Depth) + 1, extent, [], new(outer.Blocks));
        var region = new Region(extent, here.Steps, body());
        here = outer;
        return region;
    }
}
