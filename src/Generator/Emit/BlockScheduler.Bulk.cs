namespace SamplerGen.Generator.Emit;

// The nodes that yield blocks by themselves.
internal sealed partial class BlockScheduler
{
    private void ComputeInBulk(Node node)
    {
        switch (node)
        {
            case RejectionLoop loop:
                ComputeRejection(loop);
                break;
            case CountedLoop loop:
                ComputeSums(loop);
                break;
            case Choice { Selector.IsPerDraw: false } choice:
                ComputeChoice(choice);
                break;
            case Choice choice:
                ComputePools(choice);
                break;
            case Invocation { Function: var function }:
                string[] arguments =
                [
                    "ref lanes",
                    .. function.Table is { } table ? [$"default({context.NameOf(table)})"] : Array.Empty<string>(),
                    .. node.Inputs.Select(Scalar),
                    NewOutput(new Value(node)).Name,
                ];
                code.Line($"{types.Runtime(function.Owner)}.{function.Name}({string.Join(", ", arguments)});");
                break;
        }
    }

    /// <summary>
    /// Makes as many attempts as there are values missing, until none is. The surplus of the last row is dropped.
    /// </summary>
    private void ComputeRejection(RejectionLoop loop)
    {
        string count = region.Count,
            filled = context.Names.Fresh("filled"),
            attempts = context.Names.Fresh("attempts");

        // Rounds for the last few values are slow. If this is the first step, and not the last block, the block shrinks instead.
        bool mayShrink = BlockCount == 0 && blocks.Count == 0 && region.Depth == 1;
        string needed = mayShrink ? context.Names.Fresh("needed") : count;
        if (mayShrink)
        {
            code.Line($"int {needed} = part.Length == values.Length ? {count} : {count} / 2;");
        }

        code.Line($"int {filled} = 0;");
        Operand[] outputs = DeclareOutputs(loop, loop.Results, $"{count} + {types.Runtime("Block")}.Lanes");
        string? futile = loop.Limit is null ? null : context.Names.Fresh("futile"),
            before = loop.Limit is null ? null : context.Names.Fresh("before");
        if (futile is not null)
        {
            code.Line($"long {futile} = 0;");
        }

        InRegion($"while ({filled} < {needed})", loop, attempts, () =>
        {
            string missing = $"{types.Runtime("Block")}.Pad({count} - {filled})";
            code.Line($"int {attempts} = {missing}{(before is null ? "" : $", {before} = {filled}")};");
            Value[] values =
            [
                .. loop.Tests.SelectMany(test => new[] { test.Squeeze, test.Condition }),
                .. outputs.Select(output => output.Value),
            ];
            PrepareLanewise(values);
            pass.Accept(loop, InputsOf(values), outputs, filled);
            if (loop.Limit is { } limit)
            {
                code.Line($"{futile} = {filled} == {before} ? {futile} + {attempts} : 0;");
                code.Braces(
                    $"if ({futile} >= {Numerals.Plain(limit.Attempts)})",
                    $"{types.Runtime("Guard")}.Fail({Prose.Quote(limit.Message)});");
            }
        });
        code.Gap();
        if (mayShrink)
        {
            code.Line($"{count} = {filled} & -{types.Runtime("Block")}.Lanes;");
            code.Line($"part = part.Slice(0, {(stride == 1 ? "" : $"{Numerals.Plain(stride)} * ")}{count});");
        }

        foreach (Operand output in outputs)
        {
            code.Line($"{output.Name} = {output.Name}.Slice(0, {count});");
        }

        Publish(loop, outputs);
    }

    /// <summary>A choice on run-time arguments is made once for a whole block.</summary>
    private void ComputeChoice(Choice choice)
    {
        Compute(
            Walk.Frontier(choice.Inputs, node =>
                IsReady(node) || (node is not Structure && !choice.Contains(node) && IsDraw(node))));
        string count = region.Count,
            selector = Scalar(choice.Selector);
        Operand[] outputs = DeclareOutputs(choice, choice.Outputs, count);
        for (int branch = 0; branch < choice.Branches.Count; branch++)
        {
            string condition = choice.Selector.IsInteger ? $"{selector} == {Numerals.Plain(branch)}" : selector;
            string header = branch == choice.Branches.Count - 1 ? "else" : $"{(branch == 0 ? "" : "else ")}if ({condition})";
            InRegion(header, choice, count, () =>
            {
                string[] results = BlocksOf(Results(choice, branch));
                for (int i = 0; i < outputs.Length; i++)
                {
                    code.Line($"{outputs[i].Name} = {results[i]};");
                }
            });
        }

        code.Gap();
        Publish(choice, outputs);
    }

