namespace SamplerGen.Generator.Scheduling;

/// <summary>
/// Orders the work for one block of draws. Each random primitive, rejection loop and choice of algorithm yields a block; the
/// lanewise arithmetic between them is fused into one pass; whatever has no vector form runs in a scalar pass. The order
/// depends on the graph alone, so every width gives the same bits.
/// </summary>
/// <param name="roots">The values of one draw.</param>
/// <param name="forms">How each node is computed.</param>
/// <param name="routines">The routines that have been scheduled, each with the slots that it needs.</param>
internal sealed partial class Scheduler(
    IReadOnlyList<Value> roots, BlockForms forms, Dictionary<Routine, (Region Region, int Slots)> routines)
{
    private readonly HashSet<Node> read = [.. Walk.Reachable(roots)];
    private Place here = new(1, new Extent(), [], []);

    /// <summary>The node whose values may go straight into the span.</summary>
    private Node? inPlace;
    private int blocksInPlace, arithmeticBlocks;

    /// <summary>How many blocks of working memory are in use.</summary>
    public int Slots { get; private set; }

    /// <summary>
    /// How many blocks a draw needs besides those of its outermost arithmetic. It is the same for every result type.
    /// </summary>
    public int DrawnBlocks => Slots + blocksInPlace - arithmeticBlocks;

    /// <summary>The steps, and what a last pass reads if it is to assemble the results.</summary>
    public (Region Body, IReadOnlyList<Operand> Assembly) Plan(Delivery delivery)
    {
        if (delivery == Delivery.Assembled)
        {
            PrepareOneByOne(roots);
            return (new Region(here.Extent, here.Steps, []), InputsOf(roots));
        }

        inPlace = delivery == Delivery.Direct ? roots[0].Node : null;
        return (new Region(here.Extent, here.Steps, BlocksOf(roots)), []);
    }

    /// <summary>Starts with a block of points.</summary>
    public void Load(Value point) => here.Steps.Add(new LoadStep(NewOutput(point).Block));

    private static bool IsDraw(Node node) => node.IsRandom || node is Output { Owner.IsRandom: true };

    private bool IsReady(Node node) => node.Scope.Depth == 0 || here.Blocks.ContainsKey(node);

    /// <summary>The block of each value, with one that does not vary spread over a new block.</summary>
    private Block[] BlocksOf(IReadOnlyList<Value> values)
    {
        Block Spread(Value value)
        {
            Block block = NewBlock(value.Kind, value);
            here.Steps.Add(new SpreadStep(value, block));
            return block;
        }

        Compute(values);
        return [.. values.Select(value => value.IsPerDraw ? here.Blocks[value.Node!] : Spread(value))];
    }

    /// <summary>Makes sure that each per-draw number has a block.</summary>
    private void Compute(IEnumerable<Value> values)
    {
        Value[] Pending(BlockForm form) =>
            [.. values.Distinct().Where(value => value.Node is { } node && !IsReady(node) && forms[node] == form)];

        foreach (Value value in Pending(BlockForm.Bulk).Where(value => !IsReady(value.Node!)))
        {
            Step step = InBulk(value.Node is Output output ? output.Owner : value.Node!);
            here.Steps.Add(step);
        }

        if (Pending(BlockForm.OneByOne) is { Length: > 0 } scalar)
        {
            ComputeOneByOne(scalar);
        }

        PrepareLanewise(Pending(BlockForm.Lanewise));
        if (Pending(BlockForm.Lanewise) is { Length: > 0 } lanewise)
        {
            here.Steps.Add(new LanewisePass(InputsOf(lanewise), [.. lanewise.Select(NewOutput)]));
            arithmeticBlocks += here.Depth == 1 ? lanewise.Length : 0;
        }
    }

    /// <summary>Computes the blocks that a fused pass over these values reads.</summary>
    private void PrepareLanewise(Value[] values)
    {
        if (values.Length > 0)
        {
            bool IsInput(Node node) => IsReady(node) || forms[node] != BlockForm.Lanewise;
            Compute(Walk.Frontier(values, IsInput));
            Value[] arguments =
            [
                .. Walk.Reachable(values, IsInput).Where(node => node is Invocation { Function.Loops: true } && !IsInput(node))
                    .SelectMany(node => node.Inputs),
            ];
            Compute(arguments);
        }
    }

    /// <summary>
    /// Computes the blocks that a scalar pass over these values reads: the draws of this region that come in bulk, and the
    /// lanewise numbers outside any branch or loop. What is inside one stays lazy.
    /// </summary>
    private void PrepareOneByOne(IReadOnlyList<Value> values)
    {
        bool IsBulkDraw(Node node) =>
            node is not Structure && IsDraw(node) && node.Scope.Depth <= here.Depth && forms[node] == BlockForm.Bulk;
        bool IsVectorWork(Node node) => node.Kind.IsNumber && forms[node] != BlockForm.OneByOne;

        Compute(Walk.Frontier(values, node => IsReady(node) || node is Structure || IsVectorWork(node))
            .Where(value => value.Node is not Structure));
        Compute(Walk.Frontier(values, node => IsReady(node) || IsBulkDraw(node)));
    }

    private void ComputeOneByOne(Value[] values)
    {
        Choice? lopsided = values is [{ Node: Output { Owner: Choice choice } }] && BlockForms.IsLopsided(choice) ? choice : null;
        PrepareLanewise(lopsided is null ? [] : [lopsided.Selector]);
        PrepareOneByOne(values);
        if (Array.FindAll(values, value => !IsReady(value.Node!)) is not { Length: > 0 } wanted)
        {
            return;
        }

        // A draw cannot be repeated, so one that this pass makes is kept if the sampler reads it by another route too.
        HashSet<Node> stillRead = [.. Walk.Reachable(roots, node => IsReady(node) || wanted.Contains(new Value(node)))];
        IEnumerable<Value> draws = Walk.Reachable(wanted, IsReady)
            .Where(node => !IsReady(node) && node.IsRandom && node.Scope.Depth <= here.Depth)
            .SelectMany(node => node is Structure structure ? structure.Outputs : [new Value(node)])
            .Where(draw => stillRead.Contains(draw.Node!));
        Value[] kept = [.. wanted.Union(draws)];
        var pass = new ScalarPass(InputsOf(kept), [.. kept.Select(NewOutput)]);
        here.Steps.Add(lopsided is { Selector: var isUsual, Branches: [[var usual], _] } && kept.Length == 1
            ? new SpeculativePass(
                new LanewisePass(InputsOf([usual, isUsual]), [pass.Outputs[0] with { Value = usual }]), isUsual, pass)
            : pass);
    }

    private Operand[] InputsOf(IEnumerable<Value> values) =>
        [.. Walk.Frontier(values, IsReady).Where(value => value.IsPerDraw)
            .Select(each => new Operand(each, here.Blocks[each.Node!]))];

    private Operand NewOutput(Value value)
    {
        bool isInPlace = value.Node == inPlace && here.Depth == 1;
        blocksInPlace += isInPlace ? 1 : 0;
        Block block = isInPlace ? new Block(value.Kind, value, null, here.Extent) : NewBlock(value.Kind, value);
        return new Operand(value, here.Blocks[value.Node!] = block);
    }

    private Block NewBlock(Kind kind, Value? holds) => new(kind, holds, Slots++, here.Extent);

    /// <summary>The region that steps are being added to: how deep it is, and the nodes that have blocks in it.</summary>
    private sealed record Place(int Depth, Extent Extent, List<Step> Steps, Dictionary<Node, Block> Blocks);
}
