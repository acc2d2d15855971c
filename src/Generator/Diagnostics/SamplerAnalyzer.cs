using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SamplerGen.Generator.Diagnostics.Misuse;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Parsing.Data;
using SamplerGen.Generator.Planning;

namespace SamplerGen.Generator.Diagnostics;

/// <summary>Checks each declaration by planning it exactly as the generator does, short of building its tables.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SamplerAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = Rules.All.ToImmutableArray();

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(Check, SymbolKind.Method);
        context.RegisterSymbolAction(UnseededSamplers.Check, SymbolKind.Method);
    }

    private static void Check(SymbolAnalysisContext context)
    {
        var method = (IMethodSymbol)context.Symbol;
        CancellationToken cancellation = context.CancellationToken;
        if (method.PartialDefinitionPart is not null
            || Attributes.On(method).FirstOrDefault()?.ApplicationSyntaxReference?.GetSyntax(cancellation)
                is not AttributeSyntax attribute
            || attribute.Parent?.Parent is not MethodDeclarationSyntax declaration
            || !declaration.Modifiers.Any(SyntaxKind.PartialKeyword)
            || HostParser.Fault(method, declaration) is not null)
        {
            return;
        }

        Places places = [];
        SamplerSpec spec = SamplerParser.Parse(method, context.Compilation, cancellation, Wiring.Takes, places);
        spec = DataFiles.Attach(spec, context.Options.AdditionalFiles, cancellation);
        Verdict verdict = Planner.Judge(spec, cancellation);
        if ((verdict.Plan is { } plan ? plan.Warning ?? RangeWarning.For(plan, cancellation) ?? spec.Doubt : verdict.Error)
                is { } finding
            && !Receipt.IsIn(method.PartialImplementationPart, finding, attribute, cancellation))
        {
            context.ReportDiagnostic(Locator.Report(finding, declaration, attribute, places));
        }
    }
}
