using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SamplerGen.Generator.Diagnostics;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Parsing.Data;
using SamplerGen.Generator.Printing;

namespace SamplerGen.Generator;

/// <summary>Writes the body of every sampler and every function of a law, and the tables that they share.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SamplerGenerator : IIncrementalGenerator
{
    internal const string SamplersStep = "Samplers";
    internal const string TablesStep = "Tables";

    /// <summary>The oldest Roslyn that we load in has no name for it.</summary>
    private const int CSharp11 = 1100;

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<TableSource> tables = Attributes.MetadataNames
            .Select(attribute => WriteMethods(context, attribute).SelectMany(static (source, _) => source.Tables).Collect())
            .Aggregate(static (some, more) => some.Combine(more).Select(static (pair, _) => pair.Left.AddRange(pair.Right)))
            .SelectMany(static (all, _) => all.Distinct())
            .WithTrackingName(TablesStep);
        IncrementalValueProvider<bool> allowsPacking = context.ParseOptionsProvider
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (options, _) => AllowsPacking(options.Left, options.Right.GlobalOptions));
        context.RegisterSourceOutput(
            tables.Combine(allowsPacking), static (output, pair) => AddTable(output, pair.Left, pair.Right));
    }

    private static IncrementalValuesProvider<SamplerSource> WriteMethods(
        IncrementalGeneratorInitializationContext context, string attribute)
    {
        IncrementalValuesProvider<Declaration> declarations = context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute,
            static (_, _) => true,
            Read);

        // The compiler drops what analyzers find once a declaration has errors, as these do. So they are reported here.
        context.RegisterSourceOutput(
            declarations.Select(static (declaration, _) => declaration.HostError).Where(static error => error is not null),
            static (output, error) => output.ReportDiagnostic(error!));

        IncrementalValuesProvider<SamplerSource> samplers = declarations
            .Where(static declaration => declaration.Host is not null)
            .Select(static (declaration, _) => (Host: declaration.Host!, Sampler: declaration.Sampler!))
            .Combine(context.AdditionalTextsProvider.Collect())
            .Select(static (pair, cancellation) =>
                (pair.Left.Host, Sampler: DataFiles.Attach(pair.Left.Sampler, pair.Right, cancellation)))
            .Select(static (declaration, cancellation) => SamplerFile.Print(declaration.Host, declaration.Sampler, cancellation))
            .WithTrackingName(SamplersStep);
        context.RegisterSourceOutput(
            samplers.Where(static source => source.Error is null),
            static (output, source) => output.AddSource(source.HintName, source.Text));

        // Positions change with every edit, so they are kept from the cached steps, and meet the errors only here.
        context.RegisterSourceOutput(
            declarations
                .Where(static declaration => declaration.Host is not null)
                .Combine(samplers.Where(static source => source.Error is not null).Collect()),
            static (output, pair) => AddRefused(output, pair.Left, pair.Right));
        return samplers;
    }

    /// <summary>
    /// A packed table needs C# 11. Native AOT lays out an array of literals as it compiles, and is quicker for it.
    /// </summary>
    private static bool AllowsPacking(ParseOptions language, AnalyzerConfigOptions project) =>
        (int)((CSharpParseOptions)language).LanguageVersion >= CSharp11
        && !(project.TryGetValue("build_property.EnableAotAnalyzer", out string? isAot)
            && isAot.Equals("true", StringComparison.OrdinalIgnoreCase));

    private static void AddRefused(SourceProductionContext output, Declaration declaration, IEnumerable<SamplerSource> refused)
    {
        if (refused.FirstOrDefault(source => source.HintName == declaration.Host!.HintName) is { Error: { } error } source)
        {
            AttributeSyntax attribute = declaration.Attribute!;
            output.ReportDiagnostic(Locator.Report(error, attribute.Parent!.Parent!, attribute, declaration.Places));
            output.AddSource(source.HintName, source.Text + Receipt.For(error, attribute, output.CancellationToken));
        }
    }

    private static void AddTable(SourceProductionContext output, TableSource table, bool allowsPacking)
    {
        try
        {
            output.AddSource(table.HintName, table.Print(allowsPacking, output.CancellationToken));
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // A table has no location, so its file's name stands in for one.
            string message = $"{Planning.Planner.OwnFault(fault).Message} (in {table.HintName})";
            output.ReportDiagnostic(Diagnostic.Create(Rules.GeneratorFault, Location.None, message));
        }
    }

    private static Declaration Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not IMethodSymbol method
            || Attributes.On(method).FirstOrDefault()?.AttributeClass?.Name != context.Attributes[0].AttributeClass?.Name
            || context.Attributes[0].ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax attribute)
        {
            return default;
        }

        Places places = [];
        return HostParser.Fault(method, context.TargetNode) is { } fault
            ? new Declaration(null, null, null, Locator.Report(fault, context.TargetNode, attribute))
            : new Declaration(
                HostParser.Parse(method, (MethodDeclarationSyntax)context.TargetNode, context.SemanticModel, cancellation),
                SamplerParser.Parse(method, context.SemanticModel.Compilation, cancellation, Planning.Wiring.Takes, places),
                attribute,
                null,
                places.Count > 0 ? places : null);
    }

    private readonly record struct Declaration(
        Host? Host, SamplerSpec? Sampler, AttributeSyntax? Attribute, Diagnostic? HostError, Places? Places = null);
}
