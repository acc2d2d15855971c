using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using SamplerGen.Generator.Diagnostics;

namespace SamplerGen.Generator.Tests.Diagnostics;

/// <summary>An error is reported once and in its place, whichever of the generator and the analyzer has run.</summary>
public sealed class ReportingTests
{
    private const string Bad = "[Sampler(Distribution.Gamma, Shape = -1)] public static partial double X();";

    [Fact]
    public async Task TheGeneratorReportsItAndThenTheAnalyzerDoesNot()
    {
        UserProject project = UserProject.OfMembers(Bad);

        AssertIsTheError(project.Driver.GetRunResult().Diagnostics, project.Input.SyntaxTrees[0]);
        Assert.Empty(await AnalyzeAsync(project.Output));
    }

    [Theory]
    [InlineData("Shape = 1")]
    [InlineData("Shape = -2")]
    [InlineData("Shape =  -1")]
    public async Task AfterAnEditTheAnalyzerReportsItUntilTheGeneratorRunsAgain(string before)
    {
        UserProject saved = UserProject.OfMembers(Bad.Replace("Shape = -1", before, StringComparison.Ordinal));
        SyntaxTree old = saved.Input.SyntaxTrees[0], edited = UserProject.OfMembers(Bad).Input.SyntaxTrees[0];
        AssertIsTheError(await AnalyzeAsync(saved.Output.ReplaceSyntaxTree(old, edited)), edited);

        CSharpCompilation input = saved.Input.ReplaceSyntaxTree(old, edited);
        saved.Driver.RunGeneratorsAndUpdateCompilation(input, out Compilation output, out var reported);
        AssertIsTheError([.. reported, .. await AnalyzeAsync(output)], edited);
    }

    [Fact]
    public void APragmaDoesNotSilenceIt() =>
        Assert.Single(UserProject.OfMembers($"#pragma warning disable SMPL001\n{Bad}").Driver.GetRunResult().Diagnostics, error =>
            error is { Id: "SMPL001", Severity: DiagnosticSeverity.Error, IsSuppressed: false });

    private static async Task<Diagnostic[]> AnalyzeAsync(Compilation compilation) =>
        [.. await compilation.WithAnalyzers([new SamplerAnalyzer()]).GetAnalyzerDiagnosticsAsync()];

    private static void AssertIsTheError(IEnumerable<Diagnostic> all, SyntaxTree tree)
    {
        Diagnostic error = Assert.Single(all);
        Assert.Same(tree, error.Location.SourceTree);
        Assert.Equal(("SMPL001", "Shape = -1"), (error.Id, tree.GetText().ToString(error.Location.SourceSpan)));
    }
}
