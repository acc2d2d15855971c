using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;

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
            });
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // One declaration must not take down the others.
            return Print(host, spec, new Verdict(null, Planner.OwnFault(fault)));
        }
    }

    private static SamplerSource Print(Host host, SamplerSpec spec, Verdict verdict)
    {
        var tables = new TableCatalog(host.TableNamespace, host.RuntimeAlias) { MayBePacked = host.HasVectors };
        var types = new TypeNames(host.RuntimeAlias, host.Shadowed, host.TableNamespace);
        var body = new CodeWriter();
        if (verdict.Plan is { } plan)
        {
            new MethodBody(plan, host, new PrintContext(body, new Names(host.TakenNames), tables, types)).Print();
        }
        else
        {
            // This body keeps the compiler from adding an error for a missing implementation.
            string message = Literals.Quote($"{verdict.Error!.Rule.Id}: {verdict.Error.Message}");
            body.Line($"throw new global::System.NotSupportedException({message});");
        }

        var method = new CodeWriter();
        Remarks.Print(method, host.Documentation, verdict.Plan, tables.Used.Sum(source => source.Table.Bytes));
        foreach ((string property, int index, string meaning) in spec.Resolutions)
        {
            string arguments = $"{Literals.Quote(property)}, {Numerals.Plain(index)}, {Literals.Quote(meaning)}";
            method.Line($"[{types.Runtime(Resolution.Attribute)}({arguments})]");
        }

        if (verdict.Plan is { Form.Span: null } && !host.HasMethodImpl && Inlining.Suits(verdict.Plan))
        {
            method.Line(types.InlineAttribute);
        }

        if (!host.HasGeneratedCode)
        {
            method.Line(SourceFile.GeneratedCodeAttribute);
        }

        method.Braces(Header(host.Signature, types), () => method.Append(body));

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
