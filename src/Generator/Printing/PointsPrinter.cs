using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;
using SamplerGen.Generator.Scheduling;

namespace SamplerGen.Generator.Printing;

/// <summary>
/// Prints one function of many points, which are a span's elements or uniforms from the source. Whole rows go through blocks,
/// and give the bits that they would give singly.
/// </summary>
internal sealed class PointsPrinter(Plan plan, Value each, ResultWriter result, PrintContext method, bool hasVectors)
{
    private readonly TypeNames types = method.Types;
    private readonly CodeWriter code = method.Code;
    private readonly FunctionForm? function = plan.Form.Function;

    public void Print(ScalarPrinter printer, string span)
    {
        if (function is not null)
        {
            PrintChecks(function, span);
        }

        // A vector's components are read from the points, which may be overwritten behind them.
        Value[] setUp = [.. Walk.SetUpOf(result.Roots)];
        bool IsPoints(Value value) => value.Node is Input input && input.Name == function?.Point.Name;
        string arguments = string.Concat(
            setUp.Select(value => $", {printer.BindForFunctions(value, IsPoints(value) ? [] : [span])}"));
        string first = "0";
        if (!plan.IsOfVectors && Schedule.ForFunction(each, result.Roots[0], result.Delivery) is { } schedule)
        {
            first = method.Names.Fresh("bulk");
            string blocks = method.Names.Fresh("ComputeBlocks"), row = Numerals.Plain(BlockLayout.Lanes);
            Formal from = function is null
                ? new Formal($"ref {printer.Source!.Type}", "source", $"ref {printer.Source.Name}")
                : new Formal(types.ReadOnlySpan(types.Of(function.PointType.Type)), "points", function.Point.Identifier);
            code.Comment("Whole rows of eight are computed in blocks, unless the span is too short for that to pay.");
            code.Line(
                $"int {first} = {span}.Length < {Numerals.Plain(schedule.ShortestSpan)} ? 0 : {span}.Length / {row} * {row};");
            code.Braces($"if ({first} > 0)", $"{blocks}({from.Argument}, {span}.Slice(0, {first}){arguments});");
            method.Declare("Computes a block at a time.", inner => DeclareBlocks(schedule, inner, blocks, from, setUp));
        }

        printer.ReserveBuffers(result.Roots);
        code.Gap();
        string i = method.Names.Fresh("i");
        printer.Braces($"for (int {i} = {first}; {i} < {span}.Length; {i}++)", () =>
        {
            if (function is not null)
            {
                (string text, string name) =
                    plan.IsOfVectors ? (i, "position") : (Element(function.Point.Identifier, i), "point");
                printer.Assign(each, text, name);
            }

            result.Store(printer, method, span, i);
        });
    }

    private void PrintChecks(FunctionForm form, string span)
    {
        string guard = types.Runtime("Guard"), points = form.Point.Identifier;
        if (form.PointType.Type == plan.Form.Result.Type)
        {
            string name = Literals.Quote(span.TrimStart('@'));
            code.Line($"{guard}.SameOrApart<{types.Of(form.PointType.Type)}>({points}, {span}, {name});");
        }

        if (form.Function == LawFunction.Quantile)
        {
            code.Line($"{guard}.Probabilities({points}, {Literals.Quote(form.Point.Name)});");
        }
    }

    private string Element(string points, string i) =>
        function!.PointType is EnumResult ? $"unchecked((long){points}[{i}])"
        : function.PointType is TextResult ? NameTablePrinter.IndexOf($"{points}[{i}]", plan.Result.Names!, method)
        : $"{points}[{i}]";

    private void DeclareBlocks(Schedule schedule, PrintContext inner, string name, Formal wish, Value[] setUp)
    {
        CodeWriter body = inner.Code;
        string from = inner.Names.Fresh(wish.Name), values = inner.Names.Fresh("values"), start = inner.Names.Fresh("start");
        string spanType = types.Span(types.Of(plan.Form.Result.Type)), part = inner.Names.Fresh("part");
        var steps =
            new StepPrinter(inner, hasVectors) { Load = block => Load(inner, from, start, block), Span = (part, values, 1) };
        string count = steps.Name(schedule.Body.Extent, "count");
        Formal[] formals = [new(wish.Type, from), new(spanType, values), .. inner.Locals.Formals(setUp, types)];

        body.Line(types.NoInlineAttribute);
        body.Braces(Formal.Header("void", name, formals), () =>
        {
            steps.Reserve(schedule, $"{values}.Length");
            body.Braces($"for (int {start} = 0; {start} < {values}.Length;)", () =>
            {
                body.Line($"int {count} = {types.Of("global::System.Math")}.Min({values}.Length - {start}, {steps.Length});");
                body.Line($"{spanType} {part} = {values}.Slice({start}, {count});");
                steps.Print(schedule.Body);
                steps.Deliver(schedule.Body.Results[0], result);
                body.Line($"{start} += {count};");
            });
        });
    }

    private void Load(PrintContext inner, string from, string start, string block)
    {
        if (function?.Point.Number == NumberType.Double)
        {
            inner.Code.Line($"{from}.Slice({start}, {block}.Length).CopyTo({block});");
            return;
        }

        // A copy of an Rng stays in registers.
        bool isCopied = function is null && plan.Form.Source.Kind is SourceKind.Rng or SourceKind.Thread;
        string j = inner.Names.Fresh("j"), source = isCopied ? inner.Names.Fresh("state") : from;
        string point = function is null ? $"{types.Of(Intrinsics.Uniform)}(ref {source})" : $"{from}[{start} + {j}]";
        inner.Code.Lines(isCopied ? [$"{types.Of(plan.Form.Source.Type)} {source} = {from};"] : []);
        inner.Code.Braces($"for (int {j} = 0; {j} < {block}.Length; {j}++)", $"{block}[{j}] = {point};");
        inner.Code.Lines(isCopied ? ["", $"{from} = {source};"] : []);
    }
}
