using static SamplerGen.Exact.Tests.Readings;

namespace SamplerGen.Exact.Tests;

public class CoinTests
{
    [Theory]
    [InlineData("0")]
    [InlineData("1")]
    [InlineData("3/8")]
    [InlineData("1/3")]
    [InlineData("9223372036854775806/9223372036854775807")]
    [InlineData("100000000000000000000000000001/300000000000000000000000000007")]
    public void ARationalCoinIsExact(string text)
    {
        var p = Ratio.Parse(text);
        var tree = Enumeration.Of(200, bits => Coins.Flip(bits, p));
        tree.Brackets(true, p, 1e-60);
        Assert.InRange(tree.MeanBits, 0, 2);
    }

    // Reducing x before taking its integer part would give 0.606 for 5/2, and 1 for 2.
    [Theory]
    [InlineData("0")]
    [InlineData("1/3")]
    [InlineData("1")]
    [InlineData("2")]
    [InlineData("5/2")]
    [InlineData("100000000000000000000000000001/300000000000000000000000000007")]
    public void TheExponentialCoinIsExact(string text)
    {
        var x = Ratio.Parse(text);
        Enumeration.Of(20, bits => Coins.ExpMinus(bits, x)).Brackets(true, Interval.Exp(-x), 0.005);
    }

    [Theory]
    [InlineData("1/2")]
    [InlineData("-3/2")]
    public void TheLogisticCoinIsExact(string text)
    {
        var x = Ratio.Parse(text);
        Enumeration.Of(22, bits => Coins.Logistic(bits, x)).Brackets(true, Ratio.One / (Ratio.One + Interval.Exp(x)), 0.01);
    }

    [Fact]
    public void ChoiceWithCoinsOfKnownBiasIsExact()
    {
        var weights = Fractions("0 1/2 1/3 0 1/7 0");
        var tree = Enumeration.Of(40, bits => CoinChoice.WithKnownBias(weights, p => Coins.Flip(bits, p)));
        Assert.All(weights.Index(), item => tree.Brackets(item.Index, item.Item / weights.Sum(), 1e-10));
    }

    [Fact]
    public void TheBernoulliRaceIsExact()
    {
        var biases = Fractions("3/4 0 1/2 1");
        var tree = Enumeration.Of(
            20, bits => CoinChoice.Race(bits, [.. biases.Select(p => (Func<bool>)(() => Coins.Flip(bits, p)))]));
        Assert.All(biases.Index(), item => tree.Brackets(item.Index, item.Item / biases.Sum(), 0.01));
    }

    [Fact]
    public void ChoiceWithACoinOfUnknownBiasFollowsTheWeights()
    {
        var rng = new Rng(1);
        Fit.Cells(5000, [3, 15, 1, 2], () => CoinChoice.WithUnknownBias([3, 15, 1, 2], () => rng.NextDouble() < 0.8));
    }

    [Fact]
    public void BadArgumentsAreRefusedBeforeAnyBitIsUsed()
    {
        var bits = Seeded(1);
        Assert.Throws<ArgumentOutOfRangeException>("p", () => Coins.Flip(bits, new(3, 2)));
        Assert.Throws<ArgumentOutOfRangeException>("x", () => Coins.ExpMinus(bits, -1));
        Assert.Throws<ArgumentOutOfRangeException>("x", () => Coins.Logistic(bits, Ratio.Pow(2, -8192)));
        Assert.Throws<ArgumentException>("weights", () => CoinChoice.WithKnownBias([0, 0], p => Coins.Flip(bits, p)));
        Assert.Throws<ArgumentException>("coins", () => CoinChoice.Race(bits, []));
        Assert.Throws<InvalidOperationException>(() => CoinChoice.Race(bits, [() => false]));
        Assert.Equal(0, bits.BitsUsed);
    }
}
