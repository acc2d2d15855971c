using SamplerGen.Generator.Planning;
using SamplerGen.Generator.Scheduling;

namespace SamplerGen.Generator.Printing;

/// <summary>
/// Prints a Fill: the set-up, once; then whole rows of lanes in blocks; then the rest, or all of a short span, singly.
/// </summary>
internal sealed class FillPrinter(Plan plan, ResultWriter result, PrintContext method, bool hasVectors)
{
    private readonly TypeNames types = method.Types;

    /// <summary>The spans that the blocks read an element of for each draw.</summary>
    public ElementLoads? Loads { get; init; }

    public string SpanType => types.Span(types.Of(plan.Form.Outputs[plan.Form.Outputs.Count - 1].Element));

    /// <summary>The spans of all components but the last. They go wherever that one does.</summary>
    public Formal[] OtherSpans =>
    [
        .. plan.Form.Outputs.Where(each => each.Identifier != plan.Form.Span)
            .Select(each => new Formal(types.Span(types.Of(each.Element)), each.Identifier)),
    ];

    private bool HasSpanForEachComponent =>
        OtherSpans.Length > 0 || (Loads is not null && plan.Form.Result is Parsing.NumberResult && result.Stride.Is(1));

    public void Print(ScalarPrinter printer, string span)
    {
        CodeWriter code = method.Code;
        Value[] setUp = [.. Walk.SetUpOf(result.Roots)];
        string[] spans = [.. OtherSpans.Select(each => each.Name), span];
        string arguments = string.Concat(setUp.Select(value => $", {printer.BindForFunctions(value, apartFrom: spans)}"));
        string Sliced(string range) => string.Join(", ", spans.Select(each => $"{each}.Slice({range})"));
        method.Locals.SpanNames.AddRange(OtherSpans.Select(each => each.Name));
        if (plan.Result.Components.Items is not { } draw || Schedule.For(draw, result.Delivery) is not { } schedule)
        {
            PrintSingleDraws(printer, method, span);
            return;
        }

        SourceVariable source = printer.Source!;
        string bulk = method.Names.Fresh("bulk"), singly = method.Names.Fresh("FillSingly"),
            blocks = method.Names.Fresh("FillBlocks");
        string row = Numerals.Plain(BlockLayout.Lanes * result.Stride.Integer);
        string shortest = Numerals.Plain(schedule.ShortestSpan * result.Stride.Integer);
        code.Comment("Whole rows of eight draws are made in blocks, unless the span is too short for that to pay.");
        code.Line($"int {bulk} = {span}.Length < {shortest} ? 0 : {span}.Length / {row} * {row};");
        code.Braces($"if ({bulk} > 0)", $"{blocks}(ref {source.Name}, {Sliced($"0, {bulk}")}{arguments});");
        code.Gap();
        code.Braces($"if ({bulk} < {span}.Length)", $"{singly}(ref {source.Name}, {Sliced(bulk)}{arguments});");

        void Declare(string comment, string? attribute, string name, Action<PrintContext, string, string> body) =>
            method.Declare(comment, function =>
            {
                string from = function.Names.Fresh("source"), values = function.Names.Fresh("values");
                Formal[] formals =
                    [new($"ref {source.Type}", from), .. OtherSpans, new(SpanType, values),
                        .. function.Locals.Formals(setUp, types)];
                function.Code.Lines(attribute is null ? [] : [attribute]);
                function.Code.Braces(Formal.Header("void", name, formals), () => body(function, from, values));
            });

        // A function of its own, because the JIT does not optimise a loop that only long spans have ever skipped.
        Declare("Draws one value at a time.", null, singly, (function, from, values) => PrintSingleDraws(
            new ScalarPrinter(function, result.Roots, function.Locals.InScope(setUp)) { Source = source with { Name = from } },
            function,
            values));

        // Inlined, it would have every call clear the lanes' stack space, which doubles the time of a span of one.
        const string Job = "Draws a block at a time, from eight generators that are forked from the source.";
        Declare(Job, types.NoInlineAttribute, blocks, (function, from, values) => PrintBlocks(schedule, function, from, values));
    }

