namespace SamplerGen.Samplers.Tests;

/// <summary>Natural parameters at run time, over their whole range.</summary>
public sealed partial class NaturalParameterTests
{
    private Rng rng = new(1);

    [Sampler(Distribution.Gamma)]
    private static partial double Repair(ref Rng rng, double p10, double p90);

    [Quantile(nameof(Repair))]
    private static partial double RepairBy(double p, double p10, double p90);

    [Sampler(Distribution.Weibull, Mean = 1)]
    private static partial double Life(ref Rng rng, double stdDev);

    [Cdf(nameof(Life), Upper = true)]
    private static partial double Survives(double x, double stdDev);

    [Sampler(Distribution.LogNormal, Mean = 180, Location = 20)]
    private static partial void Calls(ref Rng rng, double stdDev, Span<double> values);

    [Sampler(Distribution.Gamma, Mean = 10, StdDev = 3)]
    private static partial double Claim(ref Rng rng);

    [Sampler(Distribution.Poisson, Mean = 2)]
    private static partial int Claims(ref Rng rng);

    [Sampler(Distribution.StoppedSum, Of = nameof(Claim), Number = nameof(Claims))]
    private static partial double Loss(ref Rng rng);

    [Fact]
    public void AGammaLawHasTheDecilesThatWereAskedFor()
    {
        for (double logRatio = 1e-14; logRatio < 600; logRatio *= 1.3)
        {
            double high = 3 * Math.Exp(logRatio), allowed = 1e-14 * (1 + logRatio);
            Assert.Equal(1, RepairBy(0.1, 3, high) / 3, allowed);
            Assert.Equal(1, RepairBy(0.9, 3, high) / high, allowed);
        }
    }

    /// <summary>The shapes are from mpmath. Whatever the scale, ln(-ln P(X &gt; x)) rises by the shape times ln x.</summary>
    [Theory]
    [InlineData(1e-05, 128254.25225915568, 0.99999, 1.00001)]
    [InlineData(0.0125, 101.88063827097534, 0.99, 1.01)]
    [InlineData(0.013, 97.93462732563397, 0.99, 1.01)]
    [InlineData(1, 1.0, 0.5, 2)]
    [InlineData(1e+20, 0.014624883643131671, 1e-130, 1e-80)]
    public void AWeibullLawHasTheShapeOfItsMoments(double stdDev, double shape, double low, double high) =>
        Assert.Equal(
            1, Math.Log(Math.Log(Survives(high, stdDev)) / Math.Log(Survives(low, stdDev))) / Math.Log(high / low) / shape, 1e-9);

    [Fact]
    public void TheMomentsAreThoseBeforeTheLocation()
    {
        double[] values = new double[Moments.Draws];
        Calls(ref rng, 60, values);
        Moments.AssertMean(200, 60, values);
    }

    [Fact]
    public void ASumThatIsOneDrawReadsTheDerivedParameters() =>
        Moments.AssertMean(20, Math.Sqrt(2 * 109), Moments.Repeat(() => Loss(ref rng)));

    [Theory]
    [InlineData(2, 1, "p90")]
    [InlineData(0, 1, "p10")]
    [InlineData(double.NaN, 1, "p10")]
    [InlineData(1, double.PositiveInfinity, "p90")]
    public void AnImpossiblePairThrowsBeforeADraw(double p10, double p90, string name)
    {
        Assert.Throws<ArgumentOutOfRangeException>(name, () => Repair(ref rng, p10, p90));
        Assert.Equal(new Rng(1), rng);
    }
}
