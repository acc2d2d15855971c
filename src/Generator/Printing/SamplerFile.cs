using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;
using SamplerGen.Generator.Printing.Objects;

namespace SamplerGen.Generator.Printing;

/// <summary>One sampler's file, the tables that it refers to, and the error that left it a body that only throws.</summary>
internal sealed record SamplerSource(string HintName, string Text, EquatableArray<TableSource> Tables, Finding? Error);

/// <summary>Prints the file around a sampler's body: its containers, its remarks and its signature.</summary>
internal static class SamplerFile
{
    public static SamplerSource Print(Host host, SamplerSpec spec, CancellationToken cancellation)
    {
        try
        {
            Verdict verdict = Planner.Judge(spec, cancellation);
            return Print(host, spec, verdict.Plan is not { } plan ? verdict : verdict with
            {
                Plan = plan with { Explanations = [.. Statistics.Sentences(spec, cancellation), .. plan.Explanations] },
            }, cancellation);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // One declaration must not take down the others.
            return Print(host, spec, new Verdict(null, Planner.OwnFault(fault)), cancellation);
        }
    }

    private static SamplerSource Print(Host host, SamplerSpec spec, Verdict verdict, CancellationToken cancellation)
    {
        var tables = new TableCatalog(host.TableNamespace, host.RuntimeAlias) { MayBePacked = host.HasVectors };
        var types = new TypeNames(host.RuntimeAlias, host.Shadowed, host.TableNamespace);
        CodeWriter body = new(), members = new();
        var context = new PrintContext(body, new Names(host.TakenNames), tables, types) { HasBurst = host.HasBurst };
        (string?, IEnumerable<string>)? comment = null;
        if (verdict.Shader is { } shader)
        {
            comment = new Shaders.IncludePrinter(shader).Print(body);
        }
        else if (verdict.ParsedLaws is { } laws)
        {
            new ParserPrinter(laws, spec.Form!, host, context with { Code = members }, cancellation).Print(body);
            comment = ParserPrinter.Explain(laws);
        }
        else if (verdict.Plan is { Form.IsObject: true } draws)
        {
            new FactoryPrinter(host, context, members).Print(draws, spec.Law!, cancellation);
        }
        else if (verdict.Plan is { } plan)
        {
            new MethodBody(plan, host, context).Print();
        }
        else
        {
            // This body keeps the compiler from adding an error for a missing implementation.
            string message = Literals.Quote($"{verdict.Error!.Rule.Id}: {verdict.Error.Message}");
            body.Line($"throw new global::System.NotSupportedException({message});");
        }

        var method = new CodeWriter();
        (string? summary, IEnumerable<string> sentences) = comment ?? (verdict.Plan?.Summary, verdict.Plan?.Explanations ?? []);
        long tableBytes = verdict.Shader?.Bytes ?? tables.Used.Sum(source => source.Table.Bytes);
        Remarks.Print(method, host.Documentation, summary, sentences, tableBytes);
        foreach ((string property, int index, string meaning) in spec.Resolutions)
        {
            string arguments = $"{Literals.Quote(property)}, {Numerals.Plain(index)}, {Literals.Quote(meaning)}";
            method.Line($"[{types.Runtime(Resolution.Attribute)}({arguments})]");
        }

        if (verdict.Plan is { Form: { Span: null, IsObject: false } } && !host.HasMethodImpl && Inlining.Suits(verdict.Plan))
        {
            method.Line(types.InlineAttribute);
        }

        if (!host.HasGeneratedCode)
        {
            method.Line(SourceFile.GeneratedCodeAttribute);
        }

        method.Braces(Header(host.Signature, types), () => method.Append(body));
        method.Gap();
        method.Append(members);

        string[] headers =
        [
            .. host.Namespace is null ? Array.Empty<string>() : [$"namespace {host.Namespace}"],
            .. host.Containers,
        ];
        CodeWriter file = Enumerable
            .Reverse(headers)
            .Aggregate(method, (inner, header) =>
            {
                var outer = new CodeWriter();
                outer.Braces(header, () => outer.Append(inner));
                return outer;
            });
        string text = SourceFile.Finish(file, types, host.Warnings.Concat(spec.Warnings));
        return new SamplerSource(host.HintName, text, [.. tables.Used], verdict.Error);
    }

    private static string Header(Signature signature, TypeNames types)
    {
        string Declare(Declarator each) => $"{each.Modifiers}{types.Of(each.Type)} {each.Name}";

        return $"{Declare(signature.Result)}({string.Join(", ", signature.Parameters.Select(Declare))})"
            + string.Concat(signature.Clauses.Select(clause =>
                $" where {clause.Parameter} : {string.Join(", ", clause.Constraints.Select(types.Of))}"));
    }
}