    /// <summary>Prints a Fill that makes no blocks, from a draw on.</summary>
    public void PrintSingly(ScalarPrinter printer, string span, string first = "0")
    {
        foreach (Value value in Walk.SetUpOf(result.Roots))
        {
            printer.Bind(value);
        }

        string start = first == "0" || result.Stride.Is(1) ? first : $"{Numeral(result.Stride)} * {first}";
        PrintSingleDraws(printer, method, span, start);
    }

    private void PrintSingleDraws(ScalarPrinter printer, PrintContext function, string span, string start = "0")
    {
        printer.ReserveBuffers(result.Roots);
        function.Code.Gap();
        printer.WithLocalSource(result.Roots, () =>
        {
            Value stride = result.Stride;
            string i = function.Names.Fresh("i");
            string step = stride.Is(1) ? $"{i}++" : $"{i} += {(stride.IsConstant ? "" : "(int)")}{printer.Bind(stride)}";
            printer.Braces(
                $"for (int {i} = {start}; {i} < {span}.Length; {step})", () => result.Store(printer, function, span, i));
        });
    }

    public void PrintBlocks(Schedule schedule, PrintContext function, string source, string values)
    {
        CodeWriter code = function.Code;
        var steps = new StepPrinter(function, hasVectors) { LoadElements = Loads?.In(function) };
        string count = steps.Name(schedule.Body.Extent, "count"), part = function.Names.Fresh("part");
        string lanes = types.Runtime("Lanes"), math = types.Of("global::System.Math");
        steps.Span = (part, values, result.Stride.Integer);

        string times = result.Stride.Is(1) ? "" : $"{Numeral(result.Stride)} * ",
            over = result.Stride.Is(1) ? "" : $" / {Numeral(result.Stride)}";
        code.Line($"{lanes}.Fork(ref {source}, out {lanes} {steps.Lanes});");
        steps.Reserve(schedule, $"{values}.Length{over}");

        void Assemble(string verbs, string title, IReadOnlyList<Operand> inputs) => steps.Passes.OneByOne(
            $"{verbs} each draw's result.",
            title,
            result.Roots,
            inputs,
            [.. OtherSpans, new Formal(SpanType, part)],
            $"{part}.Length{over}",
            (printer, inner, i) => result.Store(printer, inner, part, times + i));

        void Deliver()
        {
            if (schedule.Body.Results is [var block])
            {
                steps.Deliver(block, result);
            }
            else if (HasSpanForEachComponent && result.Roots.All(root => schedule.Assembly.Any(each => each.Value.Equals(root))))
            {
                string[] parts = [.. OtherSpans.Select(each => $"{each.Name}.Slice(0, {part}.Length)"), part];
                for (int i = 0; i < parts.Length; i++)
                {
                    Block component = schedule.Assembly.First(each => each.Value.Equals(result.Roots[i])).Block;
                    result.Deliver(function, steps.NameOf(component), parts[i], i);
                }
            }
            else
            {
                Assemble("Writes", "Assemble", schedule.Assembly);
            }
        }

        code.Braces($"while (!{values}.IsEmpty)", () =>
        {
            code.Line($"int {count} = {math}.Min({values}.Length{over}, {steps.Length});");
            code.Line($"{SpanType} {part} = {values}.Slice(0, {times}{count});");
            if (Loads is not null || schedule.FusedInputs is not { } inputs)
            {
                steps.Print(schedule.Body);
                Deliver();
            }
            else
            {
                PrintFused(schedule.Body, steps, code, Deliver, () => Assemble("Computes and writes", "Finish", inputs));
            }

            Loads?.Advance(code, count);
            code.Lines(OtherSpans.Select(each => $"{each.Name} = {each.Name}.Slice({part}.Length);"));
            code.Line($"{values} = {values}.Slice({part}.Length);");
        });
    }

    /// <summary>Without vectors, a pass of its own for the last arithmetic would only add a trip through memory.</summary>
    private void PrintFused(Region body, StepPrinter steps, CodeWriter code, Action deliver, Action finish)
    {
        steps.Print(body with { Steps = [.. body.Steps.Take(body.Steps.Count - 1)] });
        if (!hasVectors)
        {
            finish();
            return;
        }

        code.Braces($"if ({types.Vector(128)}.IsHardwareAccelerated)", () =>
        {
            steps.PrintInVectors(body.Steps[body.Steps.Count - 1]);
            deliver();
        });
        code.Braces("else", finish);
        code.Gap();
    }
}
