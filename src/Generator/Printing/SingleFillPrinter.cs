using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;
using SamplerGen.Generator.Scheduling;

namespace SamplerGen.Generator.Printing;

/// <summary>Prints the part of a single-precision Fill that runs in lanes: its whole rows, a block at a time.</summary>
internal sealed class SingleFillPrinter(Plan plan, SingleSchedule schedule, ResultWriter result, PrintContext method, bool hasVectors)
{
    /// <summary>The draws in a block, where it needs no stack, one block of it, or more. No value depends on them.</summary>
    private const int DirectLength = 2048, LongLength = 512, ShortLength = 128;

    private const int Scalar = 0;

    private readonly TypeNames types = method.Types;
    private readonly IReadOnlyList<OutputSpan> outputs = plan.Form.Outputs;

    /// <summary>Prints the blocks, if the draw has them, and returns how many draws they make.</summary>
    public static string PrintRows(Plan plan, ResultWriter result, PrintContext method, ScalarPrinter printer, bool hasVectors) =>
        plan.Result.Components.Items is { } draw && SingleSchedule.For(draw) is { } schedule
            ? new SingleFillPrinter(plan, schedule, result, method, hasVectors).Print(printer)
            : "0";

    private static Value[] SetUpOf(IEnumerable<Value> values, IEnumerable<Value> given)
    {
        HashSet<Node?> leaves = [.. given.Select(value => value.Node)];
        return [.. Walk.SetUpOf(Walk.Frontier(values, node => leaves.Contains(node) || !SingleSchedule.Varies(new Value(node)))
            .Where(value => !leaves.Contains(value.Node)))];
    }

    private string Print(ScalarPrinter printer)
    {
        string[] written = [.. outputs.Select(each => each.Identifier)];
        Value[] setUp = SetUpOf(result.Roots, []);
        string[] arguments = [.. setUp.Select(value => printer.BindForFunctions(value, apartFrom: written).Text)];
        Formal[] spans =
        [
            .. plan.Elements.Select(each => each.Span).Distinct()
                .Select(span => new Formal(types.ReadOnlySpan(types.Of(span.Element!)), span.Identifier)),
            .. outputs.Select(each => new Formal(types.Span(types.Of(each.Element)), each.Identifier)),
        ];

        string bulk = method.Names.Fresh("bulk"), name = method.Names.Fresh("FillBlocks"), row = Numerals.Plain(SingleSchedule.Row);
        string draws = $"{plan.Form.Span}.Length{(result.Stride.Is(1) ? "" : $" / {Numeral(result.Stride)}")}";
        SourceVariable source = printer.Source!;
        method.Code.Comment("Whole rows of sixteen draws are made in lanes, unless the span is too short for that to pay.");
        method.Code.Line($"int {bulk} = {draws} < {Numerals.Plain(SingleSchedule.ShortestSpan)} ? 0 : {draws} / {row} * {row};");
        method.Code.Braces(
            $"if ({bulk} > 0)",
            $"{name}({string.Join(", ", [$"ref {source.Name}", bulk, .. spans.Select(each => each.Name), .. arguments])});");
        method.Declare("Draws a block at a time, from eight generators that are forked from the source.", function =>
        {
            string from = function.Names.Fresh("source"), total = function.Names.Fresh("total");
            Formal[] formals = [new($"ref {source.Type}", from), new("int", total), .. spans, .. function.Locals.Formals(setUp, types)];
            function.Code.Line(types.NoInlineAttribute);
            function.Code.Braces(Formal.Header("void", name, formals), () => PrintBlocks(function, from, total, setUp));
        }, spans.Select(each => each.Name.TrimStart('@')));
        return bulk;
    }

    /// <summary>Whether each span gets one of the pass's outputs, which needs no more than a change of type.</summary>
    private bool IsPlain()
    {
        Value Plain(Value root) => root.Node is NarrowOperation { Operator: NarrowOperator.Widen } ? root.Node.Inputs[0] : root;
        bool Fits(OutputSpan span, Value output) => output.Kind == Kind.Word ? span.Element is "bool" or "int" : span.Element == "float";
        return result.Roots.Count == outputs.Count
            && result.Roots.Select(Plain).SequenceEqual(schedule.Outputs)
            && outputs.Zip(schedule.Outputs, Fits).All(fits => fits);
    }

