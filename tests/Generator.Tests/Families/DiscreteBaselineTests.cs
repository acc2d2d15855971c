using MathNet.Numerics.Distributions;
using static SamplerGen.Generator.Tests.Families.Parts;

namespace SamplerGen.Generator.Tests.Families;

/// <summary>A function of a count has no distribution function that rounding spares, and is a baseline all the same.</summary>
public sealed class DiscreteBaselineTests
{
    private static readonly string Members =
        Part("Count", "Poisson, Mean = 3, Min = 1", "long") + Part("Two", "Constant, Value = 2");

    [Theory]
    [InlineData("Unit, Of = @Count", 0.01, 0.03, 0.1, 0.2)]
    [InlineData("Reciprocal, Of = @Count", 0.21, 0.3, 0.4, 0.7)]
    public void TheGreaterOfTwoFollowsTheSquareOfItsLaw(string law, params double[] cuts)
    {
        // Both functions fall, and each cut lies between the images of two counts: 4 and 5, down to 1 and 2.
        double Cdf(double cut) => Math.Pow((1 - Poisson.CDF(3, 4 - Array.IndexOf(cuts, cut))) / (1 - Poisson.PMF(3, 0)), 2);

        AssertFollows("ExponentiatedG, Baseline = @Image, Shape = 2", Members + Part("Image", law), Cdf, cuts);
    }

    [Fact]
    public async Task SoIsAFamilyOverIt() => Assert.Empty(await UserProject.OfMembers(
        Members + Part("Image", "Unit, Of = @Count") + Part("Best", "Maximum, Of = @Image, Number = @Two")
        + Part("M", "ComonotoneCopula, Marginals = new[] { @Image, @Best }", "(double, double)")).DiagnoseAsync());
}
