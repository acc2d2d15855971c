using SamplerGen.Generator.Scheduling;

namespace SamplerGen.Generator.Printing;

/// <summary>Prints the steps of a <see cref="Schedule"/> into one local function.</summary>
internal sealed partial class StepPrinter(PrintContext function, bool hasVectors)
{
    private readonly CodeWriter code = function.Code;
    private readonly TypeNames types = function.Types;
    private readonly Dictionary<object, string> names = [];
    private Facts facts = Facts.None;
    private bool isInVectors;

    public string Lanes { get; } = function.Names.Fresh("lanes");

    public string Memory { get; } = function.Names.Fresh("memory");

    /// <summary>The variable that has the length of a slot of the memory.</summary>
    public string Length { get; } = function.Names.Fresh("length");

    /// <summary>The block's part of the span, the rest of the span from there on, and the elements that a draw takes.</summary>
    public (string Part, string Remaining, long Stride) Span { get; set; }

    /// <summary>Prints what fills a block, whose name it is given, with points.</summary>
    public Action<string>? Load { get; init; }

    public PassPrinter Passes => new(function, facts, NameOf, Lanes, hasVectors) { IsInVectors = isInVectors };

    private string Blocks => types.Runtime("Block");

    public string NameOf(Block block) => block.Slot is null ? Span.Part : names[block];

    /// <summary>Gives an extent its variable.</summary>
    public string Name(Extent extent, string wish) => names[extent] = function.Names.Fresh(wish);

    /// <summary>Declares the length of a block, and the working memory, for so many draws.</summary>
    public void Reserve(Schedule schedule, string draws)
    {
        code.Line($"int {Length} = {types.Of("global::System.Math")}.Min({draws}, {Numerals.Plain(schedule.BlockLength)});");
        if (schedule.Slots > 0)
        {
            string space = $"{Blocks}.Space({Numerals.Plain(schedule.Slots)}, {Length})";
            string room = schedule.FitsOnStack ? $"stackalloc double[{space}]" : Rent(space);
            code.Line($"{types.Span("double")} {Memory} = {Blocks}.Align<double>({room});");
        }
    }

    /// <summary>Moves a block of results into the span, unless they were computed there.</summary>
    public void Deliver(Block block, ResultWriter result)
    {
        if (block.Slot is not null)
        {
            result.Deliver(function, NameOf(block), Span.Part);
        }
    }

    public void Print(Region region)
    {
        for (int i = 0; i < region.Steps.Count;)
        {
            DrawStep[] draws = [.. region.Steps.Skip(i).TakeWhile(step => step is DrawStep).Cast<DrawStep>()];
            if (draws.Length > 0)
            {
                Print(draws);
            }
            else
            {
                Print(region.Steps[i]);
            }

            i += Math.Max(draws.Length, 1);
        }

        code.Gap();
    }

    /// <summary>Prints a step where the processor is known to have vectors.</summary>
    public void PrintInVectors(Step step)
    {
        isInVectors = true;
        Print(step);
        isInVectors = false;
    }

    private void Print(DrawStep[] draws)
    {
        string[] declarations = [.. draws.SelectMany(draw => Declaration(draw.Output))];
        code.Comment($"Draws {Prose.List(draws.Select(draw => NameOf(draw.Output)))}.");
        code.Lines(declarations);
        foreach ((Invocation call, Block output) in draws)
        {
            string table = call.Table is null ? "" : $"default({function.NameOf(call.Table)}), ";
            string arguments = string.Concat(call.Inputs.Select(input => $"{Scalar(input)}, "));
            code.Line($"{types.Of(call.Function)}(ref {Lanes}, {table}{arguments}{NameOf(output)});");
        }
    }

