using MathNet.Numerics.Distributions;
using static System.Math;
using static SamplerGen.Generator.Tests.Families.Parts;

namespace SamplerGen.Generator.Tests.Families;

/// <summary>What the reference cases leave out. <see cref="Fit"/> states the false-alarm rate.</summary>
public sealed class CompositeTests
{
    private static readonly string Basics = Part("Z", "Normal") + Part("E", "Exponential") + Part("U", "Uniform")
        + Part("Causes", "ZeroTruncatedPoisson, Lambda = 3", "long") + "static double Root(double x) => Math.Sqrt(x);"
        + "static double Slope(double x) => 1 / Math.Sqrt(x);";

    private static readonly Dictionary<string, (double[] Cuts, Func<double, double> Cdf)> Composites = new()
    {
        ["Mixture, Components = new[] { @Z, @E }, Weights = new[] { 1.0, 3.0 }"] =
            ([-1, 0.2, 1, 3], x => 0.25 * Phi(x) + 0.75 * Exponential.CDF(1, x)),
        ["Inflated, Of = @E, P = 0.4"] = ([0, 0.5, 2], x => 1 - 0.6 * Exp(-x)),
        ["Inflated, Of = @Z, P = 0.4, Value = 0.5"] = ([-1, 0.4999, 0.5, 2], x => 0.6 * Phi(x) + (x >= 0.5 ? 0.4 : 0)),
        ["Reciprocal, Of = @Z"] = ([-9, -1, 0.5, 1, 9], x => (x < 0 ? 0.5 : 1.5) - Phi(1 / x)),
        ["Reciprocal, Of = @E"] = ([0.3, 1, 9], x => Exp(-1 / x)),
        ["Unit, Of = @U"] = ([0.4, 0.6, 0.9], x => 1 + Log(x)),
        ["Unit, Of = @U, Complement = true"] = ([0.1, 0.3, 0.6], x => -Log(1 - x)),
        ["GFamily, Of = @U, Baseline = @Z"] = ([-1, 0.3, 2], Phi),
        ["ExpG, Baseline = @U, Lambda = -2"] = ([0.1, 0.5, 0.9], g => (Exp(2 * g) - 1) / (Exp(2) - 1)),
        ["ExpG, Baseline = @U, Lambda = 800"] = ([1e-4, 1e-3, 4e-3], g => 1 - Exp(-800 * g)),
        ["ExponentiatedG, Baseline = @U, Shape = 0.3"] = ([0.01, 0.5, 0.9], g => Pow(g, 0.3)),
        ["TransmutedG, Baseline = @U, Eta = 1"] = ([0.1, 0.5, 0.9], g => 2 * g - g * g),
        ["CubicTransmutedG, Baseline = @U, Lambda = 0, Lambda2 = 3"] = ([0.2, 0.5, 0.9], g => 3 * g * g - 2 * g * g * g),
        ["TransformedTransformer, Of = @U, Baseline = @U, Through = @E"] = ([0.1, 0.3, 0.6], g => -Log(1 - g)),
        ["Maximum, Of = @U, Number = @Causes"] = ([0.1, 0.5, 0.9], x => (Exp(3 * x) - 1) / (Exp(3) - 1)),
        ["Minimum, Of = @U, Number = @Causes"] = ([0.1, 0.5, 0.9], x => (1 - Exp(-3 * x)) / (1 - Exp(-3))),
        ["CdfQuantile, Of = @E, Baseline = @E, Sigma = 0.5"] = ([0.2, 0.5, 0.8], u => 1 - Exp(-Pow(Log(1 - u), 2))),
        ["TwoPiece, Of = @Z, Location = 1, LeftScale = 1, RightScale = 3"] =
            ([0, 1, 2, 6], x => x < 1 ? 0.5 * Phi(x - 1) : 1.5 * Phi((x - 1) / 3) - 0.5),
        ["MonotoneDensity, Function = @Slope, Cdf = @Root"] = ([0.01, 0.3, 0.9], Sqrt),
    };

    public static TheoryData<string> Laws => [.. Composites.Keys];

    /// <summary>As a baseline it gives its quantile function, and inside a mixture its distribution function.</summary>
    [Theory]
    [MemberData(nameof(Laws))]
    public void ACompositeCanBeABaseline(string law)
    {
        (double[] cuts, Func<double, double> cdf) = Composites[law];
        static string Fill(string name, string baseline) =>
            $"[Sampler(Distribution.ExponentiatedG, Baseline = nameof({baseline}), Shape = 2)] "
            + $"private static partial void {name}(ref Rng rng, Span<double> values);";
        UserProject project = UserProject.OfMembers(
            Basics + Part("C", law) + Part("Both", "Mixture, Components = new[] { @C, @C }")
            + Fill("Own", "C") + Fill("Found", "Both"));

        Fit.AssertFollows(project.Method<Drawer>("Own"), x => cdf(x) * cdf(x), cuts, 20_000);
        Fit.AssertFollows(project.Method<Drawer>("Found"), x => cdf(x) * cdf(x), cuts, 20_000);
    }

    [Fact]
    public void TruncationKeepsAnAtomAtItsEnd() => AssertFollows(
        "Inflated, Of = @E, P = 0.01, Value = 5, Min = 5",
        Basics,
        x => (0.01 + 0.99 * (Exp(-5) - Exp(-x))) / (0.01 + 0.99 * Exp(-5)),
        5, 5.5, 7);

    [Fact]
    public void ALawWithNoDistributionFunctionCanBeTruncated() =>
        AssertFollows("Weighted, Of = @U, Function = @Root, Max = 0.5", Basics, x => Pow(2 * x, 1.5), 0.05, 0.2, 0.4);

