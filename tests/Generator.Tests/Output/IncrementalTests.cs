using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Generator.Tests.Output;

public sealed class IncrementalTests
{
    private const string Source =
        UserProject.Usings
        + """
            static partial class S
            {
                static int Other() => 1;
                [Sampler(Distribution.Beta, Alpha = 2, Beta = 5)] public static partial double A(ref Rng rng);
                [Sampler(Distribution.Poisson, Mean = 10)] public static partial int B(ref Rng rng);
                [Sampler(nameof(B))] public static partial void C(ref Rng rng, Span<int> values);
                [Sampler(Distribution.Beta, Alpha = 2, Beta = 5, Scale = 3)] public static partial float D(ref Rng rng);
                [Sampler(Distribution.Categorical, Weights = new[] { 1.0, 2, 3 })] public static partial int E(ref Rng rng);
            }
            """;

    [Theory]
    [InlineData("Other() => 1;", "Other() =>\n\n 12345;", "", 0)]
    [InlineData("Scale = 3", "Scale = 4", "D", 0)]
    [InlineData("1.0, 2, 3", "1.0, 2, 4", "E", 1)]
    [InlineData("Mean = 10", "Mean = 11", "BC", 2)]
    public void AnEditRegeneratesOnlyWhatItChanges(string before, string after, string samplers, int tables)
    {
        UserProject project = UserProject.Of(Source);
        SyntaxTree tree = project.Input.SyntaxTrees[0];
        SyntaxTree edited = CSharpSyntaxTree.ParseText(
            Source.Replace(before, after, StringComparison.Ordinal),
            (CSharpParseOptions)tree.Options,
            tree.FilePath);
        GeneratorRunResult result = project
            .Driver.RunGenerators(project.Input.ReplaceSyntaxTree(tree, edited))
            .GetRunResult()
            .Results[0];

        IEnumerable<(object Value, IncrementalStepRunReason Reason)> Outputs(string step) =>
            result.TrackedSteps[step].SelectMany(run => run.Outputs);
        Assert.Equal(
            samplers,
            string.Concat(
                Outputs(SamplerGenerator.SamplersStep)
                    .Where(output => output.Reason != IncrementalStepRunReason.Cached)
                    .Select(output => ((Printing.SamplerSource)output.Value).HintName[2])));
        Assert.Equal(
            tables,
            Outputs(SamplerGenerator.TablesStep).Count(output => output.Reason == IncrementalStepRunReason.Modified));
    }

    [Fact]
    public void EqualDeclarationsShareATable() =>
        Assert.Single(UserProject.Of(Source).Files, file => file.HintName.StartsWith("Ziggurat", StringComparison.Ordinal));

    [Fact]
    public void BuildingATableHonoursCancellation()
    {
        using var graph = new Graph.GraphBuilder(CancellationToken.None);
        var table = new Generator.Tables.ZigguratTable(x => -x, new(0, 0, 1, false));
        Assert.Throws<OperationCanceledException>(() => table.Build(new CancellationToken(true)));
    }
}
