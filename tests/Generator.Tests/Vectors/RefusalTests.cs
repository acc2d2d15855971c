using System.Globalization;
using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Tests.Vectors;

public sealed class RefusalTests
{
    private const string Parts = """
        [Sampler(Distribution.Exponential)] private static partial double Wait(ref Rng rng);
        [Sampler(Distribution.Poisson, Mean = 1)] private static partial int Count(ref Rng rng);
        [Sampler(Distribution.Stable, Alpha = 1.5)] private static partial double Jump(ref Rng rng);
        [Sampler(Distribution.ComplexNormal)] private static partial double[] Noise(ref Rng rng);
        [Sampler(Distribution.ClaytonCopula, Theta = 2)] private static partial double[] Pair(ref Rng rng);
        [Sampler(nameof(Pair), Marginals = new[] { "Wait", "Wait" })] private static partial double[] Waits(ref Rng rng);
        """;

    private static readonly (string Attribute, string Rule, string Words)[] Faults =
    [
        ("""IndependenceCopula, Marginals = new[] { "Wait", "Jump" }""", "SMPL016", "this Stable has no quantile function"),
        ("""IndependenceCopula, Marginals = new[] { "Wait", "Pair" }""", "SMPL016", "'Pair' cannot be a marginal"),
        ("""IndependenceCopula, Marginals = new[] { "Wait" }""", "SMPL008", "Marginals is 1, but must be 2"),
        ("""GumbelCopula, Theta = 1, Components = new[] { "Pair" }""", "SMPL016", "'Pair' cannot be nested: it is ClaytonCopula"),
        ("""ClaytonCopula, Theta = 3, Components = new[] { "Pair" }""", "SMPL016", "The Theta of 'Pair' is 2, but must be"),
        ("""ClaytonCopula, Theta = 1, Components = new[] { "Waits" }""", "SMPL016", "'Waits' cannot be nested: it has Marginals"),
        ("""ClaytonCopula, Theta = -0.1, Components = new[] { "Pair" }""", "SMPL001", "Theta is -0.1, but must be at least 0"),
        ("FrankCopula, Theta = -1, Dimension = 3", "SMPL001", "unless there are two dimensions"),
        ("JoeCopula, Theta = 2, Dimension = 0", "SMPL001", "Dimension is 0"),
        ("StudentTCopula, Spearman = 0.5, DegreesOfFreedom = 4", "SMPL004", "no parameter 'Spearman'"),
        ("MultivariateNormal, Covariance = new[] { 1.0, 0, 0, 0, 1, 2, 0, 2, 1 }", "SMPL013", "pivot 2 is negative"),
        ("Wishart, Covariance = new[] { 1.0, 0, 0, 1 }, DegreesOfFreedom = 1", "SMPL001", "must be greater than 1"),
        ("Wishart, Covariance = new[] { 1e200 }, DegreesOfFreedom = 1", "SMPL001", "at most 1e100"),
        ("OnSphere", "SMPL002", "OnSphere needs Dimension"),
        ("VonMisesFisher, Means = new[] { 0.0, 0 }, Kappa = 1", "SMPL001", "The length of the vector Means is 0"),
        ("InBox, Points = new[] { 0.0, 3, 1, 2 }", "SMPL001", "the least corner comes first"),
        ("InBox, Points = new[] { 0.0, 3, 1 }", "SMPL008", "must be even"),
        ("InSimplex, Points = new[] { 0.0, 1, 2 }, Dimension = 1", "SMPL008", "The length of Points is 3"),
        ("GumbelTopK, Weights = new[] { 1.0, 0 }, Count = 2", "SMPL001", "weights that are not 0, which is 1"),
        ("MultivariateFisher, Counts = new[] { 2, 9 }, Weights = new[] { 1.0, 0 }, Draws = 3", "SMPL001", "not 0, which is 2"),
        ("MultivariateWallenius, Counts = new[] { 2, 9 }, Weights = new[] { 1.0 }, Draws = 1", "SMPL008", "Weights is 1"),
        ("""BitFlips, Bits = new[] { 0, 1 }, Number = "Count" """, "SMPL016", "The greatest value of 'Count'"),
        ("BitFlips, Bits = new[] { 0, 2 }, Alpha = 1", "SMPL001", "Bits[1] is 2"),
        ("""TPoisson, Of = "Noise", Rates = new[] { 1.0, 1 }""", "SMPL016", "The least value of 'Noise'"),
        ("""TPoisson, Of = "Waits", Rates = new[] { 1.0 }""", "SMPL008", "Rates is 1, but must be 2"),
    ];

    [Fact]
    public async Task EachFaultGetsOneErrorThatNamesIt()
    {
        IEnumerable<string> methods = Faults.Select((fault, i) =>
            $"[Sampler(Distribution.{fault.Attribute})] public static partial double[] M{i}(ref Rng rng);\n");
        Diagnostic[] errors = await UserProject.OfMembers(string.Concat(methods) + Parts).DiagnoseAsync();

        Assert.Equal(Faults.Length, errors.Length);
        Assert.All(errors.OrderBy(error => error.Location.SourceSpan.Start).Zip(Faults), each => Assert.True(
            each.First.Id == each.Second.Rule
                && each.First.GetMessage(CultureInfo.InvariantCulture).Contains(each.Second.Words, StringComparison.Ordinal),
            $"{each.Second.Attribute}: {each.First}"));
    }

    [Fact]
    public void BadRunTimeArgumentsAreNamed()
    {
        UserProject project = UserProject.OfMembers(Parts + """
            [Sampler(Distribution.ClaytonCopula, Components = new[] { nameof(Pair) })]
            private static partial double[] Nested(Random random, double theta);

            [Sampler(Distribution.Wishart, DegreesOfFreedom = 3)]
            private static partial double[] Matrix(Random random, ReadOnlySpan<double> covariance);

            [Sampler(Distribution.MultivariateHypergeometric, Draws = 5)]
            private static partial (int, int) Urn(Random random, ReadOnlySpan<int> counts);

            public static void ThetaAboveTheChilds() => Nested(Random.Shared, 3);
            public static void Indefinite() => Matrix(Random.Shared, new[] { 1.0, 2, 2, 1 });
            public static void TooFewBalls() => Urn(Random.Shared, new[] { 2, 2 });
            public static void TooFewColours() => Urn(Random.Shared, new[] { 9 });
            """);
        ArgumentException Thrown(string method) => Assert.ThrowsAny<ArgumentException>(project.Method<Action>(method));

        Assert.Equal("theta", Thrown("ThetaAboveTheChilds").ParamName);
        Assert.Contains("pivot 1", Thrown("Indefinite").Message, StringComparison.Ordinal);
        Assert.Equal("counts", Thrown("TooFewBalls").ParamName);
        Assert.Equal("counts", Thrown("TooFewColours").ParamName);
    }
}
