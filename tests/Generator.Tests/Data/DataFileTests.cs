using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using SamplerGen.Generator.Diagnostics;

namespace SamplerGen.Generator.Tests.Data;

/// <summary>How data files reach the generator and the analyzer.</summary>
public sealed class DataFileTests
{
    private const string Loot = "Name,Weight\nCoin,3\nRing,1\n";

    private static readonly (string Declaration, string Id, string Words)[] Refused =
    [
        ("Empirical, From = 'none.csv')] double", "SMPL025", "<AdditionalFiles Include=\"none.csv\" />"),
        ("Empirical, From = 'twin.csv')] double", "SMPL025", "any of 2"),
        ("Empirical, From = 'oot.csv')] double", "SMPL025", "is none of"),
        ("Empirical, Column = 'X')] double", "SMPL003", "Column needs From"),
        ("Empirical, From = 'loot.csv', Points = new[] { 1.0 })] double", "SMPL003", "Points or From"),
        ("Empirical, Points = new[] { 1.5 })] int", "SMPL007", "double or float"),
        ("Categorical, From = 'loot.csv', LogWeights = new[] { 1.0 })] int", "SMPL003", "LogWeights or From"),
        ("Categorical, Weights = new[] { 1.0 })] string", "SMPL007", "an enum"),
        ("Categorical, From = 'loot.csv')] Item[]", "SMPL007", "an enum or string"),
        ("Categorical, From = 'loot.csv')] Partly", "SMPL026", "line 3: 'Ring' is not a member of Partly"),
        ("Categorical)] Partly", "SMPL012", "Partly.Sock has no [Weight]"),
        ("Categorical)] Negative", "SMPL012", "Negative.Coin is -1"),
        ("Normal, From = 'loot.csv')] double", "SMPL004", "cannot read a file"),
        ("MultivariateNormal, From = 'skew.csv')] double[]", "SMPL013", "symmetric"),
        ("MultivariateNormal, From = 'skew.csv', Column = 'A')] double[]", "SMPL004", "no Column"),
        ("Inflated, Of = nameof(Drop), P = 0.5, Value = 2)] Item", "SMPL001", "the value of a member of Item"),
        ("Inflated, Of = nameof(Drop), P = 0.5, Location = 1)] Item", "SMPL004", "cannot shift"),
        ("Inflated, Of = nameof(Count), P = 0.5)] Item", "SMPL016", "Poisson cannot draw a member of Item"),
        ("Inflated, Of = nameof(Socks), P = 0.5)] Item", "SMPL016", "Partly.Sock has no member of that name in Item"),
        ("Inflated, Of = nameof(Drop), P = 0.5)] Partly", "SMPL026", "'Ring' is not a member of Partly"),
        ("Mixture, Components = new[] { nameof(Drop), nameof(Count) }, From = 'parts.csv')] int", "SMPL026", "component Count"),
    ];

    [Fact]
    public async Task EachBadDeclarationGetsOneErrorFromTheGeneratorOrTheAnalyzerAlone()
    {
        string members = """
            [Sampler(Distribution.Categorical, From = "loot.csv")] private static partial Item Drop();
            [Sampler(Distribution.Categorical, Weights = new[] { 1.0, 2 })] private static partial Partly Socks();
            [Sampler(Distribution.Poisson, Mean = 1)] private static partial int Count();
            """ + string.Concat(Refused.Select((each, i) =>
                $"\n[Sampler(Distribution.{each.Declaration} M{i}();".Replace('\'', '"')
                    .Replace(")] ", ")] internal static partial ")));
        AdditionalText[] files =
        [
            new MemoryFile("/p/loot.csv", Loot), new MemoryFile("/p/a/twin.csv", "1"), new MemoryFile("/p/b/twin.csv", "2"),
            new MemoryFile("/p/skew.csv", "2,0,1\n0,2,0\n0.5,0,2"), new MemoryFile("/p/parts.csv", "Drop,1"),
        ];
        UserProject project = Project(members, files);

        Diagnostic[] errors = await project.DiagnoseAsync();
        Assert.Equal(Refused.Select(each => each.Id), errors.Select(error => error.Id));
        Assert.All(Refused.Zip(errors), pair => Assert.Contains(pair.First.Words, Text(pair.Second), StringComparison.Ordinal));
        Assert.Equal(
            ["/p/loot.csv: (2,0)-(2,4)", "/p/skew.csv: (2,0)-(2,3)", "/p/loot.csv: (2,0)-(2,4)"],
            errors.Where(error => !error.Location.IsInSource).Select(error => error.Location.GetLineSpan().ToString()));

        // An editor may run the analyzer on a text that the generator has not seen.
        IEnumerable<Diagnostic> alone = await project.Input
            .WithAnalyzers([new SamplerAnalyzer()], new AnalyzerOptions([.. files])).GetAnalyzerDiagnosticsAsync();
        Assert.Equal(errors.Select(Text).Order(), alone.Select(Text).Order());
    }

    [Fact]
    public void AFileIsFoundByTheEndOfItsPathOrByItsNameInUnity()
    {
        string[] wanted = ["one.csv", "b/two.csv", @"..\\Data\\THREE.csv", "four.csv", "./five.csv"];
        UserProject project = Project(
            string.Concat(wanted.Select((path, i) =>
                $"[Sampler(Distribution.Empirical, From = \"{path}\")] private static partial int M{i}();")),
            new MemoryFile(@"C:\p\one.csv", "1"),
            new MemoryFile("/p/a/two.csv", null),
            new MemoryFile("/p/b/two.csv", "2"),
            new MemoryFile("/data/three.csv", "3"),
            new MemoryFile("Assets/four.SamplerGen.Generator.additionalfile", "4"),
            new MemoryFile("/p/old/five.csv", null),
            new MemoryFile("/p/five.csv", "5"));

        Assert.Equal([1, 2, 3, 4, 5], wanted.Select((_, i) => project.Method<Func<int>>($"M{i}")()));
    }

