using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;

namespace SamplerGen.Generator.Emit;

/// <summary>Prints a sampler's body: the checks, the source, and one draw or a Fill.</summary>
internal sealed class MethodBody(Plan plan, Host host, PrintContext context)
{
    private const string Runtime = ExpressionPrinter.Runtime;

    private readonly ResultWriter result = new(plan.Form, plan.Result);
    private readonly CodeWriter code = context.Code;

    public void Print()
    {
        var printer = new ScalarPrinter(context, [.. plan.Preconditions.Select(check => check.Condition), .. result.Roots], []);
        Source source = plan.Form.Source;
        if (source.MayBeNull)
        {
            code.Line($"{Runtime}Guard.NotNull({source.Identifier}, {Prose.Quote(source.Identifier.TrimStart('@'))});");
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
            printer.ReserveBuffers(result.Roots);
            result.Return(printer, context);
        }
    }

    private (string Variable, string Type) DeclareSource(Source source)
    {
        switch (source.Kind)
        {
            case SourceKind.Thread:
                string rng = context.Names.Fresh("rng");
                code.Line($"ref {source.Type} {rng} = ref {Runtime}ThreadSource.Current;");
                return (rng, source.Type);
            case SourceKind.SystemRandom:
                string adapter = context.Names.Fresh("source");
                code.Line($"var {adapter} = new {Runtime}RandomSource({source.Identifier});");
                return (adapter, $"{Runtime}RandomSource");
            default:
                return (source.Identifier, source.Type);
        }
    }

    /// <summary>
    /// The set-up, once; then whole rows of lanes in blocks; then the rest, or all of a short span, one by one.
    /// </summary>
    private void PrintFill(ScalarPrinter printer, string span, string sourceType)
    {
        List<(Value Value, string Text)> setUp =
        [
            .. Pass.SetUpOf(result.Roots).Select(value => (value, printer.Bind(value).Text)),
        ];
        printer.ReserveBuffers(result.Roots);
        code.Gap();

        Value stride = result.Stride;
        string start = "0";
        BlockFill? blocks = BlockFill.TryPrint(
            plan,
            result,
            [.. setUp.Select(pair => pair.Value)],
            sourceType,
            host.HasVectors,
            context);
        if (blocks is not null)
        {
            start = context.Names.Fresh("bulk");
            long row = 8 * stride.Integer,
                shortest = Cost.ShortestBulk(result.Roots) * stride.Integer;
            code.Line(
                $"int {start} = {span}.Length < {Numerals.Plain(shortest)} ? 0 : {span}.Length / {Numerals.Plain(row)} * {Numerals.Plain(row)};"
            );
            string[] arguments = [$"ref {printer.Source}", $"{span}.Slice(0, {start})", .. setUp.Select(pair => pair.Text)];
            code.Braces($"if ({start} > 0)", $"{blocks.Name}({string.Join(", ", arguments)});");
            code.Gap();
        }

        // A copy of the generator stays in registers; the original would be stored and loaded for every word.
        string original = printer.Source;
        bool copies = original.Length > 0 && plan.Form.Source.Kind is SourceKind.Rng or SourceKind.Thread && !CallsUserCode();
        if (copies)
        {
            printer.Source = context.Names.Fresh("state");
            code.Line($"{sourceType} {printer.Source} = {original};");
        }

        string i = context.Names.Fresh("i");
        string step = stride.Is(1) ? $"{i}++" : $"{i} += {(stride.IsConstant ? "" : "(int)")}{printer.Bind(stride)}";
        printer.Braces($"for (int {i} = {start}; {i} < {span}.Length; {step})", () => result.Store(printer, context, span, i));
        code.Gap();
        if (copies)
        {
            code.Line($"{original} = {printer.Source};");
        }

        if (blocks is not null)
        {
            code.Gap();
            code.Append(blocks.Functions);
        }
    }

    // The user's function may throw, or draw from the thread's generator itself.
    private bool CallsUserCode() =>
        Walk.Reachable(result.Roots)
            .Exists(node => node is Invocation call && call.Function.Owner.StartsWith("global::", StringComparison.Ordinal));
}
