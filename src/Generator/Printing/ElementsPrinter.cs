using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;
using SamplerGen.Generator.Scheduling;

namespace SamplerGen.Generator.Printing;

/// <summary>Prints a Fill whose draws each have their own parameters: the check of every element, and then the draws.</summary>
internal sealed class ElementsPrinter(Plan plan, ResultWriter result, PrintContext method, ScalarPrinter printer, bool hasVectors)
{
    private readonly CodeWriter code = method.Code;
    private readonly TypeNames types = method.Types;
    private readonly string span = plan.Form.Span!;

    /// <summary>A span that has been shown to be as long as there are draws.</summary>
    private string Count => $"{plan.Elements[0].Span.Identifier}.Length";

    private string[] Outputs => [.. plan.Form.Outputs.Select(each => each.Identifier)];

    public void Print()
    {
        method.Locals.SpanNames.AddRange([.. plan.Elements.Select(each => each.Span.Identifier), .. Outputs]);
        PrintChecks();

        // A draw by the quantile takes its word from the source itself.
        bool mayFork = plan is { Each: null, LastResort: null, Result.Components.Items: not null };
        PrintSingleDraws(
            plan.IsSinglePrecision ? SingleFillPrinter.PrintRows(plan, result, method, printer, hasVectors)
            : mayFork && ElementSchedule.ForDraw(result.Roots, result.Delivery) is { } blocks ? PrintBlocks(blocks)
            : "0");
    }

    private string WholeRows(Schedule schedule)
    {
        string row = Numerals.Plain(BlockLayout.Lanes);
        return $"{Count} < {Numerals.Plain(schedule.ShortestSpan)} ? 0 : {Count} / {row} * {row}";
    }

    /// <summary>Evaluates the set-up that blocks read, and gives the parameters that pass it on.</summary>
    private Formal[] SetUpOf(ElementSchedule blocks, params IReadOnlyList<string> apartFrom) =>
    [
        .. Walk.SetUpOf(blocks.Roots).Select(value => (Value: value, Code: printer.BindForFunctions(value, apartFrom)))
            .Select(each => new Formal(types.Of(each.Value), method.Locals.NameOf(each.Value), each.Code.Text)),
    ];

    /// <summary>Prints the call that fills whole rows, and returns the variable that counts their draws.</summary>
    private string PrintBlocks(ElementSchedule blocks)
    {
        var loads = new ElementLoads(plan, blocks, types);
        var writer = new ResultWriter(plan.Form, plan.Result with { Components = Series.OfMixed(blocks.Roots) });
        var fill = new FillPrinter(plan, writer, method, hasVectors) { Loads = loads };
        Formal[] setUp = SetUpOf(blocks, Outputs);
        string bulk = method.Names.Fresh("bulk"), name = method.Names.Fresh("FillBlocks");
        string length = result.Stride.Is(1) ? bulk : $"{Numeral(result.Stride)} * {bulk}";
        code.Comment("Whole rows of eight draws are made in blocks, unless the span is too short for that to pay.");
        code.Line($"int {bulk} = {WholeRows(blocks.Schedule)};");
        method.Declare("Draws a block at a time, from eight generators that are forked from the source.", function =>
        {
            string source = function.Names.Fresh("source");
            Formal[] formals =
            [
                new($"ref {printer.Source!.Type}", source, $"ref {printer.Source.Name}"),
                .. loads.Formals,
                .. fill.OtherSpans,
                new(fill.SpanType, span, $"{span}.Slice(0, {length})"),
                .. setUp,
            ];
            code.Braces($"if ({bulk} > 0)", $"{Formal.Call(name, formals)};");
            function.Code.Line(types.NoInlineAttribute);
            function.Code.Braces(
                Formal.Header("void", name, formals), () => fill.PrintBlocks(blocks.Schedule, function, source, span));
        });
        return bulk;
    }

