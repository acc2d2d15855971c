namespace SamplerGen.Exact.Tests;

public class PicksTests
{
    private Rng rng = new(1);

    [Fact]
    public void EveryOrderOfAShuffleIsEquallyLikely()
    {
        var tree = Enumeration.Of(30, bits =>
        {
            char[] letters = [.. "abcd"];
            Picks.Shuffle(ref bits, letters.AsSpan());
            return new string(letters);
        });
        Assert.Equal(24, tree.Outcomes.Count());
        Assert.All(tree.Outcomes, order => tree.Brackets(order, new Ratio(1, 24), 1e-7));
    }

    [Fact]
    public void EveryArrangementOfPicksIsEquallyLikely()
    {
        var tree = Enumeration.Of(22, bits =>
        {
            char[] picks = new char[2];
            Picks.WithoutReplacement(ref bits, "abcde".AsSpan(), picks.AsSpan());
            return new string(picks);
        });
        Assert.Equal(20, tree.Outcomes.Count());
        Assert.All(tree.Outcomes, order => tree.Brackets(order, new Ratio(1, 20), 0.002));
    }

    [Theory]
    [InlineData(160, 160)]
    [InlineData(320, 129)]
    [InlineData(1_000_000_000_000, 129)]
    public void ManyPicksAreDistinctAndUniformToTheLast(long count, int wanted)
    {
        long[] picks = new long[wanted];
        Fit.Uniform(3000, () =>
        {
            Picks.Indices(ref rng, count, picks);
            Assert.Equal(wanted, picks.Where(pick => pick >= 0 && pick < count).Distinct().Count());
            return (picks[^1] + 0.5) / count;
        });
    }

    [Fact]
    public void WeightedPicksFollowTheWeightsThatAreLeft()
    {
        double[] weights = [5, 0, 2, 1];
        int[] picks = new int[2];
        var random = new Random(2);
        double[] pairs = [.. from a in weights from b in weights select a == b ? 0 : a * b / (8 - a)];
        Fit.Cells(50_000, pairs, () =>
        {
            Picks.Weighted(random, weights, picks);
            return 4 * picks[0] + picks[1];
        });
    }

    [Fact]
    public void TooManyPicksAreRefusedBeforeTheSourceIsTouched()
    {
        Assert.Throws<ArgumentException>("picks", () => Picks.Weighted(ref rng, [1, 0, 1], new int[3]));
        Assert.Throws<ArgumentException>("picks", () => Picks.Indices(ref rng, 2, new long[3]));
        Assert.Equal(new Rng(1), rng);
    }
}
