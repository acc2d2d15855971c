namespace SamplerGen.Generator.Emit;

/// <summary>
/// Orders the work of one round of Fill. Each random primitive, rejection loop and choice of algorithm yields a block; the
/// lanewise arithmetic between them is fused into one pass; whatever has no vector form runs in a scalar pass. The order
/// depends on the graph alone, so every width gives the same bits.
/// </summary>
internal sealed partial class BlockScheduler(
    PrintContext context,
    Pass pass,
    IEnumerable<Operand> setUp,
    IReadOnlyList<Value> roots,
    long stride)
{
    private const string Spare = "lanes.Spare";

    /// <summary>
    /// Each branch that is drawn in bulk costs a pass over the picks, so a switch is quicker for more than this.
    /// </summary>
    private const int MaxPools = 16;

    private readonly CodeWriter code = context.Code;
    private readonly TypeNames types = context.Types;
    private readonly Dictionary<Node, string> scalars = setUp.ToDictionary(
        operand => operand.Value.Node!,
        operand => operand.Name);
    private readonly HashSet<Node> read = [.. Walk.Reachable(roots)];

    private Dictionary<Node, string> blocks = [];
    private (Node? Node, string Name) destination;
    private int blocksInPlace, computedBlocks;

    /// <summary>The region being printed: how deep it is, and the variable that holds how many values it needs.</summary>
    private (int Depth, string Count) region = (1, "count");

    private enum Form
    {
        /// <summary>It yields a block by itself.</summary>
        Bulk,
        Lanewise,
        OneByOne,
    }

    public int BlockCount { get; private set; }

    /// <summary>How many blocks a draw needs before its last arithmetic. It is the same for every result type.</summary>
    public int DrawnBlockCount => BlockCount + blocksInPlace - computedBlocks;

    /// <summary>Whether a draw has some part that is made in bulk, and only numbers pass between its parts.</summary>
    public static bool Suits(IReadOnlyList<Value> draw)
    {
        List<Node> nodes = Walk.Reachable(draw, node => node.Scope.Depth == 0).FindAll(node => node.Scope.Depth > 0);
        return nodes.Exists(node => node is { Scope.Depth: 1, IsRandom: true } && FormOf(node) == Form.Bulk)
            && nodes.TrueForAll(node => node.BufferLength is null && (node is not (Output or Invocation) || node.Kind.IsNumber));
    }

    /// <summary>Computes a value, into the span that is offered if no copy is then needed, and returns where it is.</summary>
    public string ComputeInto(Value value, string? span)
    {
        destination = (span is null ? null : value.Node, span ?? "");
        return BlocksOf([value])[0];
    }

    /// <summary>Ends with a scalar pass that writes the results, and that does any scalar work that was left.</summary>
    public void Finish(
        IReadOnlyList<Value> results,
        Pass.Parameter target,
        string count,
        Action<ScalarPrinter, PrintContext, string> store)
    {
        PrepareOneByOne(results);
        pass.OneByOne(results, InputsOf(results), [target], count, Spare, store);
    }

    private static Form FormOf(Node node) =>
        node switch
        {
            Output output => FormOf(output.Owner),
            Invocation { Function.FillsBlocks: true } when node.Inputs.All(input => !input.IsPerDraw) => Form.Bulk,
            RejectionLoop loop when loop.Inputs.Any(input => input.IsPerDraw) && IsSelfContained(loop, loop.Inputs) => Form.Bulk,
            CountedLoop loop when TermOf(loop) is not null => Form.Bulk,
            Choice { Selector.IsPerDraw: false } => Form.Bulk,
            Choice { Selector.IsInteger: true, IsRandom: true, Branches.Count: <= MaxPools } choice
                when IsSelfContained(choice, choice.Inputs.Skip(1)) => Form.Bulk,
            _ => VectorPrinter.CanPrint(node) ? Form.Lanewise : Form.OneByOne,
        };

    private static bool IsSelfContained(Structure structure, IEnumerable<Value> body) =>
        Walk.Frontier(body, node => !structure.Contains(node)).TrueForAll(value => !value.IsPerDraw);

    private bool IsReady(Node node) => node.Scope.Depth == 0 || blocks.ContainsKey(node);

    /// <summary>The block of each value, with one that does not vary spread over a new block.</summary>
    private string[] BlocksOf(IReadOnlyList<Value> values)
    {
        Compute(values);
        return
        [
            .. values.Select(value =>
            {
                if (value.IsPerDraw)
                {
                    return blocks[value.Node!];
                }

                string block = NewBlock(value.Kind, "constant", region.Count);
                code.Line($"{block}.Fill({Scalar(value)});");
                return block;
            }),
        ];
    }

    /// <summary>Makes sure that each per-draw number has a block.</summary>
    private void Compute(IEnumerable<Value> values)
    {
        Value[] Pending(Form form) =>
            [.. values.Distinct().Where(value => value.Node is { } node && !IsReady(node) && FormOf(node) == form)];

        foreach (Value value in Pending(Form.Bulk).Where(value => !IsReady(value.Node!)))
        {
            ComputeInBulk(value.Node is Output output ? output.Owner : value.Node!);
        }

        if (Pending(Form.OneByOne) is { Length: > 0 } scalar)
        {
            ComputeOneByOne(scalar);
        }

        if (Pending(Form.Lanewise) is { Length: > 0 } lanewise)
        {
            PrepareLanewise(lanewise);
            if (Pending(Form.Lanewise) is { Length: > 0 } rest)
            {
                Operand[] inputs = InputsOf(rest);
                pass.Transform(inputs, [.. rest.Select(NewOutput)]);
                computedBlocks += region.Depth == 1 ? rest.Length : 0;
                code.Gap();
            }
        }
    }

    /// <summary>Computes the blocks that a fused pass over these values reads.</summary>
    private void PrepareLanewise(IEnumerable<Value> values) =>
        Compute(Walk.Frontier(values, node => IsReady(node) || FormOf(node) != Form.Lanewise));

    /// <summary>
    /// Computes the blocks that a scalar pass over these values reads: the draws of this region that come in bulk, and the
    /// lanewise numbers outside any branch or loop. What is inside one stays lazy.
    /// </summary>
    private void PrepareOneByOne(IReadOnlyList<Value> values)
    {
        bool IsBulkDraw(Node node) =>
            node is not Structure && IsDraw(node) && node.Scope.Depth <= region.Depth && FormOf(node) == Form.Bulk;
        bool IsVectorWork(Node node) => node.Kind.IsNumber && FormOf(node) != Form.OneByOne;

        Compute(
            Walk.Frontier(values, node => IsReady(node) || node is Structure || IsVectorWork(node))
                .Where(value => value.Node is not Structure));
        Compute(Walk.Frontier(values, node => IsReady(node) || IsBulkDraw(node)));
    }

    private void ComputeOneByOne(Value[] values)
    {
        Choice? lopsided = values is [{ Node: Output { Owner: Choice choice } }] && IsLopsided(choice) ? choice : null;
        if (lopsided is not null)
        {
            PrepareLanewise([lopsided.Selector]);
        }

        PrepareOneByOne(values);
        if (Array.FindAll(values, value => !IsReady(value.Node!)) is not { Length: > 0 } wanted)
        {
            return;
        }

        // A draw cannot be repeated, so one that this pass makes is kept if the sampler reads it by another route too.
        HashSet<Node> stillRead = [.. Walk.Reachable(roots, node => IsReady(node) || wanted.Contains(new Value(node)))];
        IEnumerable<Value> draws = Walk.Reachable(wanted, IsReady)
            .Where(node => !IsReady(node) && node.IsRandom && node.Scope.Depth <= region.Depth)
            .SelectMany(node => node is Structure structure ? structure.Outputs : [new Value(node)])
            .Where(draw => stillRead.Contains(draw.Node!));

        Value[] kept = [.. wanted.Union(draws)];
        Operand[] inputs = InputsOf(kept),
            outputs = [.. kept.Select(NewOutput)];
        void Run() =>
            pass.OneByOne(
                kept,
                inputs,
                [.. outputs.Select(pass.Block)],
                $"{outputs[0].Name}.Length",
                Spare,
                (printer, inner, i) =>
                {
                    foreach (Operand output in outputs)
                    {
                        inner.Code.Line($"{output.Name}[{i}] = {printer.PrintForStore(output.Value)};");
                    }
                });

        if (lopsided is null || kept.Length > 1)
        {
            Run();
            return;
        }

        // The usual branch is taken for the whole block, which is redone one by one only if some value needed the other.
        var isUsual = new Operand(lopsided.Selector, context.Names.Fresh("isUsual"));
        Value usual = lopsided.Branches[0][0];
        code.Line($"bool {isUsual.Name};");
        pass.Transform(InputsOf([usual, isUsual.Value]), [outputs[0] with { Value = usual }], isUsual);
        code.Braces($"if (!{isUsual.Name})", Run);
        code.Gap();
    }

    /// <summary>
    /// Whether a choice draws only in its second branch, and its first is lanewise work on what its test reads.
    /// </summary>
    private static bool IsLopsided(Choice choice)
    {
        static IEnumerable<Value> Sources(Value value) =>
            Walk.Frontier([value], node => node.Scope.Depth == 0 || !VectorPrinter.CanPrint(node)).Where(each => each.IsPerDraw);

        return choice is { IsRandom: true, Branches: [[{ IsPerDraw: true } usual], _] }
            && choice.Selector.Kind == Kind.Mask
            && !Sources(usual).Except(Sources(choice.Selector)).Any();
    }

    private Operand[] InputsOf(IEnumerable<Value> values) =>
        [
            .. Walk.Frontier(values, IsReady)
                .Where(value => value.IsPerDraw)
                .Select(value => new Operand(value, blocks[value.Node!])),
            .. Walk.Frontier(values, IsReady)
                .Where(value => scalars.ContainsKey(value.Node!))
                .Select(value => new Operand(value, scalars[value.Node!])),
        ];

    private string Scalar(Value value) => value.Node is null ? Numerals.Literal(value) : scalars[value.Node];

    private Operand NewOutput(Value value)
    {
        Node node = value.Node!;
        bool isInPlace = node == destination.Node && region.Depth == 1;
        blocksInPlace += isInPlace ? 1 : 0;
        string name = isInPlace ? destination.Name : NewBlock(node.Kind, node.Name, region.Count);
        return new Operand(value, blocks[node] = name, IsOutput: true);
    }

    private string NewBlock(Kind kind, string? wish, string count)
    {
        string name = context.Names.Fresh(wish ?? (kind == Kind.Integer ? "k" : "x"));
        string take = kind == Kind.Integer ? "Integers" : "Reals";
        string index = Numerals.Plain(BlockCount++);
        code.Line($"{types.Span(types.Of(kind))} {name} = {types.Runtime("Block")}.{take}(memory, {index}, length, {count});");
        return name;
    }
}