    /// <summary>Prints the call that checks whole rows, and returns the variable that counts the draws that passed.</summary>
    private string PrintBlockChecks(ElementSchedule blocks)
    {
        var loads = new ElementLoads(plan, blocks, types);
        Formal[] setUp = SetUpOf(blocks);
        string passed = method.Names.Fresh("passed"), name = method.Names.Fresh("CheckBlocks");
        method.Declare("Counts the draws that come before the first block with a bad element.", function =>
        {
            CodeWriter body = function.Code;
            var steps = new StepPrinter(function, hasVectors) { LoadElements = loads.In(function) };
            string draws = function.Names.Fresh("draws"), start = function.Names.Fresh("start");
            string count = steps.Name(blocks.Schedule.Body.Extent, "count");
            Formal[] formals = [new("int", draws, WholeRows(blocks.Schedule)), .. loads.Formals, .. setUp];
            code.Line($"int {passed} = {Formal.Call(name, formals)};");
            body.Line(types.NoInlineAttribute);
            body.Braces(Formal.Header("int", name, formals), () =>
            {
                steps.Reserve(blocks.Schedule, draws);
                body.Braces($"for (int {start} = 0; {start} < {draws};)", () =>
                {
                    body.Line($"int {count} = {types.Of("global::System.Math")}.Min({draws} - {start}, {steps.Length});");
                    steps.Print(blocks.Schedule.Body);
                    string isBad = steps.NameOf(blocks.Schedule.Body.Results[0]);
                    body.Braces($"if ({types.Of("global::System.MemoryExtensions")}.Contains({isBad}, 1L))", $"return {start};");
                    body.Gap();
                    loads.Advance(body, count);
                    body.Line($"{start} += {count};");
                });
                body.Lines(["", $"return {draws};"]);
            });
        });
        return passed;
    }

    private void PrintChecks()
    {
        Precondition[] checks = [.. plan.Preconditions.Where(check => check.Condition.ReadsElement)];

        // The set-up of an error-bounded sampler throws by itself.
        Value[] exact =
            [.. Walk.SetUpOf(result.Roots).Where(each => each is { ReadsElement: true, Kind: Kind.Prepared or Kind.Fraction })];
        Value[] values = [.. checks.Select(check => check.Condition), .. exact];
        if (values.Length == 0)
        {
            return;
        }

        code.Comment("Checks every element before anything is drawn or written.");
        printer.HoistFromElements(values, []);
        string first = hasVectors && ElementSchedule.ForChecks(values) is { } blocks ? PrintBlockChecks(blocks) : "0";
        string i = method.Names.Fresh("i");
        printer.ForEachElement($"for (int {i} = {first}; {i} < {Count}; {i}++)", i, plan.Elements, values, () =>
        {
            if (exact.Length == 0 && checks.All(check => check.Condition.Kind == Kind.Mask))
            {
                Array.ForEach(checks, check => printer.CheckElement(check, Blamed(check), i));
                return;
            }

            string fault = method.Names.Fresh("fault");
            printer.Braces("try", () =>
            {
                Array.ForEach(checks, printer.Check);
                Array.ForEach(exact, each => printer.Bind(each));
            });
            code.Braces(
                $"catch ({types.Of("global::System.ArgumentException")} {fault})",
                $"{types.Runtime("Guard")}.InvalidAt({i}, {fault});");
        });
    }

    /// <summary>The span that a check names, or else the first that it reads.</summary>
    private MethodParameter Blamed(Precondition check)
    {
        List<Node> read = Walk.Reachable([check.Condition]);
        MethodParameter[] spans = [.. plan.Elements.Where(each => read.Contains(each.Element.Node!)).Select(each => each.Span)];
        return Array.Find(spans, each => each.Name == check.Parameter) ?? spans[0];
    }

    private void PrintSingleDraws(string first)
    {
        (Value IsNeeded, ResultWriter Writer)? lastResort =
            plan.LastResort is var (isNeeded, other) ? (isNeeded, new ResultWriter(plan.Form, other)) : null;
        Value[] values = [.. result.Roots, .. lastResort is { } resort ? [resort.IsNeeded, .. resort.Writer.Roots] : (Value[])[]];
        code.Comment("Draws one value at a time, each with its own elements.");
        printer.HoistFromElements(values, Outputs);
        printer.WithLocalSource(values, () =>
        {
            string i = method.Names.Fresh("i");
            string position =
                result.Stride.Is(1) ? i : $"{(result.Stride.IsConstant ? "" : "(int)")}{printer.Bind(result.Stride)} * {i}";
            void Store(ResultWriter writer)
            {
                printer.ReserveBuffers(writer.Roots);
                writer.Store(printer, method, span, position);
            }

            printer.ForEachElement($"for (int {i} = {first}; {i} < {Count}; {i}++)", i, plan.Elements, values, () =>
            {
                if (lastResort is var (condition, writer))
                {
                    printer.Braces($"if ({printer.Print(condition)})", () => Store(writer));
                    printer.Braces("else", () => Store(result));
                }
                else
                {
                    Store(result);
                }
            });
        });
    }
}
