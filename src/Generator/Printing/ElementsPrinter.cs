using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;

namespace SamplerGen.Generator.Printing;

/// <summary>Prints a Fill whose draws each have their own parameters: the check of every element, and then the draws.</summary>
internal sealed class ElementsPrinter(Plan plan, ResultWriter result, PrintContext method, ScalarPrinter printer, bool hasVectors)
{
    private readonly CodeWriter code = method.Code;
    private readonly string span = plan.Form.Span!;

    /// <summary>A span that has been shown to be as long as there are draws.</summary>
    private string Count => $"{plan.Elements[0].Span.Identifier}.Length";

    public void Print()
    {
        PrintChecks();
        PrintSingleDraws(plan.IsSinglePrecision ? SingleFillPrinter.PrintRows(plan, result, method, printer, hasVectors) : "0");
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
        string i = method.Names.Fresh("i");
        printer.ForEachElement($"for (int {i} = 0; {i} < {Count}; {i}++)", i, plan.Elements, values, () =>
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
                $"catch ({method.Types.Of("global::System.ArgumentException")} {fault})",
                $"{method.Types.Runtime("Guard")}.InvalidAt({i}, {fault});");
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
        printer.HoistFromElements(values, [.. plan.Form.Outputs.Select(each => each.Identifier)]);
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
