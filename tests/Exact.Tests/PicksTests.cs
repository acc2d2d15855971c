namespace SamplerGen.Exact.Tests;

public class PicksTests
{
    private Rng rng = new(1);

    [Fact]
    [Trait("Speed", "Slow")]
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
    [Trait("Speed", "Slow")]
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
    [Trait("Speed", "Slow")]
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
    [Trait("Speed", "Slow")]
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

    [Theory]
    [InlineData(1, 1.0)]
    [InlineData(5, 1e-320)]
    [InlineData(40, 1e308)]
    [InlineData(257, 1.0)]
    public void WeightedPicksAreThoseOfATableThatLosesEachPick(int count, double scale)
    {
        double[] weights = [.. Enumerable.Range(0, count).Select(i => scale / (1 + (i % 7)))];
        var table = new DynamicWeightTable(weights);
        Rng one = new(3), other = new(3);
        int[] picks = new int[count];

        Picks.Weighted(ref one, weights, picks);
        foreach (int pick in picks)
        {
            Assert.Equal(table.Sample(ref other), pick);
            table[pick] = 0;
        }

        Assert.Equal(other, one);
    }

    [Fact]
    public void SmallWeightedPicksAllocateNothing()
    {
        double[] weights = [.. Enumerable.Repeat(1.0, 256)];
        int[] picks = new int[8];
        Picks.Weighted(ref rng, weights, picks);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Picks.Weighted(ref rng, weights, picks);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void BadPicksAreRefusedBeforeTheSourceIsTouched()
    {
        Assert.Throws<ArgumentException>("picks", () => Picks.Weighted(ref rng, [1, 0, 1], new int[3]));
        Assert.Throws<ArgumentException>("picks", () => Picks.Indices(ref rng, 2, new long[3]));
        Assert.Throws<ArgumentOutOfRangeException>("count", () => Picks.Indices(ref rng, -1, []));
        int[] items = [1, 2, 3];
        Assert.Throws<ArgumentException>("picks", () => Picks.WithoutReplacement<Rng, int>(ref rng, items, items.AsSpan(1)));
        Picks.Indices(ref rng, 0, []);
        Assert.Equal(new Rng(1), rng);
    }

    [Fact]
    public void ThreeItemsComeInEachOrderEqually() => Assert.All([true, false], shuffles =>
    {
        var tree = Enumeration.Of(12, bits =>
        {
            char[] letters = [.. "abc"];
            if (shuffles)
            {
                Picks.Shuffle(ref bits, letters.AsSpan());
            }
            else
            {
                Picks.WithoutReplacement(ref bits, "abc".AsSpan(), letters.AsSpan(0, 2));
            }

            return new string(letters, 0, 2);
        });
        Assert.All(["ab", "ac", "ba", "bc", "ca", "cb"], order => tree.Brackets(order, new Ratio(1, 6), 0.05));
    });

    [Fact]
    public void PickingEverythingGivesEachItemOnce()
    {
        var random = new Random(1);
        int[] items = [.. Enumerable.Range(0, 130)], shuffled = [.. items], picked = new int[130], weighted = new int[3];
        long[] indices = new long[130];

        Picks.Shuffle(random, shuffled.AsSpan());
        Picks.WithoutReplacement(random, items, picked.AsSpan());
        Picks.Indices(random, 130, indices);
        Picks.Weighted(random, [1e300, 0, 1, 1e-300], weighted);

        Assert.Equal([0, 2, 3], weighted);
        Assert.All([shuffled, picked, [.. indices.Select(index => (int)index)]], order =>
        {
            Assert.Equal(items, order.Order());
            Assert.InRange(order.Index().Count(place => place.Index == place.Item), 0, 12);
        });
    }
}
