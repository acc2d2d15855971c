using SamplerGen.CodeFixes;
using static SamplerGen.Editor.Tests.Editor;

namespace SamplerGen.Editor.Tests;

public class ParameterFixTests
{
    private const string Single = "double Draw(ref Rng rng)";

    [Fact]
    public Task AddsAConstantFromTheLawsExample() => FixAsync<MissingParameterFix>(
        Sampler("{|SMPL002:Distribution.Beta|}, Alpha = 3"), Sampler("Distribution.Beta, Alpha = 3, Beta = 5"));

    [Theory]
    [InlineData("Gamma", "double Draw()", "double Draw(double shape)")]
    [InlineData(
        "Gamma", "double Draw(ref Rng rng, double scale = 2)", "double Draw(ref Rng rng, double shape, double scale = 2)")]
    [InlineData("Categorical", Single, "double Draw(ref Rng rng, ReadOnlySpan<double> weights)")]
    [InlineData("Poisson", "void Fill(ref Rng rng, Span<int> all)", "void Fill(ref Rng rng, double mean, Span<int> all)")]
    public Task AddsARunTimeParameter(string law, string before, string after) => FixAsync<MissingParameterFix>(
        Sampler($"{{|SMPL002:Distribution.{law}|}}", before), Sampler($"Distribution.{law}", after), choice: 1);

    [Theory]
    [InlineData("Inflated|}, P = 0.5", "Inflated, P = 0.5, Of = nameof(Part)")]
    [InlineData("Mixture|}", "Mixture, Components = new[] { nameof(Part) }")]
    [InlineData("Weighted|}, Of = nameof(Part)", "Weighted, Of = nameof(Part), Function = nameof(Half)")]
    public Task AddsTheNameOfAMethodNearBy(string before, string after)
    {
        string near = Sampler("Distribution.Normal", "double Part()") + InClass("static double Half(double x) => 0.5;");
        return FixAsync<MissingParameterFix>(
            near + Sampler("{|SMPL002:Distribution." + before), near + Sampler("Distribution." + after));
    }

    [Fact]
    public Task AddsWhatAPartTakesAtRunTime()
    {
        const string Copula = "Distribution.GaussianCopula, Correlation = 0.5";
        const string Marginals = "Marginals = new[] { nameof(Part), nameof(Part) }";
        string part = Sampler("Distribution.Gamma", "double Part(double shape)");
        return FixAsync<MissingParameterFix>(
            part + Sampler($"{Copula}, {{|SMPL002:{Marginals}|}}", "double[] Draw()"),
            part + Sampler($"{Copula}, {Marginals}", "double[] Draw(double shape)"));
    }

    [Theory]
    [InlineData("{|SMPL004:Sigma = 2|}, Mean = 1", 0, "StdDev = 2, Mean = 1")]
    [InlineData("{|SMPL004:Sigma = 2|}, Mean = 1", 1, "Mean = 1")]
    [InlineData("Mean = 1, {|SMPL004:Trials = 2|}", 0, "Mean = 1")]
    [InlineData("Mean = 1, {|SMPL004:Sigma = 2|}, StdDev = 3", 0, "Mean = 1, StdDev = 3")]
    [InlineData("{|SMPL004:Means = new[] { 1.0 }|}, StdDev = 3", 0, "StdDev = 3")]
    [InlineData("{|CS0246:Stddev|} = 2", 0, "StdDev = 2")]
    [InlineData("{|CS0246:StandardDeviation|} = 2", 0, "StdDev = 2")]
    public Task RenamesOrRemovesAForeignConstant(string before, int choice, string after) =>
        FixAsync<ForeignParameterFix>(
            Sampler($"Distribution.Normal, {before}"), Sampler($"Distribution.Normal, {after}"), choice);

    [Fact]
    public Task RenamesAForeignParameterAndItsNamedArguments() => FixAsync<ForeignParameterFix>(
        Sampler("Distribution.Normal", "double Draw({|SMPL004:double sigma|})") + InClass("double Use() => Draw(sigma: 2);"),
        Sampler("Distribution.Normal", "double Draw(double stdDev)") + InClass("double Use() => Draw(stdDev: 2);"));

    [Fact]
    public Task RemovesAForeignParameter() => FixAsync<ForeignParameterFix>(
        Sampler("Distribution.Normal", "double Draw(ref Rng rng, {|SMPL004:int colour|})"), Sampler("Distribution.Normal"));

    [Fact]
    public Task LeavesOtherUnknownNamesAlone()
    {
        string source = InClass("[Obsolete({|CS0246:Sigmas|} = 2)]\nvoid Use({|CS0246:Sigma|} sigma) { }");
        return FixAsync<ForeignParameterFix>(source, source);
    }

    [Fact]
    public Task QualifiesANameThatFeedsTwoParts() => FixAsync<QualifyNamesFix>(
        Losses("{|SMPL108:double mean|}"), Losses("double claimMean, double claimsMean"));

    private static string Losses(string parameters) =>
        Sampler("Distribution.Normal", "double Claim(ref Rng rng, double mean)")
        + Sampler("Distribution.Poisson", "int Claims(ref Rng rng, double mean)")
        + Sampler(
            "Distribution.StoppedSum, Of = nameof(Claim), Number = nameof(Claims)",
            $"void Fill(ref Rng rng, {parameters}, Span<double> losses)");

    private static string Sampler(string attribute, string signature = Single) =>
        InClass($"[Sampler({attribute})]\npublic static partial {signature};");
}