    [Fact]
    public void AFarTailOfAGFamilyIsReached() =>
        AssertFollows("ExponentiatedG, Baseline = @E, Shape = 3, Min = 100", Basics, x => 1 - Exp(100 - x), 100.1, 101, 104);

    [Theory]
    [InlineData("Exponential")]
    [InlineData("Gamma, Shape = 1, Method = SamplerMethod.MarsagliaTsang")]
    public void TheMaximumOfATrillionTakesOneStep(string law) => AssertFollows(
        "Maximum, Of = @X, Number = @N",
        Part("X", law) + Part("N", "Poisson, Mean = 1e12, Min = 1", "long"),
        x => Exp(-1e12 * Exp(-x)),
        26.5, 27.6, 29, 32);

    [Fact]
    public void AMinimumNeedsNoQuantile() => AssertFollows(
        "Minimum, Of = @X, Number = @Causes",
        Basics + Part("X", "Weighted, Of = @U, Function = @Root"),
        x => (1 - Exp(-3 * Pow(x, 1.5))) / (1 - Exp(-3)),
        0.1, 0.4, 0.8);

    /// <summary>A Weibull law of shape 1 is exponential, but is added up term by term. Long runs span several blocks.</summary>
    [Theory]
    [InlineData("Weibull, Shape = 1", 0.7)]
    [InlineData("Weibull, Shape = 1", 300)]
    [InlineData("Exponential", 0.7)]
    public void AStoppedSumIsTheSumOfItsTerms(string law, double mean)
    {
        double Cdf(double x) => Exp(-mean) + Enumerable.Range(1, 500).Sum(n => Poisson.PMF(mean, n) * Gamma.CDF(n, 1, x));
        string number = FormattableString.Invariant($"Poisson, Mean = {mean}");
        string parts = Part("X", law) + Part("N", number, "long");
        AssertFollows("StoppedSum, Of = @X, Number = @N", parts, Cdf, 0, 0.9 * mean, mean, 1.1 * mean, 3 * mean);
    }

    [Fact]
    public void SumsOfNormalsAndOfCoinsHaveTheirOwnLaws()
    {
        string parts = Part("X", "Normal, Mean = 1, StdDev = 2") + Part("B", "Bernoulli, P = 0.3", "bool")
            + Part("N", "Constant, Value = 1e12") + Part("Events", "Poisson, Mean = 10", "long");
        AssertFollows("StoppedSum, Of = @X, Number = @N", parts, x => Normal.CDF(1e12, 2e6, x), 1e12 - 3e6, 1e12, 1e12 + 1e6);
        AssertFollows("StoppedSum, Of = @B, Number = @Events", parts, k => Poisson.CDF(3, k), 0, 2, 5);
    }

    [Fact]
    public void ASumOfMixturesOfSumsIsDrawnInBulk()
    {
        // A geometric number, from 1, of exponentials is exponential. So is each level here.
        string parts = Part("X", "Weibull, Shape = 1") + Part("N", "Geometric, P = 0.5, Min = 1", "long")
            + Part("Inner", "StoppedSum, Of = @X, Number = @N") + Part("Y", "Gamma, Shape = 1, Scale = 2")
            + Part("Either", "Mixture, Components = new[] { @Inner, @Y }");
        const string Law = "StoppedSum, Of = @Either, Number = @N";
        AssertFollows(Law, parts, x => 1 - Exp(-x / 4), 0.2, 2, 9);
        string code = new Declaration(Attribute(Law)) { Members = [parts] }.Compile().CodeOf("Fill");
        Assert.Equal(2, code.Split(".Needs(").Length - 1);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(20)]
    public void VectorsMixAsWholes(int dimension)
    {
        string parts = Part("Same", $"ComonotoneCopula, Dimension = {dimension}", "double[]")
            + Part("Apart", $"IndependenceCopula, Dimension = {dimension}", "double[]")
            + Part("Either", "Mixture, Components = new[] { @Same, @Apart }, Weights = new[] { 1.0, 3.0 }", "double[]");
        var declaration =
            new Declaration(Attribute("Inflated, Of = @Either, P = 0.2"), Dimension: dimension) { Members = [parts] };
        double[] levels = [0, 0.5, 0.9];
        var expected = new ReferenceCase(
            "vectors",
            declaration,
            [.. levels.Select(u => Enumerable.Repeat(u, dimension).ToArray())],
            [.. levels.Select(u => 0.2 + 0.8 * (0.25 * u + 0.75 * Pow(u, dimension)))],
            0,
            1);
        UserProject project = declaration.Compile();
        Assert.All(Enum.GetValues<Way>(), way => Fit.AssertFollows(project.Method<Drawer>(way.ToString()), expected, 20_000));
    }

    [Fact]
    public void AMixtureOfManyPicksEachEvenly()
    {
        int[] indices = [.. Enumerable.Range(0, 20)];
        AssertFollows(
            $"Mixture, Components = new[] {{ {string.Join(", ", indices.Select(i => $"@P{i}"))} }}",
            string.Concat(indices.Select(i => Part($"P{i}", $"Uniform, Min = {i}, Max = {i + 1}"))),
            x => x / 20,
            0.5, 7, 19.5);
    }

    [Fact]
    public async Task AnAtomAtZeroIsNoUnderflow() =>
        Assert.Empty(await UserProject.OfMembers(Basics + Part("M", "Inflated, Of = @E, P = 0.7")).DiagnoseAsync());

    private static double Phi(double z) => Normal.CDF(0, 1, z);
}