    private void Print(Step step)
    {
        code.Gap();
        switch (step)
        {
            case LoadStep load when LoadElements is not null:
                Declare(load.Output);
                LoadElements(load.Output.Holds!.Value, NameOf(load.Output));
                break;
            case SplitStep split:
                Print(split);
                break;
            case RetryStep retries:
                Print(retries);
                break;
            case LoadStep load:
                Declare(load.Output);
                Load!(NameOf(load.Output));
                break;
            case SpreadStep spread:
                Declare(spread.Output);
                code.Line($"{NameOf(spread.Output)}.Fill({Scalar(spread.Value)});");
                break;
            case LanewisePass pass:
                Declare(pass.Outputs.Select(output => output.Block));
                Passes.Compute(pass);
                break;
            case ScalarPass pass:
                Declare(pass.Outputs.Select(output => output.Block));
                Passes.OneByOne(pass);
                break;
            case SpeculativePass pass:
                string isUsual = function.Names.Fresh("isUsual");
                Declare(pass.Redo.Outputs[0].Block);
                code.Line($"bool {isUsual};");
                Passes.Compute(pass.Usual, (pass.IsUsual, isUsual));
                code.Braces($"if (!{isUsual})", () => Passes.OneByOne(pass.Redo));
                break;
            case RejectionRounds rounds:
                Print(rounds);
                break;
            case BranchStep choice:
                Print(choice);
                break;
            case PoolStep pools:
                Print(pools);
                break;
            case SumStep sums:
                Print(sums);
                break;
        }
    }

    private void Print(RejectionRounds rounds)
    {
        Block[] outputs = [.. rounds.Outputs.Select(output => output.Block)];
        string count = names[rounds.Extent], filled = function.Names.Fresh("filled"),
            attempts = Name(rounds.Attempts.Extent, "attempts");
        string needed = rounds.MayShrink ? function.Names.Fresh("needed") : count;
        AttemptLimit? limit = rounds.Loop.Limit;
        string futile = limit is null ? "" : function.Names.Fresh("futile"),
            before = limit is null ? "" : function.Names.Fresh("before");

        code.Comment("Makes as many attempts as there are values missing, until "
            + (rounds.MayShrink ? "the last block is full, or any other is half full." : "none is."));
        code.Lines(
            rounds.MayShrink ? [$"int {needed} = {Span.Part}.Length == {Span.Remaining}.Length ? {count} : {count} / 2;"] : []);
        code.Line($"int {filled} = 0;");
        code.Lines(outputs.SelectMany(output => Declaration(output, slack: $" + {Blocks}.Lanes")));
        code.Lines(limit is null ? [] : [$"long {futile} = 0;"]);
        code.Braces($"while ({filled} < {needed})", () =>
        {
            code.Line($"int {attempts} = {Blocks}.Pad({count} - {filled}){(limit is null ? "" : $", {before} = {filled}")};");
            Print(rounds.Attempts);
            Passes.Accept(rounds, filled);
            if (limit is not null)
            {
                code.Line($"{futile} = {filled} == {before} ? {futile} + {attempts} : 0;");
                GiveUp(futile, limit);
            }
        });
        code.Gap();
        if (rounds.MayShrink)
        {
            code.Line($"{count} = {filled} & -{Blocks}.Lanes;");
            code.Line(
                $"{Span.Part} = {Span.Part}.Slice(0, {(Span.Stride == 1 ? "" : $"{Numerals.Plain(Span.Stride)} * ")}{count});");
        }

        code.Lines(outputs.Select(output => $"{NameOf(output)} = {NameOf(output)}.Slice(0, {count});"));
    }

    // Not through Guard: Burst allows a string only in the throw itself.
    private void GiveUp(string futile, AttemptLimit limit) => code.Braces(
        $"if ({futile} >= {Numerals.Plain(limit.Attempts)})",
        $"throw new global::System.InvalidOperationException({Literals.Quote(limit.Message)});");

    private void Print(BranchStep choice)
    {
        void Take(int branch)
        {
            Facts outer = facts;
            facts = choice.Selector.IsInteger ? facts : facts.With(choice.Selector, branch == 0);
            Print(choice.Branches[branch]);
            code.Lines(choice.Outputs.Select((output, i) => $"{NameOf(output)} = {NameOf(choice.Branches[branch].Results[i])};"));
            facts = outer;
        }

        string selector = Scalar(choice.Selector);
        Declare(choice.Outputs);
        if (facts.Decide(choice.Selector) is { } isFirst)
        {
            Take(isFirst ? 0 : 1);
            return;
        }

        for (int branch = 0; branch < choice.Branches.Count; branch++)
        {
            string condition = choice.Selector.IsInteger ? $"{selector} == {Numerals.Plain(branch)}" : selector;
            code.Braces(
                branch == choice.Branches.Count - 1 ? "else" : $"{(branch == 0 ? "" : "else ")}if ({condition})",
                () => Take(branch));
        }
    }

