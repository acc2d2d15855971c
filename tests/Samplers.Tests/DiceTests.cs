using SamplerGen.Games;

namespace SamplerGen.Samplers.Tests;

/// <summary>Declared dice beside parsed ones, whose odds the runtime's tests check by enumeration.</summary>
public sealed partial class DiceTests
{
    private const string Spaced = "-5*(3d6!kh2\n- d4ro<2) + 7";

    [Fact]
    public void DeclaredAndParsedDiceAgree()
    {
        Sampler<int> parsed = Dice.Parse(Spaced);
        Rng one = new(1), other = one;
        for (int i = 0; i < 1000; i++)
        {
            Assert.Equal((parsed.Sample(ref one), Dice.Parse("3").Sample(ref one)), (Roll(ref other), Three(ref other)));
            (double x, double p) = (30 - 0.5 * i, i / 999.0);
            Assert.Equal((parsed.Density(x), parsed.LogDensity(x)), (Chance(x), LogChance(x)));
            Assert.Equal((parsed.Cdf(x), parsed.Cdf(x, upper: true), parsed.Quantile(p)), (AtMost(x), Above(x), Percentile(p)));
        }
    }

    [Fact]
    public void TruncationKeepsTheOddsWithinTheRange()
    {
        // 2d6 makes 10, 11 and 12 in 3, 2 and 1 ways.
        Assert.Equal([0, 0.5, 1.0 / 3, 1.0 / 6], Enumerable.Range(9, 4).Select(HighChance), (a, b) => Math.Abs(a - b) < 1e-14);

        var rng = new Rng(2);
        Assert.Equal([10, 11, 12], Enumerable.Range(0, 200).Select(_ => High(ref rng)).Distinct().Order());
        Assert.Equal([-3, 2], Enumerable.Range(0, 200).Select(_ => Between(ref rng, -7, 6)).Distinct().Order());
        Assert.ThrowsAny<ArgumentException>(() => Between(ref rng, -2, 1));
    }

    [Fact]
    public void DiceAreParts() => Assert.Equal(1 - Math.Pow(35.0 / 36, 3), BestAbove(11), 1e-14);

    [Sampler(Distribution.Dice, Notation = Spaced)] private static partial int Roll(ref Rng rng);
    [Sampler(nameof(Roll))] private static partial int Between(ref Rng rng, int min, int max);
    [Density(nameof(Roll))] private static partial double Chance(double x);
    [Density(nameof(Roll), Log = true)] private static partial double LogChance(double x);
    [Cdf(nameof(Roll))] private static partial double AtMost(double x);
    [Cdf(nameof(Roll), Upper = true)] private static partial double Above(double x);
    [Quantile(nameof(Roll))] private static partial int Percentile(double p);
    [Sampler(Distribution.Dice, Notation = "3")] private static partial int Three(ref Rng rng);

    [Sampler(Distribution.Dice, Notation = "2d6")] private static partial int Pair(ref Rng rng);
    [Sampler(nameof(Pair), Min = 9.5)] private static partial int High(ref Rng rng);
    [Density(nameof(High))] private static partial double HighChance(int x);
    [Sampler(Distribution.Maximum, Of = nameof(Pair), Count = 3)] private static partial int Best(ref Rng rng);
    [Cdf(nameof(Best), Upper = true)] private static partial double BestAbove(int x);
}
