using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;
using static SamplerGen.Generator.Tests.Families.Parts;

namespace SamplerGen.Generator.Tests.Families;

public sealed class NestingTests
{
    private static readonly string Extras = Part("Noise", "Normal") + Part("Few", "UniformInteger, Min = 1, Max = 3", "long")
        + Part("Two", "Constant, Value = 2") + "static double Half(double x) => 0.5;";

    /// <summary>Anything that doubled at each level would take 2^32 steps, and the guard against a hang would end it.</summary>
    [Theory]
    [InlineData("Reciprocal, Of = @P")]
    [InlineData("Inflated, Of = @P, P = 0.1, Value = 1")]
    [InlineData("Mixture, Components = new[] { @P, @Noise }")]
    [InlineData("Mixture, Components = new[] { @P, @Noise }, Min = -2")]
    [InlineData("Weighted, Of = @P, Function = @Half")]
    [InlineData("CubicTransmutedG, Baseline = @P, Lambda = 1, Lambda2 = 0.9")]
    [InlineData("TransformedTransformer, Of = @Noise, Baseline = @Noise, Through = @P")]
    [InlineData("Maximum, Of = @P, Number = @Few")]
    [InlineData("Minimum, Of = @P, Number = @Two")]
    [InlineData("StoppedSum, Of = @P, Number = @Two")]
    [InlineData("TwoPiece, Of = @P, LeftScale = 2, RightScale = 2")]
    public async Task TheDeepestNestingGivesCodeOfModestSize(string link)
    {
        string members = Extras + Chain("Normal", link, SamplerParser.MaxDepth - 1)
            + $"[Sampler(nameof(P{SamplerParser.MaxDepth - 1}))] static partial void M(ref Rng rng, Span<double> values);";
        Assert.InRange(await Task.Run(() => Print(members).Length).WaitAsync(TimeSpan.FromMinutes(2)), 1000, 1_500_000);
    }

    [Fact]
    public Task NestingPastTheLimitIsRefused() => AssertOneErrorAsync(
        Chain("Normal", "Reciprocal, Of = @P", SamplerParser.MaxDepth)
            + Part("M", $"Reciprocal, Of = @P{SamplerParser.MaxDepth}"),
        "SMPL017",
        $"more than {SamplerParser.MaxDepth} deep");

    [Fact]
    public void PartsThatDoubleAtEachLevelAreRefused() => Assert.Contains(
        $"more than {SamplerParser.MaxParts} parts",
        Judge(Chain("Normal", "Mixture, Components = new[] { @P, @P }", 30) + Part("M", "Reciprocal, Of = @P30")).Error!.Message,
        StringComparison.Ordinal);

    [Fact]
    public void TheMostPartsAreAccepted() =>
        Assert.Null(Judge(Extras + Part("M", MixtureOf("@Noise", SamplerParser.MaxParts))).Error);

    [Fact]
    public void APartMayBeInAnotherTypeAndFile()
    {
        var declaration = new Declaration(Attribute("Weighted, Of = @Far.Away.Share, Function = @Far.Away.Length"));
        UserProject project = UserProject.Of(
            UserProject.Usings + declaration.Class("S"),
            $$"""
            using SamplerGen;
            namespace Far
            {
                static partial class Away { {{Part("Share", "Uniform")}} internal static double Length(double x) => x; }
            }
            """);
        Fit.AssertFollows(project.Method<Drawer>(nameof(Way.ByFill)), x => x * x, [0.1, 0.5, 0.9], 50_000);
    }

    [Fact]
    public void EditingAPartRegeneratesOnlyItsUsers()
    {
        static string Library(double mean) =>
            $"using SamplerGen; partial class L {{ {Part("Edited", $"Normal, Mean = {mean}")} {Part("Beside", "Exponential")} }}";
        string users = Part("Direct", "Reciprocal, Of = @L.Edited") + Part("Indirect", "Inflated, Of = @Direct, P = 0.5")
            + Part("Unrelated", "Reciprocal, Of = @L.Beside");
        UserProject project = UserProject.Of(Library(1), $"using SamplerGen; partial class S {{ {users} }}");

        SyntaxTree before = project.Input.SyntaxTrees[0];
        SyntaxTree after = CSharpSyntaxTree.ParseText(Library(2), (CSharpParseOptions)before.Options, before.FilePath);
        IEnumerable<string> rebuilt = project.Driver.RunGenerators(project.Input.ReplaceSyntaxTree(before, after))
            .GetRunResult().Results[0].TrackedSteps[SamplerGenerator.SamplersStep]
            .SelectMany(step => step.Outputs)
            .Where(output => output.Reason != IncrementalStepRunReason.Cached)
            .Select(output => ((Printing.SamplerSource)output.Value).HintName.Split('.')[1]);
        Assert.Equal(["Direct", "Edited", "Indirect"], rebuilt.Order());
    }

    private static string MixtureOf(string part, int count) =>
        $"Mixture, Components = new[] {{ {string.Join(", ", Enumerable.Repeat(part, count))} }}";

    // Only M is planned. The generator would plan every link of a chain too.
    private static Verdict Judge(string members)
    {
        (IMethodSymbol method, CSharpCompilation compilation) = Declare(members);
        return Planner.Judge(SamplerParser.Parse(method, compilation, default), default);
    }

    private static string Print(string members)
    {
        (IMethodSymbol method, CSharpCompilation compilation) = Declare(members);
        var syntax = (MethodDeclarationSyntax)method.DeclaringSyntaxReferences[0].GetSyntax();
        Host host = HostParser.Parse(method, syntax, compilation.GetSemanticModel(syntax.SyntaxTree), default);
        string code = Printing.SamplerFile.Print(host, SamplerParser.Parse(method, compilation, default), default).Text;
        Assert.True(code.Contains("values[", StringComparison.Ordinal), code);
        return code;
    }
}
