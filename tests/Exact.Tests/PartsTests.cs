using System.Numerics;
using SamplerGen.CompilerServices;
using static SamplerGen.Exact.Tests.Readings;

namespace SamplerGen.Exact.Tests;

/// <summary>Enumerates the parts of the samplers whose whole trees are too wide.</summary>
public class PartsTests
{
    // Stopping a step early on the alternating series would give exactly 1/2, and not 0.5059, for the first of these.
    [Theory]
    [InlineData(46, 31)]
    [InlineData(10, 8)]
    [InlineData(3, 0)]
    [InlineData(2, 2)]
    public void ARunOfFailuresHasItsProbability(int oneIn, int trials)
    {
        var law = new ExactGeometric(new(1, oneIn));
        Enumeration.Of(20, (ref bits) => law.AllFail(ref bits, trials))
            .Brackets(true, Ratio.Pow(1 - new Ratio(1, oneIn), trials), 0.002);
    }

    [Theory]
    [InlineData(4, 1, 0)]
    [InlineData(4, 2, 0)]
    [InlineData(6, 2, 1)]
    [InlineData(6, 3, 1)]
    [InlineData(130, 9, 1)]
    public void TheBinomialAcceptsInProportionToItsMass(int n, int distance, int block)
    {
        var expected = Interval.Exp(block) * (Interval.Choose(n, n / 2 + distance) / Interval.Choose(n, n / 2));
        Reading<bool> accept = (ref bits) => FairBinomial.Accept(ref bits, n, distance, block);
        Enumeration.Of(19, accept).Brackets(true, expected, 0.2);

        var source = Seeded(1);
        Fit.Count(Enumerable.Range(0, 200_000).Count(_ => source.Read(accept)), 200_000, expected.Low.ToDouble());
    }

    // The log-gamma form of this probability is off by a factor of 600 at 10^15.
    [Theory]
    [InlineData(1_000_000_000_000_000, 20_000_000)]
    [InlineData(long.MaxValue - 1, 2_000_000_000)]
    public void TheBinomialAcceptsRightlyAtHugeCounts(long n, long distance)
    {
        var source = Seeded(2);
        Reading<bool> accept = (ref bits) => FairBinomial.Accept(ref bits, n, distance, 0);
        Fit.Count(Enumerable.Range(0, 50_000).Count(_ => source.Read(accept)), 50_000, Math.Exp(-2.0 * distance * distance / n));
    }

    // The correction to the bell curve is greatest at counts below those that the sampler uses it for.
    [Theory]
    [InlineData(2)]
    [InlineData(8)]
    [InlineData(30)]
    public void TheBinomialsRejectionIsRightAtSmallCounts(int n)
    {
        var source = Seeded(3);
        Fit.Cells(200_000, Interval.PascalRow(n), () => source.Read((ref bits) => FairBinomial.Reject(ref bits, n)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void TheNormalAcceptsWithItsDensity(int k)
    {
        Ratio x = new(5, 8);
        Enumeration.Of(22, (ref bits) => ExactNormal.Accept(ref bits, k, Known(x)))
            .Brackets(true, Interval.Exp(-k * x - x * x / 2), 0.01);
    }

    [Fact]
    public void TheOddsCoinAndItsPowersAreExact()
    {
        Enumeration.Of(20, (ref bits) => new OddsCoin(2, Known(new(5, 8)).Coin()).Flip(ref bits))
            .Brackets(true, new Ratio(21, 29), 0.001);
        Enumeration.Of(19, (ref bits) => bits.Power(Known(new(9, 16)).Coin(), 1, 2)).Brackets(true, new Ratio(3, 4), 0.01);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AWalkOffTheEndOfATableGoesOnDownTheSameTree(bool padded)
    {
        var weights = new ExactWeights(Fractions("1/3 0 1/1000003 5/7 1/99999999977"), "weights");
        var (counts, leaves) = new TreeLevels(weights.Integers, padded).Top();
        ExactTree tabulated = new(weights, padded, counts, leaves), plain = new(weights, padded);
        for (int ones = 0; ones < 100; ones++)
        {
            BitSource Script() => ScriptedSource.Bits((BigInteger.One << ones) - 1, ones, (ulong)ones);
            BitSource first = Script(), second = Script();
            Assert.Equal((first.Read(plain.Sample), first.BitsUsed), (second.Read(tabulated.Sample), second.BitsUsed));
        }
    }

    // A number whose first 40 digits are those of x, which is as good as x at the depths enumerated.
    private static LazyUniform Known(Ratio x)
    {
        var number = new LazyUniform();
        for (int place = 1; place <= 40; place++)
        {
            number.Append((x.Numerator << place) / x.Denominator % 2 == 1 ? 1 : 0);
        }

        return number;
    }
}
