using MathNet.Numerics.Distributions;
using static SamplerGen.Exact.Tests.Readings;

namespace SamplerGen.Exact.Tests;

/// <summary>Exponential and normal numbers that are refined later. <see cref="Fit"/> states the false-alarm rate.</summary>
public class PartialLawTests
{
    private const int Draws = 30_000;

    [Fact]
    public void AnExponentialNumberFollowsItsLaw()
    {
        BitSource bits = Seeded(1);
        Fit.Uniform(Draws, () => Exponential.CDF(0.4, PartialUniform.Exponential(bits, new Ratio(2, 5)).ToRatio(30).ToDouble()));
    }

    [Fact]
    public void ANormalNumberFollowsItsLaw()
    {
        BitSource bits = Seeded(2);
        Fit.Uniform(Draws, () => Normal.CDF(-1, 3, PartialUniform.Normal(bits, -1, 3).ToRatio(30).ToDouble()));
    }

    [Fact]
    public void ARaceIsWonInProportionToTheRates()
    {
        BitSource bits = Seeded(3);
        int wins = Enumerable.Range(0, Draws)
            .Count(_ => PartialUniform.Exponential(bits).IsLessThan(PartialUniform.Exponential(bits, 3)));
        Fit.Count(wins, Draws, 0.25);
    }

    [Fact]
    public void RefiningKeepsWhatWasKnown()
    {
        BitSource bits = Seeded(4);
        for (int i = 0; i < 100; i++)
        {
            PartialUniform z = PartialUniform.Normal(bits);
            (Ratio lower, Ratio upper, Ratio coarse) = (z.Lower, z.Upper, z.ToRatio(10));
            Assert.InRange(z.ToRatio(500), lower, upper);
            Assert.InRange(z.ToRatio(500) - coarse, 0, new Ratio(1, 1024));
            Assert.Equal(500, z.DigitCount);
        }
    }

    [Fact]
    public void BadArgumentsUseNoBits()
    {
        BitSource bits = Seeded(5);
        Assert.Throws<ArgumentOutOfRangeException>("rate", () => PartialUniform.Exponential(bits, 0));
        Assert.Throws<ArgumentOutOfRangeException>("stdDev", () => PartialUniform.Normal(bits, 0, -1));
        Assert.Throws<ArgumentNullException>("bits", () => PartialUniform.Normal(null!));
        Assert.Equal(0, bits.BitsUsed);
    }
}
