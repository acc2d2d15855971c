using System.Text.Json;
using SamplerGen.Games;

namespace SamplerGen.Runtime.Tests.Games;

public sealed class StreakTests
{
    private Rng rng = new(3);

    [Fact]
    public void EachRoundOfABagIsAFreshPermutation()
    {
        var bag = new ShuffleBag<char>("abc");
        string Round() => string.Concat(Enumerable.Range(0, 3).Select(_ => bag.Next(ref rng)));

        Assert.All(Enumerable.Range(0, 20), _ => Assert.Equal("abc", string.Concat(Round().Order())));
        Counted.AreEven(36, _ => Round() + Round());
    }

    [Fact]
    public void ABagGoesOnFromAStateSavedAtAnyPoint()
    {
        int[] items = [5, 6, 6, 7, 8];
        for (int drawn = 0; drawn < 12; drawn++)
        {
            var bag = new ShuffleBag<int>(items);
            _ = Deal(bag, drawn, rng.Split());
            var loaded = new ShuffleBag<int>(items.AsSpan()) { State = bag.State };

            Assert.Equal(drawn == 0 ? 5 : 4 - (drawn - 1) % 5, loaded.Remaining);
            Assert.Equal(Deal(bag, 20, rng), Deal(loaded, 20, rng));
        }
    }

    [Fact]
    public void ABagRefusesADamagedStateAndKeepsItsOwn()
    {
        var bag = new ShuffleBag<char>("abc") { State = [2, 0] };
        Assert.All<int[]>([[1, 1], [3], [-1], null!], state => Assert.ThrowsAny<ArgumentException>(() => bag.State = state));
        Assert.Throws<InvalidOperationException>(() => Deal(bag, 1, default));
        Assert.Equal([2, 0], bag.State);
        Assert.Throws<ArgumentException>("items", () => new ShuffleBag<char>(""));
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(1, 1)]
    [InlineData(0.999999, null)]
    [InlineData(0.6, 2)]
    [InlineData(0.5, null)]
    [InlineData(0.25, 4)]
    [InlineData(0.25, 5)]
    [InlineData(0.016, 90)]
    [InlineData(1.0 / 49, 49)]
    [InlineData(0.0112, 90)]
    [InlineData(0.05, int.MaxValue)]
    [InlineData(1e-5, null)]
    [InlineData(1e-5, 110_000)]
    public void TheChancesRiseInEqualStepsAndGiveTheRate(double rate, int? guaranteedAt)
    {
        var pity = new Pity(rate, guaranteedAt);
        double step = pity.Chance, unhit = 1, meanWait = 0;
        for (int n = 1; unhit > 1e-20; n++)
        {
            pity.Misses = n - 1;
            Assert.True(pity.Chance == (n == guaranteedAt ? 1 : Math.Min(step * n, 1)));
            (meanWait, unhit) = (meanWait + n * unhit * pity.Chance, unhit * (1 - pity.Chance));
        }

        Assert.Equal(1, rate * meanWait, 1e-11);
    }

    // The waits vary less than a plain coin's, so five of its standard errors have a false-alarm rate below 1e-6.
    [Fact]
    public void RollsKeepTheRateAndTheGuarantee()
    {
        const int Tries = 1_000_000;
        var pity = new Pity(0.016, guaranteedAt: 90);
        int hits = 0, run = 0, longest = 0;
        for (int i = 0; i < Tries; i++)
        {
            (hits, run) = pity.Roll(ref rng) ? (hits + 1, 0) : (hits, run + 1);
            longest = Math.Max(longest, run);
        }

        Assert.Equal((89, run), (longest, pity.Misses));
        Assert.Equal(0.016 * Tries, hits, 5 * Math.Sqrt(0.016 * Tries));
    }

    [Fact]
    public void APityIsSavedByItsProperties()
    {
        var pity = new Pity(0.016, 90) { Misses = 40 };
        Assert.Equal(pity.Chance, JsonSerializer.Deserialize<Pity>(JsonSerializer.Serialize(pity))!.Chance);
        Assert.True(new Pity(0.016, 90) { Misses = int.MaxValue }.Roll(ref rng));

        var never = new Pity(0) { Misses = int.MaxValue };
        Assert.Equal((false, int.MaxValue), (never.Roll(new Random(1)), never.Misses));
        Assert.Throws<ArgumentOutOfRangeException>(() => pity.Misses = -1);
    }

    [Theory]
    [InlineData(double.NaN, null, "rate")]
    [InlineData(1.1, null, "rate")]
    [InlineData(1e-7, null, "rate")]
    [InlineData(0.006, 90, "rate")]
    [InlineData(0, 90, "rate")]
    [InlineData(0.5, 0, "guaranteedAt")]
    public void APityThatCannotKeepItsRateIsRefused(double rate, int? guaranteedAt, string parameter) =>
        Assert.Throws<ArgumentOutOfRangeException>(parameter, () => new Pity(rate, guaranteedAt));

    private static T[] Deal<T>(ShuffleBag<T> bag, int count, Rng source) =>
        [.. Enumerable.Range(0, count).Select(_ => bag.Next(ref source))];
}
