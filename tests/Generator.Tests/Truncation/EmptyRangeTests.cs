using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Tests.Conditioning;

public sealed class EmptyRangeTests
{
    private delegate double Bounded(ref Rng rng, double parameter, double min, double max);

    [Theory]
    [InlineData("Normal, Min = 2, Max = 1", "SMPL001")]
    [InlineData("Normal, Min = double.PositiveInfinity", "SMPL001")]
    [InlineData("Normal, Min = double.NaN", "SMPL001")]
    [InlineData("Normal, StdDev = 0, Min = 1", "SMPL001")]
    [InlineData("Gamma, Shape = 0.001, Max = -1e-300", "SMPL001")]
    [InlineData("Beta, Alpha = 2, Beta = 2, Min = 1.5", "SMPL001")]
    [InlineData("Poisson, Mean = 3, Min = 1.2, Max = 1.8", "SMPL001")]
    [InlineData("Poisson, Mean = 0, Min = 1", "SMPL001")]
    [InlineData("Bernoulli, P = 1, Max = 0", "SMPL001")]
    [InlineData("Categorical, Weights = new[] { 1.0, 0, 1 }, Min = 1, Max = 1", "SMPL001")]
    [InlineData("Stable, Alpha = 0.5, Beta = 1, Max = -1", "SMPL001")]
    [InlineData("Stable, Alpha = 1.5, Beta = 0.5, Min = 1e30, Max = 2e30", "SMPL017")]
    [InlineData("NormalInverseGaussian, Alpha = 2, Min = 1e6", "SMPL017")]
    [InlineData("IrwinHall, Count = 251, Min = 126, Max = 126.000001", "SMPL017")]
    [InlineData("NeymanTypeA, Delta = 2, Tau = 3, Min = 90", "SMPL017")]
    [InlineData("DiscreteGaussian, Sigma = 3, Min = 1e30", "SMPL017")]
    public async Task ConstantsAreRefused(string law, string id)
    {
        UserProject project = UserProject.OfMembers(
            $"[Sampler(Distribution.{law})] public static partial double M(ref Rng rng);");

        Diagnostic error = Assert.Single(await project.DiagnoseAsync());
        Assert.Equal(id, error.Id);
    }

    [Theory]
    [InlineData("Normal", "stdDev", 1, 2, 1)]
    [InlineData("Normal", "stdDev", 0, 1, 1)]
    [InlineData("Normal", "stdDev", 1, double.NaN, 1)]
    [InlineData("Normal", "stdDev", 0, 1, 2)]
    [InlineData("Stable, Alpha = 1.5", "scale", 0, 1, 2)]
    [InlineData("Gamma", "shape", 2, -3, -1)]
    [InlineData("Poisson", "mean", 3, 1.2, 1.8)]
    [InlineData("Poisson", "mean", 0, 1, 5)]
    public void ArgumentsAreRefusedBeforeAnythingIsDrawn(string law, string name, double parameter, double min, double max)
    {
        Bounded draw = Compile(law, name);
        var rng = new Rng(1);

        ArgumentException error = Assert.ThrowsAny<ArgumentException>(() => draw(ref rng, parameter, min, max));
        Assert.Contains(error.ParamName, new[] { "min", "max" });
        Assert.Equal(new Rng(1).ToString(), rng.ToString());
    }

    [Theory]
    [InlineData("Normal", "stdDev")]
    [InlineData("Exponential", "scale")]
    [InlineData("Poisson", "mean")]
    public void ADegenerateLawKeepsItsAtom(string law, string name)
    {
        Bounded draw = Compile(law, name);
        var rng = new Rng(1);

        (double Min, double Max)[] ranges = [(0, 0), (-1, 0), (0, 1), (-1, 1)];
        Assert.All(ranges, range => Assert.Equal(0, draw(ref rng, 0, range.Min, range.Max)));
    }

    [Fact]
    public void BlindRedrawingGivesUp()
    {
        Bounded draw = Compile("Stable, Alpha = 1", "beta");
        var rng = new Rng(1);

        Assert.Contains("too little mass", Assert.Throws<InvalidOperationException>(() => draw(ref rng, 0, 1e30, 2e30)).Message);
    }

    private static Bounded Compile(string law, string name) => UserProject
        .OfMembers($"""
            [Sampler(Distribution.{law})]
            public static partial double M(ref Rng rng, double {name}, double min, double max);
            """)
        .Method<Bounded>("M");
}
