namespace SamplerGen.Samplers.Tests;

/// <summary>A float that is off a limit only by its own rounding is accepted, and a double that is as far off is not.</summary>
public sealed partial class FloatArgumentTests
{
    private Rng rng = new(1);

    [Sampler(Distribution.MultivariateNormal)]
    private static partial (double X, double Y) Normal(ref Rng rng, ReadOnlySpan<float> covariance);

    [Sampler(Distribution.MultivariateNormal)]
    private static partial (double X, double Y) Prepared(ref Rng rng, CovarianceFactor covariance);

    [Sampler(Distribution.MultivariateNormal, Covariance = new double[] { 1f, 0.1f, 0.1f, 0.01f })]
    private static partial (double X, double Y) Constant(ref Rng rng);

    [Sampler(Distribution.Wishart, DegreesOfFreedom = 3)]
    private static partial double[] Wishart(ref Rng rng, float[] covariance);

    [Sampler(Distribution.GaussianCopula)]
    private static partial double[] Copula(ref Rng rng, float[] covariance);

    [Sampler(Distribution.GaussianCopula, Dimension = 4)]
    private static partial double[] Opposed(ref Rng rng, float correlation);

    [Sampler(Distribution.GaussianCopula, Dimension = 4)]
    private static partial double[] OpposedInDoubles(ref Rng rng, double correlation);

    [Sampler(Distribution.GeometricStable, Alpha = 1.5)]
    private static partial double Skewed(ref Rng rng, float tau);

    [Sampler(Distribution.GeometricStable, Alpha = 1.5)]
    private static partial double SkewedInDoubles(ref Rng rng, double tau);

    [Theory]
    [InlineData(1f, 0.1f, 0.1f, 0.01f)]
    [InlineData(2.9971988f, -0.08021994f, -0.08021995f, 0.70280135f)]
    public void ARoundedCovarianceDraws(params float[] covariance)
    {
        Rng twin = rng;
        Assert.Equal(Prepared(ref twin, new CovarianceFactor([.. covariance])), Normal(ref rng, covariance));
        Assert.All(Wishart(ref rng, covariance), entry => Assert.True(double.IsFinite(entry)));
        Assert.All(Copula(ref rng, covariance), u => Assert.InRange(u, 0, 1));
    }

    [Fact]
    public void ASingularCovarianceOfFloatsKeepsToItsLine()
    {
        Rng twin = rng;
        (double x, double y) = Normal(ref rng, [1f, 0.1f, 0.1f, 0.01f]);
        Assert.Equal(0.1 * x, y, 3e-4);
        Assert.Equal((x, y), Constant(ref twin));
    }

    [Fact]
    public void TheLeastCorrelationMayBeAFloat()
    {
        Rng twin = rng;
        Assert.Equal(OpposedInDoubles(ref twin, -1.0 / 3), Opposed(ref rng, -1f / 3), (a, b) => Math.Abs(a - b) < 1e-6);
        Assert.Throws<ArgumentOutOfRangeException>(() => Opposed(ref rng, -0.33334f));
        Assert.Contains(
            "which is -0.333",
            Assert.Throws<ArgumentOutOfRangeException>(() => OpposedInDoubles(ref rng, -1f / 3)).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void TheGreatestTauMayBeAFloat()
    {
        Rng twin = rng;
        Assert.Equal(SkewedInDoubles(ref twin, 2 / 1.5 - 1), Skewed(ref rng, 1f / 3));
        Assert.Throws<ArgumentOutOfRangeException>(() => Skewed(ref rng, 0.33334f));
        Assert.Throws<ArgumentOutOfRangeException>(() => SkewedInDoubles(ref rng, 1f / 3));
    }
}
