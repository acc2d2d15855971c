using System.Numerics;

namespace SamplerGen.Samplers.Tests;

public sealed partial class RunTimeArgumentTests
{
    private Rng rng = new(1);

    [Sampler(Distribution.Gamma, Scale = 2)]
    private static partial float Storm(ref Rng rng, double SHAPE);

    [Sampler(nameof(Storm))]
    private static partial void Storms(ref Rng rng, float shape, Span<double> values);

    [Sampler(nameof(Storm), Shape = 0.7)]
    private static partial float FixedStorm(ref Rng rng);

    [Sampler(Distribution.Uniform, Max = 5)]
    private static partial double UpToFive(ref Rng rng, int min);

    [Sampler(Distribution.Binomial)]
    private static partial long Hits(ref Rng rng, double trials, double p);

    [Sampler(Distribution.Categorical)]
    private static partial int Pick(ref Rng rng, ReadOnlySpan<double> weights);

    [Sampler(Distribution.Categorical)]
    private static partial DayOfWeek Day(ref Rng rng, WeightTable weights);

    [Sampler(Distribution.MultivariateNormal)]
    private static partial void Vectors(
        ref Rng rng,
        ReadOnlySpan<double> means,
        ReadOnlySpan<double> covariance,
        Span<double> values);

    [Sampler(Distribution.MultivariateNormal)]
    private static partial Vector3 Vector(ref Rng rng, CovarianceFactor covariance);

    [Theory]
    [InlineData(0f)]
    [InlineData(-1f)]
    [InlineData(float.NaN)]
    [InlineData(float.PositiveInfinity)]
    public void ABadNumberIsNamedAndNothingIsTouched(float shape)
    {
        double[] values = new double[500];
        AssertRefused("SHAPE", "greater than 0", () => Storm(ref rng, shape));
        AssertRefused("shape", "greater than 0", () => Storms(ref rng, shape, values));
        AssertRefused("shape", "greater than 0", () => Storms(ref rng, shape, []));
        Assert.All(values, value => Assert.Equal(0, value));
    }

    [Fact]
    public void ARelationBlamesTheRunTimeSide() => AssertRefused("min", "at least Min", () => UpToFive(ref rng, 6));

    [Fact]
    public void ACountMustBeWhole() => AssertRefused("trials", "an integer", () => Hits(ref rng, 2.5, 0.5));

    [Theory]
    [InlineData(new double[0], "0 entries")]
    [InlineData(new[] { 0.0, 0 }, "every entry is 0")]
    [InlineData(new[] { 1, -2.0 }, "entry 1 is -2")]
    [InlineData(new[] { double.NaN }, "entry 0 is NaN")]
    public void BadWeightsAreRefused(double[] weights, string cause)
    {
        AssertRefused("weights", cause, () => Pick(ref rng, weights));
        AssertRefused("weights", cause, () => _ = new WeightTable(weights));
    }

    [Fact]
    public void APreparedObjectMustBeThereAndFit()
    {
        AssertRefused("weights", "null", () => Day(ref rng, null!));
        AssertRefused("weights", "must be 7", () => Day(ref rng, new WeightTable([1, 2])));
        AssertRefused("covariance", "must be 3", () => Vector(ref rng, new CovarianceFactor([1])));
    }

    [Theory]
    [InlineData(new[] { 1.0, 0, 0 }, "3 entries")]
    [InlineData(new[] { 1, 0.5, 0.4, 1 }, "[0, 1] is 0.5")]
    [InlineData(new[] { 1.0, 2, 2, 1 }, "pivot 1")]
    [InlineData(new[] { 0.0, 1, 1, 1 }, "pivot 1")]
    [InlineData(new[] { -1.0, 0, 0, 1 }, "pivot 0")]
    [InlineData(new[] { 1, 0, double.NaN, 1 }, "[1, 0] is NaN")]
    public void ABadCovarianceIsRefused(double[] covariance, string cause)
    {
        AssertRefused("covariance", cause, () => Vectors(ref rng, [0, 0], covariance, new double[2]));
        AssertRefused("covariance", cause, () => _ = new CovarianceFactor(covariance));
    }

    [Fact]
    public void LengthsMustAgree()
    {
        AssertRefused("means", "the dimension", () => Vectors(ref rng, [0], [1, 0, 0, 1], new double[2]));
        AssertRefused("means", "finite", () => Vectors(ref rng, [0, double.NaN], [1, 0, 0, 1], new double[2]));
        AssertRefused("values", "multiple", () => Vectors(ref rng, [0, 0], [1, 0, 0, 1], new double[3]));
    }

    [Fact]
    public void FoldingKeepsTheBits()
    {
        Rng twin = rng;
        Assert.Equal(Moments.Repeat(() => Storm(ref rng, 0.7)), Moments.Repeat(() => FixedStorm(ref twin)));
    }

    private void AssertRefused(string parameter, string cause, Action call)
    {
        ArgumentException refusal = Assert.ThrowsAny<ArgumentException>(call);
        Assert.Equal(parameter, refusal.ParamName);
        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
        Assert.Equal(new Rng(1), rng);
    }
}