    private void PrintBlocks(PrintContext function, string source, string total, Value[] setUp)
    {
        CodeWriter code = function.Code;
        string lanes = function.Names.Fresh("lanes"), start = function.Names.Fresh("start"), count = function.Names.Fresh("count");
        string singles = types.Runtime("Singles");
        bool isPlain = IsPlain();
        string Part(string span) => $"{span}.Slice({start}, {count})";

        // A span of floats or ints is read or written where it lies.
        Dictionary<Value, string> direct = [];
        foreach (Value load in schedule.Loads.Where(load => load.Node is NarrowOperation { Operator: NarrowOperator.Narrow }))
        {
            foreach (ElementSpan each in plan.Elements.Where(
                each => each.Element.Equals(load.Node!.Inputs[0]) && each.Span.Number == NumberType.Single))
            {
                direct[load] = Part(each.Span.Identifier);
            }
        }

        for (int i = 0; isPlain && i < outputs.Count; i++)
        {
            if (outputs[i].Element != "bool")
            {
                string part = Part(outputs[i].Identifier);
                direct[schedule.Outputs[i]] = outputs[i].Element == "int" ? $"{singles}.AsWords({part})" : part;
            }
        }

        (Value Value, string Name)[] blocks =
        [
            .. schedule.Loads.Concat(schedule.Outputs).Where(value => !direct.ContainsKey(value))
                .Select(value => (value, function.Names.Fresh(Names.Wish(value) + "Block"))),
        ];
        string length = Numerals.Plain(blocks.Length switch { 0 => DirectLength, 1 => LongLength, _ => ShortLength });
        string BlockOf(Value value) => Array.Find(blocks, block => block.Value.Equals(value)).Name;
        code.Line($"{types.Runtime("Lanes")}.Fork(ref {source}, out {types.Runtime("Lanes")} {lanes});");
        code.Lines(blocks.Select(
            block => $"{types.Span(types.Of(block.Value))} {block.Name} = stackalloc {types.Of(block.Value)}[{length}];"));
        code.Braces($"for (int {start} = 0, {count}; {start} < {total}; {start} += {count})", () =>
        {
            code.Line($"{count} = {types.Of("global::System.Math")}.Min({total} - {start}, {length});");
            void OneByOne(IReadOnlyList<Value> roots, IEnumerable<(Value, string)> given, string i, Action<ScalarPrinter> store)
            {
                var printer = new ScalarPrinter(function, roots, [.. given, .. function.Locals.InScope(setUp)]);
                printer.Braces($"for (int {i} = 0; {i} < {count}; {i}++)", () => store(printer));
            }

            if (schedule.Loads.Where(load => !direct.ContainsKey(load)).ToArray() is { Length: > 0 } loads)
            {
                string i = function.Names.Fresh("i");
                OneByOne(
                    loads,
                    plan.Elements.Select(each => (each.Element, $"(({types.Of(each.Element)}){each.Span.Identifier}[{start} + {i}])")),
                    i,
                    printer => code.Lines(loads.Select(load => $"{BlockOf(load)}[{i}] = {printer.PrintForStore(load)};")));
            }

            Dispatch(function, lanes, value => direct.TryGetValue(value, out string? part) ? part : $"{BlockOf(value)}.Slice(0, {count})");
            if (isPlain)
            {
                code.Lines(outputs.Zip(schedule.Outputs, (span, value) => (span, value)).Where(each => each.span.Element == "bool")
                    .Select(each => $"{singles}.Narrow({BlockOf(each.value)}, {Part(each.span.Identifier)});"));
                return;
            }

            string j = function.Names.Fresh("i");
            string position = result.Stride.Is(1) ? $"{start} + {j}" : $"{Numeral(result.Stride)} * ({start} + {j})";
            code.Gap();
            OneByOne(
                result.Roots,
                schedule.Outputs.Select(value => (value, $"{BlockOf(value)}[{j}]")),
                j,
                printer => result.Store(printer, function, plan.Form.Span!, position));
        });
    }