    private void Print(PoolStep step)
    {
        string picked = function.Names.Fresh("picked");
        code.Comment($"Draws each branch as often as {NameOf(step.Picks)} names it, and deals its values out in order.");
        Declare([step.Positions, .. step.Outputs]);
        for (int branch = 0; branch < step.Pools.Count; branch++)
        {
            Pool pool = step.Pools[branch];
            string find = $"{Blocks}.Find({NameOf(step.Picks)}, {Numerals.Plain(branch)}, {NameOf(step.Positions)})";
            string positions = $"{NameOf(step.Positions)}.Slice(0, {picked})";
            string[] outputs = [.. step.Outputs.Select(NameOf)];
            code.Line($"{(branch == 0 ? "int " : "")}{picked} = {find};");
            code.Braces($"if ({picked} > 0)", () =>
            {
                if (pool.Shared is null)
                {
                    Deal(pool.Region, picked, positions, outputs);
                    return;
                }

                string memory = $"{Memory}.Slice({Numerals.Plain(pool.FirstSlot)} * ({Length} + {Blocks}.Lanes))";
                string[] arguments = [$"ref {Lanes}", memory, Length, positions, .. outputs, .. pool.Shared.SetUp.Select(Scalar)];
                code.Line($"{Declare(pool.Shared, pool.Region)}({string.Join(", ", arguments)});");
            });
            code.Gap();
        }
    }

    private void Print(SumStep sums)
    {
        string runs = function.Names.Fresh("runs"), terms = Name(sums.Terms.Extent, "terms");
        code.Comment($"Draws the terms of all the sums in bulk, and adds up as many for each as {NameOf(sums.Counts)} says.");
        Declare(sums.Output);
        code.Line($"{types.Runtime("Runs")} {runs} = new({NameOf(sums.Counts)}, {NameOf(sums.Output)});");
        code.Braces($"while ({runs}.Needs({Length}, out int {terms}))", () =>
        {
            Print(sums.Terms);
            code.Line($"{runs}.Add({NameOf(sums.Terms.Results[0])});");
        });
    }

    private void Deal(Region pool, string picked, string positions, string[] outputs)
    {
        code.Line($"int {Name(pool.Extent, "padded")} = {Blocks}.Pad({picked});");
        Print(pool);
        code.Lines(outputs.Select((output, i) => $"{Blocks}.Scatter({NameOf(pool.Results[i])}, {positions}, {output});"));
    }

    /// <summary>The function that draws a routine in bulk.</summary>
    private string Declare(Routine routine, Region pool) =>
        function.Locals.Once(pool.Extent, $"Deal{Names.Capital(routine.Name)}", name =>
        function.Declare($"Draws {routine.Name} for each of the positions.", inner =>
        {
            var steps = new StepPrinter(inner, hasVectors);
            string positions = inner.Names.Fresh("positions");
            Formal[] outputs =
                [.. routine.Results.Select(result => new Formal(types.Span(types.Of(result.Kind)), inner.Names.Fresh("dealt")))];
            Formal[] formals =
            [
                new($"ref {types.Runtime("Lanes")}", steps.Lanes), new(types.Span("double"), steps.Memory),
                new("int", steps.Length),
                new(types.Span("long"), positions), .. outputs, .. inner.Locals.Formals(routine.SetUp, types),
            ];
            inner.Code.Braces(Formal.Header("void", name, formals), () =>
                steps.Deal(pool, $"{positions}.Length", positions, [.. outputs.Select(output => output.Name)]));
        }));

    private void Declare(params IEnumerable<Block> blocks) => code.Lines(blocks.SelectMany(block => Declaration(block)));

    private string[] Declaration(Block block, string slack = "")
    {
        if (block.Slot is null)
        {
            return [];
        }

        string name = names[block] = function.Names.Fresh(block.Holds is { } value ? Names.Wish(value) : "positions");
        string shortcut = slack.Length == 0 && unpacked.TryGetValue(block, out string? known) ? known : "";
        return [$"{types.Span(types.Of(block.Kind))} {name} = {shortcut}{Room(block, slack)};"];
    }

    private string Room(Block block, string slack = "")
    {
        string take = $"{Blocks}.{(block.Kind == Kind.Integer ? "Integers" : "Reals")}";
        return $"{take}({Memory}, {Numerals.Plain(block.Slot!.Value)}, {Length}, {names[block.Extent]}{slack})";
    }

    private string Scalar(Value value) => value.Node switch
    {
        null => Literals.Of(value),
        TableReference reference => $"{function.NameOf(reference.Table)}.Values",
        _ => function.Locals.NameOf(value),
    };
}