    /// <summary>Draws each branch in bulk, as many times as it was picked, and deals the values out in order.</summary>
    private void ComputePools(Choice choice)
    {
        string picks = BlocksOf([choice.Selector])[0],
            positions = NewBlock(Kind.Integer, "positions", region.Count);
        Operand[] outputs = DeclareOutputs(choice, choice.Outputs, region.Count);
        int firstFree = BlockCount,
            mostUsed = BlockCount;
        for (int branch = 0; branch < choice.Branches.Count; branch++)
        {
            string picked = context.Names.Fresh("picked"),
                padded = context.Names.Fresh("padded");
            code.Line($"int {picked} = {types.Runtime("Block")}.Find({picks}, {Numerals.Plain(branch)}, {positions});");
            InRegion($"if ({picked} > 0)", choice, padded, () =>
            {
                code.Line($"int {padded} = {types.Runtime("Block")}.Pad({picked});");
                string[] results = BlocksOf(Results(choice, branch));
                for (int i = 0; i < outputs.Length; i++)
                {
                    string places = $"{positions}.Slice(0, {picked})";
                    code.Line($"{types.Runtime("Block")}.Scatter({results[i]}, {places}, {outputs[i].Name});");
                }
            });
            code.Gap();

            // A branch's blocks are dead once it has been dealt out.
            (mostUsed, BlockCount) = (Math.Max(mostUsed, BlockCount), firstFree);
        }

        BlockCount = mostUsed;
        Publish(choice, outputs);
    }

    /// <summary>
    /// What a loop adds up, if it is a plain sum of draws that depend on nothing else that is drawn or counted.
    /// </summary>
    private static Value? TermOf(CountedLoop loop) =>
        loop
            is
        {
            IsRandom: true,
            Count.IsInteger: true,
            Initial: [var initial],
            Body: { Element: null, GoesOn.IsTrue: true } body
        }
        && initial.Equals(0.0)
        && body.Next[0].Node is Operation { Operator: Operator.Add, Inputs: [var sum, var term] }
        && sum.Equals(body.State[0])
        && IsSelfContained(loop, [term])
        && !Walk.Reachable([term]).Exists(node => node == body.Index.Node || node == sum.Node)
            ? term
            : (Value?)null;

    /// <summary>Draws the terms of all the sums in bulk, and adds each run of them up in order.</summary>
    private void ComputeSums(CountedLoop loop)
    {
        string counts = BlocksOf([loop.Count])[0],
            runs = context.Names.Fresh("runs"),
            terms = context.Names.Fresh("terms");
        Operand[] outputs = DeclareOutputs(loop, loop.Outputs, region.Count);
        code.Line($"{types.Runtime("Runs")} {runs} = new({counts}, {outputs[0].Name});");
        InRegion($"while ({runs}.Needs(length, out int {terms}))", loop, terms, () =>
            code.Line($"{runs}.Add({BlocksOf([TermOf(loop)!.Value])[0]});"));
        code.Gap();
        Publish(loop, outputs);
    }

    private static bool IsDraw(Node node) => node.IsRandom || node is Output { Owner.IsRandom: true };

    private bool IsRead(Value output) => read.Contains(output.Node!);

    private Value[] Results(Choice choice, int branch) =>
        [.. choice.Branches[branch].Where((_, slot) => IsRead(choice.Outputs[slot]))];

    /// <summary>A block for each output that is read, as the home of the matching one of <paramref name="values"/>.</summary>
    private Operand[] DeclareOutputs(Structure structure, IReadOnlyList<Value> values, string count) =>
        [
            .. structure
                .Outputs.Select((output, slot) => (output, slot))
                .Where(each => IsRead(each.output))
                .Select(each => new Operand(
                    values[each.slot],
                    NewBlock(each.output.Kind, each.output.Node!.Name, count),
                    IsOutput: true)),
        ];

    private void Publish(Structure structure, Operand[] outputs)
    {
        foreach (
            (Value output, Operand operand) in structure
                .Outputs.Where(IsRead)
                .Zip(outputs, (output, operand) => (output, operand)))
        {
            blocks[output.Node!] = operand.Name;
        }
    }

    /// <summary>Prints the body of a structure, whose blocks are forgotten at its end.</summary>
    private void InRegion(string header, Structure structure, string count, Action body)
    {
        (Dictionary<Node, string> outerBlocks, (int, string) outerRegion) = (blocks, region);
        (blocks, region) = (new Dictionary<Node, string>(blocks), (Math.Max(region.Depth, structure.Enclosing.Depth) + 1, count));
        code.Braces(header, body);
        (blocks, region) = (outerBlocks, outerRegion);
    }
}