    /// <summary>Prints the pass at each width, and the calls that pick the one for the processor.</summary>
    private void Dispatch(PrintContext caller, string lanes, Func<Value, string> spanOf)
    {
        int[] widths = hasVectors ? [512, 256, 128, Scalar] : [Scalar];
        Value[] setUp = SetUpOf(schedule.Outputs, [.. schedule.Loads, .. schedule.Halves]);
        foreach (int width in widths)
        {
            string name = caller.Locals.Fresh(width == Scalar ? "DrawRows" : $"DrawRowsAt{width}");
            string comment = width == widths[0] ? "Turns the halves of the lanes' words into values, a column of lanes at a time."
                : width == Scalar ? "The same, without vectors." : $"The same, at {width} bits.";
            caller.Declare(comment, function =>
            {
                Formal Block(Value value, Func<string, string> spanType) => new(
                    spanType(types.Of(value)), function.Names.Fresh(Names.Wish(value) + "Block"), spanOf(value));
                Formal generators = new($"ref {types.Runtime("Lanes")}", function.Names.Fresh("lanes"), $"ref {lanes}");
                Formal[] loads = [.. schedule.Loads.Select(value => Block(value, types.ReadOnlySpan))];
                Formal[] stores = [.. schedule.Outputs.Select(value => Block(value, types.Span))];
                Formal[] formals = [generators, .. loads, .. function.Locals.Formals(setUp, types), .. stores];
                string guard = (width == widths[0] ? "" : "else ")
                    + (width == Scalar ? "" : $"if ({types.Vector(width)}.IsHardwareAccelerated)");
                caller.Code.Braces(guard.Trim(), $"{Formal.Call(name, formals)};");
                function.Code.Line(types.NoInlineAttribute);
                function.Code.Braces(
                    Formal.Header("void", name, formals), () => PrintPass(function, width, generators.Name, loads, stores, setUp));
            });
        }
    }

    private void PrintPass(PrintContext function, int width, string lanes, Formal[] loads, Formal[] stores, Value[] setUp)
    {
        CodeWriter code = function.Code;
        string column = function.Names.Fresh("column"), words = function.Names.Fresh("words"), i = function.Names.Fresh("i");
        string type = types.Runtime(width == Scalar ? "WordLane" : $"WordLane{width}"), singles = types.Runtime("Singles");
        int step = width == Scalar ? 2 : width / 32;
        string j = width == Scalar ? function.Names.Fresh("j") : i, row = Numerals.Plain(SingleSchedule.Row);
        string[] halves = [.. schedule.Halves.Select(_ => function.Names.Fresh("bits"))];
        string[] loaded = [.. schedule.Loads.Select(value => function.Names.Fresh(value.Node!))];
        (Value, string)[] inScope =
        [
            .. schedule.Halves.Zip(halves, (value, name) => (value, name)),
            .. schedule.Loads.Zip(loaded, (value, name) => (value, name)),
            .. function.Locals.InScope(setUp),
        ];
        ExpressionPrinter printer = width == Scalar
            ? new ScalarPrinter(function, schedule.Outputs, inScope)
            : new NarrowVectorPrinter(width, function, schedule.Outputs, inScope);
        string TypeOf(Value value) => width == Scalar ? types.Of(value) : types.Vector(width, value.Kind);
        void Compute(IEnumerable<string> bits)
        {
            code.Lines(bits.Select((text, k) => $"{TypeOf(schedule.Halves[k])} {halves[k]} = {text};"));
            code.Lines(loads.Select((block, k) => width == Scalar
                ? $"{TypeOf(schedule.Loads[k])} {loaded[k]} = {block.Name}[{j}];"
                : $"{singles}.Load({block.Name}, {i}, out {TypeOf(schedule.Loads[k])} {loaded[k]});"));
            code.Lines(stores.Select((block, k) => printer.PrintForStore(schedule.Outputs[k]) is var value && width == Scalar
                ? $"{block.Name}[{j}] = {value};"
                : $"{singles}.Store({value}, {block.Name}, {i});"));
        }

        code.Braces($"for (int {column} = 0; {column} < {row}; {column} += {Numerals.Plain(step)})", () =>
        {
            code.Line($"{type} {words} = new(ref {lanes}, {column});");
            code.Braces($"for (int {i} = {column}; {i} < {stores[0].Name}.Length; {i} += {row})", () =>
            {
                if (width != Scalar)
                {
                    Compute(halves.Select(_ => $"{words}.Next()"));
                    return;
                }

                string[] pairs = [.. halves.Select(_ => function.Names.Fresh("pair"))];
                code.Lines(pairs.Select(pair => $"long {pair} = {words}.Next();"));
                code.Braces(
                    $"for (int {j} = {i}; {j} < {i} + 2; {j}++{string.Concat(pairs.Select(pair => $", {pair} >>= 32"))})",
                    () => Compute(pairs.Select(pair => $"unchecked((uint){pair})")));
            });
            code.Lines(["", $"{words}.Save(ref {lanes}, {column});"]);
        });
    }
}
