using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;

namespace SamplerGen.Generator.Printing;

/// <summary>Prints a sampler's body: the checks, the source, and one draw or a Fill.</summary>
internal sealed class MethodBody(Plan plan, Host host, PrintContext context)
{
    private readonly ResultWriter result = new(plan.Form, plan.Result);
    private readonly CodeWriter code = context.Code;
    private readonly TypeNames types = context.Types;

    /// <summary>The values that the method has already: an object's fields.</summary>
    public IEnumerable<(Value Value, string Text)> InScope { get; init; } = [];

    public void Print()
    {
        Value[] draws = [.. result.Roots, .. plan.LastResort?.Result.Components.Items ?? []];
        Value[] tests = [.. plan.Preconditions.Select(check => check.Condition)];
        var printer = new ScalarPrinter(context, [.. tests, .. draws], InScope);
        Source source = plan.Form.Source;
        if (source.MayBeNull)
        {
            code.Line(
                $"{types.Of(Intrinsics.NotNull)}({source.Identifier}, {Literals.Quote(source.Identifier.TrimStart('@'))});");
        }

        foreach (Precondition precondition in plan.Preconditions.Where(check => !check.Condition.ReadsElement))
        {
            printer.Check(precondition);
        }

        new SpanChecks(plan, result, context).Print(printer);
        printer.Source = printer.Draws(draws) ? Declare(source) : null;
        if (plan.Elements.Count > 0)
        {
            new ElementsPrinter(plan, result, context, printer, host.HasVectors).Print();
            context.Locals.AppendTo(code);
            return;
        }

        if (plan.LastResort is var (isNeeded, other))
        {
            printer.Braces($"if ({printer.Print(isNeeded)})", () => PrintLastResort(printer, new ResultWriter(plan.Form, other)));
            code.Gap();
        }

        if (plan is { Form.Span: { } results, Each: { } each })
        {
            new PointsPrinter(plan, each, result, context, host.HasVectors).Print(printer, results);
        }
        else if (plan is { IsSinglePrecision: true, Form.Span: { } singles })
        {
            string first = SingleFillPrinter.PrintRows(plan, result, context, printer, host.HasVectors);
            new FillPrinter(plan, result, context, host.HasVectors).PrintSingly(printer, singles, first);
        }
        else if (plan.Form.Span is { } span)
        {
            new FillPrinter(plan, result, context, host.HasVectors).Print(printer, span);
        }
        else
        {
            PrintOneDraw(printer);
        }

        context.Locals.AppendTo(code);
    }

    private void PrintLastResort(ScalarPrinter printer, ResultWriter other)
    {
        if (plan.Form.Span is { } span)
        {
            new FillPrinter(plan, other, context, host.HasVectors).PrintSingly(printer, span);
            code.Line("return;");
        }
        else
        {
            other.Return(printer, context);
        }
    }

    private void PrintOneDraw(ScalarPrinter printer)
    {
        printer.ReserveBuffers(result.Roots);
        if (Inlining.KeepsSourceInRegisters(plan, result.Roots))
        {
            printer.WithLocalSource(result.Roots, () =>
            {
                foreach (Value root in result.Roots)
                {
                    printer.Bind(root);
                }
            });
        }

        result.Return(printer, context);
    }

    private SourceVariable Declare(Source source)
    {
        switch (source.Kind)
        {
            case SourceKind.Thread:
                string rng = context.Names.Fresh("rng");
                code.Line($"ref {types.Of(source.Type)} {rng} = ref {types.Runtime("ThreadSource")}.Current;");
                return new SourceVariable(rng, types.Of(source.Type)) { MayBeCopied = true };
            case SourceKind.SystemRandom:
                string adapter = context.Names.Fresh("source");
                code.Line($"{types.Runtime("RandomSource")} {adapter} = new({source.Identifier});");
                return new SourceVariable(adapter, types.Runtime("RandomSource"));
            default:
                return new(source.Identifier, types.Of(source.Type)) { MayBeCopied = source.Kind == SourceKind.Rng };
        }
    }
}
