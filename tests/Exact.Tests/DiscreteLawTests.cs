using System.Numerics;
using MathNet.Numerics.Distributions;
using SamplerGen.CompilerServices;
using static SamplerGen.Exact.Tests.Readings;

namespace SamplerGen.Exact.Tests;

public class DiscreteLawTests
{
    [Theory]
    [InlineData("0")]
    [InlineData("1")]
    [InlineData("1/2")]
    [InlineData("1/10")]
    [InlineData("1/4611686018427387904")]
    [InlineData("1/9223372036854775808")]
    [InlineData("1/100000000000000000000000000000")]
    public void BernoulliIsExactPastItsFirstWord(string text)
    {
        var p = Ratio.Parse(text);
        var tree = Enumeration.Of(150, new ExactBernoulli(p).Sample);
        tree.Brackets(1, p, 1e-45);
        Assert.InRange(tree.MeanBits, 0, p.Denominator <= 2 ? (int)p.Denominator - 1 : 2);
    }

    [Theory]
    [InlineData(7, 1)]
    [InlineData(1, 6)]
    [InlineData(-8, 16)]
    [InlineData(long.MaxValue - 128, 129)]
    [InlineData(long.MinValue, 1000)]
    public void UniformIntegerIsExactAndWithinTwoBitsOfItsEntropy(long min, int count)
    {
        var tree = Enumeration.Of(40, new ExactUniformInteger(min, min + (count - 1)).Sample);
        Assert.All(Enumerable.Range(0, count), i => tree.Brackets(min + i, new Ratio(1, count), 1e-9));
        Assert.InRange(tree.MeanBits - Math.Log2(count), 0, 2);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1L << 61)]
    [InlineData(long.MaxValue)]
    public void UniformIntegerCoversRangesBeyondLong(long max)
    {
        var (bits, law) = (Seeded(1), new ExactUniformInteger(long.MinValue, max));
        Fit.Uniform(100_000, () => (bits.Read(law.Sample) - (double)long.MinValue) / (max - (double)long.MinValue));
    }

    [Theory]
    [InlineData("3 15 1 2")]
    [InlineData("0 5 0")]
    [InlineData("1/4 1/2 1/4")]
    [InlineData("0 1/3 1/1000003 0 5/7 0")]
    [InlineData("1 100000000000000000000 1 1")]
    public void EachWeightedChoiceIsExactAndNearItsEntropy(string list)
    {
        var fractions = Fractions(list);
        var weights = new ExactWeights(fractions, "weights");
        double entropy = fractions.Select(w => (w / fractions.Sum()).ToDouble()).Sum(p => p > 0 ? -p * Math.Log2(p) : 0);
        void Check(Enumeration<long> tree, double widest, int spareBits)
        {
            Assert.All(fractions.Index(), item => tree.Brackets(item.Index, item.Item / fractions.Sum(), widest));
            Assert.DoesNotContain(tree.Outcomes, index => fractions[index] == 0);
            Assert.InRange(tree.MeanBits - entropy, -1e-12, spareBits);
        }

        Check(Enumeration.Of(100, new ExactTree(weights, padded: false).Sample), 1e-29, 2);
        Check(Enumeration.Of(100, new ExactIntervals(weights).Sample), 1e-29, 3);
        Check(Enumeration.Of(22, new ExactTree(weights, padded: true).Sample), 0.02, 6);
    }

    // The figures in docs/accuracy.md. Each is a weighted sum over the tree.
    [Fact]
    public void TheDocumentedBitCountsHold()
    {
        var weights = new ExactWeights(Fractions("3 15 1 2"), "weights");
        IIntegerLaw[] laws =
            [new ExactTree(weights, padded: false), new ExactIntervals(weights), new ExactTree(weights, padded: true)];
        Assert.Equal([2.48, 3.25, 4.57], laws.Select(law => Math.Round(Enumeration.Of(28, law.Sample).MeanBits, 2)));
    }

    [Fact]
    public void TwoThousandArbitraryDoublesAreWithinTheLimits()
    {
        var (rng, bits) = (new Rng(8), Seeded(8));
        double[] weights = [.. Enumerable.Range(0, 2000).Select(_ => 0.5 + rng.NextDouble())];
        var tree = ExactTree.Of(new WeightTable(weights), padded: true, "weights");
        Fit.Cells(200_000, weights, () => bits.Read(tree.Sample));
    }

    [Theory]
    [InlineData(0, "1/3")]
    [InlineData(5, "0")]
    [InlineData(5, "1")]
    [InlineData(4, "1/3")]
    [InlineData(5, "5/8")]
    public void BinomialIsExact(int n, string text)
    {
        var p = Ratio.Parse(text);
        var tree = Enumeration.Of(26, new ExactBinomial(n, p).Sample);
        Assert.All(
            Enumerable.Range(0, n + 1),
            k => tree.Brackets(k, Interval.Choose(n, k) * Ratio.Pow(p, k) * Ratio.Pow(1 - p, n - k), 0.001));
    }

    [Theory]
    [InlineData(128)]
    [InlineData(129)]
    [InlineData(130)]
    public void BinomialIsRightOnBothSidesOfItsSwitch(int n)
    {
        var (bits, law) = (Seeded(2), new ExactBinomial(n, new(1, 2)));
        Fit.Cells(200_000, Interval.PascalRow(n), () => bits.Read(law.Sample));
    }

    [Fact]
    public void BinomialHasItsVarianceAtTheGreatestCount()
    {
        var (bits, law) = (Seeded(3), new ExactBinomial(long.MaxValue, new(1, 3)));
        double deviation = Math.Sqrt(long.MaxValue * 2.0 / 9);
        Fit.Uniform(10_000, () => Normal.CDF(0, deviation, bits.Read(law.Sample) - long.MaxValue / 3));
    }

    [Theory]
    [InlineData("1", null)]
    [InlineData("2/5", null)]
    [InlineData("1/5", 3L)]
    [InlineData("1/50", 2L)]
    [InlineData("0", 9L)]
    [InlineData("1/2", 0L)]
    public void GeometricIsExact(string text, long? bound)
    {
        var p = Ratio.Parse(text);
        var tree = Enumeration.Of(22, new ExactGeometric(p, bound).Sample);
        Assert.All(
            Enumerable.Range(0, (int)(bound ?? 20) + 1),
            k => tree.Brackets(k, Ratio.Pow(1 - p, k) * (k == bound ? 1 : p), 0.05));
    }

    // Known faults in this algorithm give means of 45.68 and 11.4 for the first two, and 0.43 at the bound of the third.
    [Theory]
    [InlineData(47, null, 46, 0.24)]
    [InlineData(10, null, 9, 0.05)]
    [InlineData(10, 20L, 7.9058, 0.04)]
    public void GeometricHasItsMassesAndItsMeanToFiveStandardErrors(int oneIn, long? bound, double mean, double margin)
    {
        var (bits, law, p, sum) = (Seeded(4), new ExactGeometric(new(1, oneIn), bound), 1.0 / oneIn, 0L);
        var values = Enumerable.Range(0, (int)(bound ?? 2000) + 1);
        double[] masses = [.. values.Select(k => Math.Pow(1 - p, k) * (k == bound ? 1 : p))];
        Fit.Cells(1_000_000, masses, () =>
        {
            long value = bits.Read(law.Sample);
            sum += value;
            return value;
        });
        Assert.Equal(mean, sum / 1e6, margin);
    }

    [Fact]
    public void DiscreteLaplaceIsExact()
    {
        Interval q = Interval.Exp(new(-3, 2)), one = Ratio.One;
        var tree = Enumeration.Of(20, new ExactDiscreteLaplace(new(2, 3)).Sample);
        Assert.All(
            Enumerable.Range(-3, 7),
            k => tree.Brackets(k, (one - q) / (one + q) * Interval.Exp(new(-3 * Math.Abs(k), 2)), 0.3));
        var (bits, law) = (Seeded(5), new ExactDiscreteLaplace(new(7, 3)));
        double[] masses = [.. Enumerable.Range(-60, 121).Select(k => Math.Exp(-Math.Abs(k) * 3.0 / 7))];
        Fit.Cells(200_000, masses, () => bits.Read(law.Sample) + 60);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.3, 0.999)]
    [InlineData(-0.3, 1.001)]
    [InlineData(2.5, 2.5)]
    [InlineData(Math.PI, Math.E)]
    [InlineData(-1.5, 1e-9)]
    [InlineData(0.4999, 0.01)]
    public void DiscreteGaussianIsRightOnBothSidesOfItsSwitch(double mu, double sigma)
    {
        var (bits, law) = (Seeded(6), new ExactDiscreteGaussian(Ratio.Simplest(mu), Ratio.Simplest(sigma)));
        double[] exponents = [.. Enumerable.Range(-30, 61).Select(k => Math.Pow((k - mu) / sigma, 2) / 2)];
        Fit.Cells(100_000, [.. exponents.Select(x => Math.Exp(exponents.Min() - x))], () => bits.Read(law.Sample) + 30);
    }

    [Fact]
    public void ValuesBeyondLongSaturate()
    {
        var (bits, huge) = (Seeded(7), (Ratio)BigInteger.Pow(10, 300));
        Assert.Equal(long.MaxValue, bits.Read(new ExactGeometric(1 / huge).Sample));
        Assert.Equal(long.MinValue, bits.Read(new ExactDiscreteGaussian(-huge, 1).Sample));
        Assert.All(
            new Reading<long>[] { new ExactDiscreteLaplace(huge).Sample, new ExactDiscreteGaussian(0, huge).Sample },
            law => Assert.Equal(
                [long.MinValue, long.MaxValue], Enumerable.Range(0, 50).Select(_ => bits.Read(law)).Distinct().Order()));
    }
}