    [Theory]
    [InlineData(0, "Name,Weight\nCoin,4\nRing,1\n", "ABC")]
    [InlineData(0, Loot, "")]
    [InlineData(1, "7\n9\n", "D")]
    [InlineData(2, "other", "")]
    public void AnEditRegeneratesOnlyTheSamplersThatReadTheFile(int edited, string text, string samplers)
    {
        AdditionalText[] files =
            [new MemoryFile("loot.csv", Loot), new MemoryFile("calls.csv", "7\n8\n"), new MemoryFile("x", null)];
        UserProject project = Project(
            """
            [Sampler(Distribution.Categorical, From = "loot.csv")] private static partial Item A();
            [Sampler(Distribution.Inflated, Of = nameof(A), P = 0.5)] private static partial Item B();
            [Density(nameof(A))] private static partial double C(Item item);
            [Sampler(Distribution.Empirical, From = "calls.csv")] private static partial double D();
            [Sampler(Distribution.Uniform)] private static partial double E();
            """,
            files);

        GeneratorRunResult result = project.Driver.ReplaceAdditionalText(files[edited], new MemoryFile(files[edited].Path, text))
            .RunGenerators(project.Input).GetRunResult().Results[0];
        Assert.Equal(samplers, string.Concat(result.TrackedSteps[SamplerGenerator.SamplersStep].SelectMany(run => run.Outputs)
            .Where(output => output.Reason != IncrementalStepRunReason.Cached)
            .Select(output => ((Printing.SamplerSource)output.Value).HintName[2])
            .Order()));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1000)]
    public void NamesReachTheProgramAsTheyAre(int more)
    {
        string[] names =
            ["a\"b\\", "</summary> & */", "two\nlines\u2028x", "{名}😀", .. Enumerable.Range(0, more).Select(i => $"n{i}")];
        string text = "Name,Weight\n" + string.Concat(names.Select(name => $"\"{name.Replace("\"", "\"\"")}\",1\n"));
        UserProject project = Project(
            """
            [Sampler(Distribution.Categorical, From = "names.csv")] private static partial string Draw();
            [Quantile(nameof(Draw))] private static partial string At(double p);
            """,
            new MemoryFile("names.csv", text));

        Func<double, string> at = project.Method<Func<double, string>>("At");
        Assert.Equal(names, names.Select((_, row) => at((row + 0.5) / names.Length)));
    }

    /// <summary>A table of polynomials would be checked only where this list is evenly spaced.</summary>
    [Fact]
    public void AQuantileSeesOneOddObservationAmongThousands()
    {
        string text = string.Concat(Enumerable.Range(0, 10_001).Select(i => i == 3333 ? "3333.9\n" : $"{i}\n"));
        UserProject project = Project(
            """
            [Sampler(Distribution.Empirical, From = "even.csv", Interpolate = true)] private static partial double Draw();
            [Quantile(nameof(Draw))] private static partial double At(double p);
            """,
            new MemoryFile("even.csv", text));

        Assert.Equal(3333.9, project.Method<Func<double, double>>("At")(0.3333), 1e-9);
    }

    [Fact]
    public async Task AnotherAssemblyCanCallSuchASamplerButNotNameIt()
    {
        UserProject library = Project(
            """
            [Sampler(Distribution.Categorical, From = "loot.csv")] public static partial Item Drop();
            [Sampler(Distribution.Inflated, Of = nameof(Drop), P = 0.5)] public static partial Item Chest();
            [Sampler(Distribution.Categorical)] public static partial Item Weighted();
            """,
            new MemoryFile("loot.csv", Loot));
        CSharpCompilation input = UserProject.Compile([UserProject.Usings + """
            static partial class T
            {
                static Item Call() => S.Drop();
                [Density(nameof(S.Weighted))] private static partial double Odds(Item item);
                [Density(nameof(S.Drop))] private static partial double Direct(Item item);
                [Sampler(nameof(S.Chest))] private static partial void Nested(Span<Item> items);
            }
            """]).WithAssemblyName("App").AddReferences(MetadataReference.CreateFromImage(library.Emit()));

        // A file of that name in the second project is not the library's.
        Diagnostic[] errors = await new UserProject(input, new MemoryFile("loot.csv", Loot)).DiagnoseAsync();
        Assert.Equal(["SMPL016", "SMPL016"], errors.Select(error => error.Id));
        Assert.All(errors, error => Assert.Contains("cannot be read from outside User", Text(error), StringComparison.Ordinal));
    }

    private static string Text(Diagnostic error) => error.GetMessage(CultureInfo.InvariantCulture);

    private static UserProject Project(string members, params AdditionalText[] files) => new(
        UserProject.Compile([$$"""
            {{UserProject.Usings}}
            public enum Item { [Weight(1)] Ring, [Weight(2)] Coin }
            public enum Partly { [Weight(1)] Coin, Sock }
            public enum Negative { [Weight(-1)] Coin }
            public static partial class S { {{members}} }
            """]),
        files);
}
