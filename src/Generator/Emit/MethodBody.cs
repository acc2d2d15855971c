using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;

namespace SamplerGen.Generator.Emit;

/// <summary>Prints a sampler's body: the checks, the source, and one draw or a Fill.</summary>
internal sealed class MethodBody(Plan plan, Host host, PrintContext context)
{
    private readonly ResultWriter result = new(plan.Form, plan.Result);
    private readonly CodeWriter code = context.Code;
    private readonly TypeNames types = context.Types;

    public void Print()
    {
        var printer = new ScalarPrinter(context, [.. plan.Preconditions.Select(check => check.Condition), .. result.Roots], []);
        Source source = plan.Form.Source;
        if (source.MayBeNull)
        {
            string name = Prose.Quote(source.Identifier.TrimStart('@'));
            code.Line($"{types.Runtime("Guard")}.NotNull({source.Identifier}, {name});");
        }

        foreach (Precondition precondition in plan.Preconditions)
        {
            printer.Check(precondition);
        }

        bool draws = Walk.Reachable(result.Roots).Exists(node => node.IsRandom);
        (printer.Source, string sourceType) = draws ? DeclareSource(source) : ("", "");
        if (plan.Form.Span is { } span)
        {
            PrintFill(printer, span, sourceType);
        }
        else
        {
            PrintOneDraw(printer, sourceType);
        }
    }

    private void PrintOneDraw(ScalarPrinter printer, string sourceType)
    {
        printer.ReserveBuffers(result.Roots);
        if (!Cost.IsWorthInlining(plan) && Cost.MayTakeSeveralWords(result.Roots) && !Cost.NeedsCompactDraws(result.Roots))
        {
            WithLocalSource(printer, context, sourceType, () =>
            {
                foreach (Value root in result.Roots)
                {
                    printer.Bind(root);
                }
            });
        }

        result.Return(printer, context);
    }

    private (string Variable, string Type) DeclareSource(Source source)
    {
        switch (source.Kind)
        {
            case SourceKind.Thread:
                string rng = context.Names.Fresh("rng");
                code.Line($"ref {types.Of(source.Type)} {rng} = ref {types.Runtime("ThreadSource")}.Current;");
                return (rng, types.Of(source.Type));
            case SourceKind.SystemRandom:
                string adapter = context.Names.Fresh("source");
                code.Line($"{types.Runtime("RandomSource")} {adapter} = new({source.Identifier});");
                return (adapter, types.Runtime("RandomSource"));
            default:
                return (source.Identifier, types.Of(source.Type));
        }
    }

    /// <summary>
    /// The set-up, once; then whole rows of lanes in blocks; then the rest, or all of a short span, one by one.
    /// </summary>
    private void PrintFill(ScalarPrinter printer, string span, string sourceType)
    {
        Value[] setUp = [.. Pass.SetUpOf(result.Roots)];
        string arguments = string.Concat(setUp.Select(value => $", {printer.Bind(value)}"));
        if (BlockFill.TryPrint(plan, result, setUp, sourceType, host.HasVectors, context) is not { } blocks)
        {
            PrintSingleDraws(printer, context, span, sourceType);
            return;
        }

        string bulk = context.Names.Fresh("bulk"), singly = context.Names.Fresh("FillSingly");
        string row = Numerals.Plain(BlockLayout.Lanes * result.Stride.Integer);
        string shortest = Numerals.Plain(Cost.ShortestBulk(result.Roots) * result.Stride.Integer);
        code.Gap();
        code.Line($"int {bulk} = {span}.Length < {shortest} ? 0 : {span}.Length / {row} * {row};");
        code.Braces($"if ({bulk} > 0)", $"{blocks.Name}(ref {printer.Source}, {span}.Slice(0, {bulk}){arguments});");
        code.Gap();
        code.Braces($"if ({bulk} < {span}.Length)", $"{singly}(ref {printer.Source}, {span}.Slice({bulk}){arguments});");
        code.Gap();

        // A function of its own, because the JIT does not optimise a loop that only long spans have ever skipped.
        PrintContext inner = context with { Names = new Names(["source", "values"]) };
        Operand[] parameters = [.. setUp.Select(value => new Operand(value, inner.Names.Fresh(value.Node!)))];
        var innerPrinter = new ScalarPrinter(inner, result.Roots, parameters.Select(each => (each.Value, each.Name)))
        {
            Source = "source",
        };
        code.Braces(BlockFill.Header(singly, sourceType, plan, parameters, types), () =>
            PrintSingleDraws(innerPrinter, inner, "values", sourceType));
        code.Gap();
        code.Append(blocks.Functions);
    }

    private void PrintSingleDraws(ScalarPrinter printer, PrintContext function, string span, string sourceType)
    {
        printer.ReserveBuffers(result.Roots);
        code.Gap();

        WithLocalSource(printer, function, sourceType, () =>
        {
            Value stride = result.Stride;
            string i = function.Names.Fresh("i");
            string step = stride.Is(1) ? $"{i}++" : $"{i} += {(stride.IsConstant ? "" : "(int)")}{printer.Bind(stride)}";
            printer.Braces($"for (int {i} = 0; {i} < {span}.Length; {step})", () => result.Store(printer, function, span, i));
        });
    }

    /// <summary>A copy of the generator stays in registers; the original would be stored and loaded for every word.</summary>
    private void WithLocalSource(ScalarPrinter printer, PrintContext function, string sourceType, Action draws)
    {
        string original = printer.Source;
        if (original.Length == 0 || plan.Form.Source.Kind is not (SourceKind.Rng or SourceKind.Thread) || CallsOut())
        {
            draws();
            return;
        }

        printer.Source = function.Names.Fresh("state");
        code.Line($"{sourceType} {printer.Source} = {original};");
        draws();
        code.Gap();
        code.Line($"{original} = {printer.Source};");
        printer.Source = original;
    }

    // A draw that is not inlined needs the generator in memory. The user's function may throw, or use the thread's generator.
    private bool CallsOut() => Walk.Reachable(result.Roots).OfType<Invocation>().Any(call =>
        call.Function is { IsRandom: true, FillsBlocks: false } or { IsUsers: true });
}
