using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;
using SamplerGen.Generator.Scheduling;

namespace SamplerGen.Generator.Printing;

/// <summary>Prints the part of a single-precision Fill that runs in lanes: its whole rows, a block at a time.</summary>
internal sealed class SingleFillPrinter(
    Plan plan, SingleSchedule schedule, ResultWriter result, PrintContext method, bool hasVectors)
{
    /// <summary>
    /// The draws in a block, where it needs no stack, up to four blocks of it, or more. No value depends on them.
    /// </summary>
    private const int DirectLength = 2048, LongLength = 256, ShortLength = 128;

    private const string Vector3 = "global::System.Numerics.Vector3";

    private static readonly string Row = Numerals.Plain(SingleSchedule.Row);

    private readonly TypeNames types = method.Types;
    private readonly IReadOnlyList<OutputSpan> outputs = plan.Form.Outputs;

    /// <summary>Prints the blocks, if the draw has them, and returns how many draws they make.</summary>
    public static string PrintRows(Plan plan, ResultWriter result, PrintContext method, ScalarPrinter printer, bool hasVectors) =>
        plan.Result.Components.Items is { } draw && SingleSchedule.For(draw) is { } schedule
            ? new SingleFillPrinter(plan, schedule, result, method, hasVectors).Print(printer)
            : "0";

    private string Print(ScalarPrinter printer)
    {
        string[] written = [.. outputs.Select(each => each.Identifier)];
        Value[] setUp = SingleSchedule.SetUpOf(result.Roots, []);
        string[] arguments = [.. setUp.Select(value => printer.BindForFunctions(value, apartFrom: written).Text)];
        Formal[] spans =
        [
            .. plan.Elements.Select(each => each.Span).Distinct()
                .Select(span => new Formal(types.ReadOnlySpan(types.Of(span.Element!)), span.Identifier)),
            .. outputs.Select(each => new Formal(types.Span(types.Of(each.Element)), each.Identifier)),
        ];

        string bulk = method.Names.Fresh("bulk"), name = method.Names.Fresh("FillBlocks");
        string draws = $"{plan.Form.Span}.Length{(result.Stride.Is(1) ? "" : $" / {Numeral(result.Stride)}")}";
        SourceVariable source = printer.Source!;
        method.Code.Comment("Whole rows of sixteen draws are made in lanes, unless the span is too short for that to pay.");
        method.Code.Line($"int {bulk} = {draws} < {Numerals.Plain(SingleSchedule.ShortestSpan)} ? 0 : {draws} / {Row} * {Row};");
        method.Code.Braces(
            $"if ({bulk} > 0)",
            $"{name}({string.Join(", ", [$"ref {source.Name}", bulk, .. spans.Select(each => each.Name), .. arguments])});");
        method.Declare("Draws a block at a time, from eight generators that are forked from the source.", function =>
        {
            string from = function.Names.Fresh("source"), total = function.Names.Fresh("total");
            Formal[] formals =
                [new($"ref {source.Type}", from), new("int", total), .. spans, .. function.Locals.Formals(setUp, types)];
            function.Code.Line(types.NoInlineAttribute);
            function.Code.Braces(Formal.Header("void", name, formals), () => PrintBlocks(function, from, total, setUp));
        }, spans.Select(each => each.Name.TrimStart('@')));
        return bulk;
    }

    /// <summary>Whether each span gets one of the pass's outputs, which needs no more than a change of type.</summary>
    private bool IsPlain()
    {
        Value Plain(Value root) => root.Node is NarrowOperation { Operator: NarrowOperator.Widen } ? root.Node.Inputs[0] : root;
        bool Fits(OutputSpan span, Value output) =>
            output.Kind == Kind.Word ? span.Element is "bool" or "int" : span.Element == "float";
        return result.Roots.Count == outputs.Count
            && result.Roots.Select(Plain).SequenceEqual(schedule.Outputs)
            && outputs.Zip(schedule.Outputs, Fits).All(fits => fits);
    }

    private void PrintBlocks(PrintContext function, string source, string total, Value[] setUp)
    {
        CodeWriter code = function.Code;
        string lanes = function.Names.Fresh("lanes"), count = function.Names.Fresh("count");
        string singles = types.Runtime("Singles");
        bool isPlain = IsPlain();
        string Part(string span) => $"{span}.Slice(0, {count})";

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
        Stage[] stages = Staging.Of(schedule);
        int handovers = hasVectors ? stages.Sum(stage => stage.Writes.Length) : 0;
        string length = function.Names.Fresh("length"), memory = function.Names.Fresh("memory"),
            math = types.Of("global::System.Math");
        int longest = (blocks.Length + handovers) switch { 0 => DirectLength, <= 4 => LongLength, _ => ShortLength };
        string BlockOf(Value value) => Array.Find(blocks, block => block.Value.Equals(value)).Name;
        code.Line($"{types.Runtime("Lanes")}.Fork(ref {source}, out {types.Runtime("Lanes")} {lanes});");
        code.Line($"int {length} = {math}.Min({total}, {Numerals.Plain(longest)});");
        string aligned = $"{types.Runtime("Block")}.Align(stackalloc uint[{Numerals.Plain(handovers)} * {length} + {Row}])";
        code.Lines(handovers == 0 ? [] : [$"{types.Span("uint")} {memory} = {aligned};"]);
        code.Lines(blocks.Select(
            block => $"{types.Span(types.Of(block.Value))} {block.Name} = stackalloc {types.Of(block.Value)}[{length}];"));
        code.Braces($"while ({total} > 0)", () =>
        {
            code.Line($"int {count} = {math}.Min({total}, {length});");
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
                    plan.Elements.Select(each => (each.Element, $"(({types.Of(each.Element)}){each.Span.Identifier}[{i}])")),
                    i,
                    printer => code.Lines(loads.Select(load => $"{BlockOf(load)}[{i}] = {printer.PrintForStore(load)};")));
            }

            string SpanOf(Value value) =>
                direct.TryGetValue(value, out string? part) ? part : $"{BlockOf(value)}.Slice(0, {count})";
            code.Gap();
            new SinglePassPrinter(schedule, stages, function).Print(lanes, SpanOf, hasVectors ? memory : null);
            if (isPlain)
            {
                code.Lines(
                    outputs.Zip(schedule.Outputs, (span, value) => (span, value)).Where(each => each.span.Element == "bool")
                    .Select(each => $"{singles}.Narrow({BlockOf(each.value)}, {Part(each.span.Identifier)});"));
            }
            else if (outputs is [{ Element: Vector3 } points] && schedule.Outputs.Length == 3
                && result.Roots.SequenceEqual(schedule.Outputs))
            {
                code.Line($"{singles}.Interleave({string.Join(", ", result.Roots.Select(BlockOf))}, {Part(points.Identifier)});");
            }
            else
            {
                string i = function.Names.Fresh("i"), position = result.Stride.Is(1) ? i : $"{Numeral(result.Stride)} * {i}";
                code.Gap();
                OneByOne(
                    result.Roots,
                    schedule.Outputs.Select(value => (value, $"{BlockOf(value)}[{i}]")),
                    i,
                    printer => result.Store(printer, function, plan.Form.Span!, position));
            }

            string written = result.Stride.Is(1) ? count : $"{Numeral(result.Stride)} * {count}";
            code.Gap();
            code.Lines(
                plan.Elements.Select(each => each.Span.Identifier).Distinct().Select(span => $"{span} = {span}.Slice({count});"));
            code.Lines(outputs.Select(span => $"{span.Identifier} = {span.Identifier}.Slice({written});"));
            code.Line($"{total} -= {count};");
        });
    }
}
