namespace SamplerGen.Samplers.Tests;

/// <summary>Tables of an enum, from attributes and from files, against odds that are worked out here.</summary>
public sealed partial class LootTests
{
    /// <summary>A quarter is nothing. Of the rest, nine tenths are from drops.csv and one tenth is a legend.</summary>
    private static readonly Dictionary<Item, double> ChestOdds = new()
    {
        [Item.Nothing] = 0.25,
        [Item.GoldCoin] = 0.75 * 0.9 * 0.70,
        [Item.HealingPotion] = 0.75 * 0.9 * 0.25,
        [Item.Ring] = 0.75 * (0.9 * 0.05 + 0.1 * 0.25),
        [Item.Crown] = 0.75 * 0.1 * 0.75,
        [(Item)4] = 0,
    };

    private Rng rng = new(1);

    private enum Item : sbyte
    {
        Nothing = 0,
        GoldCoin = 10,
        HealingPotion = 5,
        Ring = -3,
        Crown = 99,
    }

    private enum Treasure
    {
        [Weight(3)] Crown,
        [Weight(1)] Ring,
    }

    [Fact]
    public void AFilesRowsAreIndicesNamesOrMembers()
    {
        (string, Item)[] rows = [("Ring", Item.Ring), ("Gold coin", Item.GoldCoin), ("healing potion", Item.HealingPotion)];
        Rng listed = rng, indexed = rng, named = rng;
        for (int i = 0; i < 1000; i++)
        {
            int row = Listed(ref listed);
            Assert.Equal(row, CommonIndex(ref indexed));
            Assert.Equal(rows[row], (CommonName(ref named), Common(ref rng)));
        }
    }

    [Fact]
    public void AFilesOddsAreFoundByMemberOrByName()
    {
        double[] odds = new double[3];
        OddsOfNames(["Ring", "Sock", "Gold coin"], odds);

        Assert.Equal([0.05, 0, 0.7], odds, Close);
        Assert.Equal([0.25, 0, 0.25, 0], [Odds(Item.HealingPotion), Odds(Item.Crown), Odds("healing potion"), Odds(null)], Close);
        Assert.Equal(["Ring", "Gold coin", "healing potion"], [NameAt(0.04), NameAt(0.5), NameAt(0.76)]);
    }

    [Fact]
    public void MembersCarryTheirWeights()
    {
        Moments.AssertShare(0.75, Moments.Repeat(() => Legend(ref rng)), each => each == Treasure.Crown);
        Moments.AssertShare(0.75, Moments.Repeat(() => Ranking(ref rng)), each => each == (Treasure.Crown, Treasure.Ring));
        Assert.Equal(Treasure.Ring, Overruled(ref rng, [0, 1]));
    }

    [Fact]
    public void NestedTablesFollowTheOddsThatTheyShow()
    {
        Item[] singly = Moments.Repeat(() => Chest(ref rng));
        Item[] filled = new Item[Moments.Draws], ofObject = new Item[Moments.Draws];
        FillChests(ref rng, filled);
        Sampler<Item> chests = Chests();
        chests.Fill(ref rng, ofObject);
        foreach ((Item item, double chance) in ChestOdds)
        {
            Assert.Equal([chance, chance], [ChanceOf(item), chests.Density((int)item)], Close);
            Assert.All([singly, filled, ofObject], drawn => Moments.AssertShare(chance, drawn, each => each == item));
            Assert.Equal(ChestOdds.Where(each => each.Key <= item).Sum(each => each.Value), AtMost(item), Close);
        }

        Assert.Equal([Item.Ring, Item.Nothing, Item.GoldCoin, Item.Crown], [ItemAt(0), ItemAt(0.3), ItemAt(0.9), ItemAt(1)]);
    }

    [Fact]
    public void ANestedTableTakesWeightsAndBoundsAtRunTime()
    {
        double[] weights = [1, 1, 2, 0, 4];
        Item[] drawn = Moments.Repeat(() => Lucky(ref rng, weights, min: 1));

        // The bound leaves members from 1 up: a constant crown with 1/2, and 1/16, 2/16 and 4/16 from the other part.
        Assert.Equal(2.0 / 15, LuckyOdds(Item.HealingPotion, weights, min: 1), Close);
        Moments.AssertShare(2.0 / 15, drawn, each => each == Item.HealingPotion);
        Moments.AssertShare(12.0 / 15, drawn, each => each == Item.Crown);
    }

    [Fact]
    public void TopPicksAreDifferentMembersOrNames()
    {
        Item[][] pairs = Moments.Repeat(() => Pair(ref rng));
        var filled = new Item[2 * Moments.Draws];
        FillPairs(ref rng, filled);

        Assert.All([pairs, [.. filled.Chunk(2)]], all =>
        {
            Assert.DoesNotContain(all, pair => pair[0] == pair[1]);
            Moments.AssertShare(0.7 * 25 / 30, all, pair => pair is [Item.GoldCoin, Item.HealingPotion]);
        });
        Assert.Equal(["Gold coin", "Ring", "healing potion"], Names(ref rng, count: 3).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void AWeightTableDrawsAsItsSamplerDoes()
    {
        WeightTable[] tables = [new([5, 70, 25]), new(new[] { 5, 70, 25 }), new(new[] { 0.5f, 7, 2.5f }.AsSpan())];
        Assert.All(tables, table =>
        {
            var random = new Random(1);
            Rng copy = rng;
            Assert.Equal([0.05, 0.7, 0.25], Enumerable.Range(0, table.Count).Select(table.Chance), Close);
            Assert.Equal(Moments.Repeat(() => FromTable(ref copy, table)), Moments.Repeat(() => table.Sample(ref rng)));
            Moments.AssertShare(0.25, Moments.Repeat(() => table.Sample(random)), index => index == 2);
            Assert.Throws<ArgumentOutOfRangeException>("index", () => table.Chance(3));
        });
        Assert.Equal(0.5, new WeightTable([double.MaxValue, double.MaxValue]).Chance(1));
    }

    [Fact]
    public void EveryWayToWriteDoublesStillMeansDoubles()
    {
        Assert.Throws<ArgumentException>("weights", () => new WeightTable([]));
        Assert.Throws<ArgumentException>("weights", () => new WeightTable(default));
        Assert.Throws<ArgumentException>("weights", () => new WeightTable(null));
        Assert.Throws<ArgumentException>("weights", () => new WeightTable(new[] { 1, -1 }));
        Assert.Equal(1 / 16_777_218.0, new WeightTable([16_777_217L, 1L]).Chance(1), Close);
    }

    /// <summary>The manual's recipe, and its figures. Each place has a generator of its own.</summary>
    [Fact]
    public void AWeightAtTheEndChangesOnlyThePicksThatItWinsByGumbelMax()
    {
        double[] before = [40, 30, 20, 10], after = [.. before, 1];
        (int Old, int New)[] Picks(Func<Rng, double[], int> pick) =>
        [
            .. Enumerable.Range(0, Moments.Draws).Select(place => Rng.At(7, "chests", place))
                .Select(here => (pick(here, before), pick(here, after))),
        ];

        (int Old, int New)[] stable = Picks((here, weights) => Stable(ref here, weights));
        Assert.DoesNotContain(stable, pick => pick.New != pick.Old && pick.New != 4);
        Moments.AssertShare(1.0 / 101, stable, pick => pick.New != pick.Old);

        (int Old, int New)[] aliased = Picks((here, weights) => new WeightTable(weights).Sample(ref here));
        Assert.InRange(aliased.Count(pick => pick.New != pick.Old), 0.625 * Moments.Draws, 0.635 * Moments.Draws);
    }

    [Fact]
    public void TheRecipeHoldsForAFileAndAnEnumToo() => Assert.All(Enumerable.Range(0, 2000), place =>
    {
        Rng row = Rng.At(7, "chests", place), grownRow = row, member = row, grownMember = row;
        Assert.Contains(Stable(ref grownRow, [5, 70, 25, 9]), (int[])[StableRow(ref row), 3]);
        Assert.Contains(Stable(ref grownMember, [3, 1, 1]), (int[])[(int)StableMember(ref member), 2]);
    });

    private static bool Close(double expected, double actual) => Math.Abs(expected - actual) <= 1e-14 * expected;

    [Sampler(Distribution.Categorical, From = "drops.csv", Column = "Weight")] private static partial Item Common(ref Rng rng);

    [Sampler(nameof(Common))] private static partial int CommonIndex(ref Rng rng);

    [Sampler(Distribution.Categorical, From = "Data/drops.csv")] private static partial string CommonName(ref Rng rng);

    [Sampler(Distribution.Categorical, Weights = [5, 70, 25])] private static partial int Listed(ref Rng rng);

    [Density(nameof(Common))] private static partial double Odds(Item item);

    [Density(nameof(Common))] private static partial double Odds(string? name);

    [Density(nameof(Common))] private static partial void OddsOfNames(ReadOnlySpan<string> names, Span<double> odds);

    [Quantile(nameof(Common))] private static partial string NameAt(double p);

    [Sampler(Distribution.Categorical)] private static partial Treasure Legend(ref Rng rng);

    [Sampler(Distribution.Categorical)] private static partial Treasure Overruled(ref Rng rng, ReadOnlySpan<double> weights);

    [Sampler(Distribution.GumbelTopK, Count = 2)] private static partial (Treasure, Treasure) Ranking(ref Rng rng);

    [Sampler(Distribution.Mixture, Components = [nameof(Common), nameof(Legend)], From = "tables.csv")]
    private static partial Item Drop(ref Rng rng);

    [Sampler(Distribution.Inflated, Of = nameof(Drop), P = 0.25)] private static partial Item Chest(ref Rng rng);

    [Sampler(nameof(Chest))] private static partial void FillChests(ref Rng rng, Span<Item> items);

    [Sampler(nameof(Chest))] private static partial Sampler<Item> Chests();

    [Density(nameof(Chest))] private static partial double ChanceOf(Item item);

    [Cdf(nameof(Chest))] private static partial double AtMost(Item item);

    [Quantile(nameof(Chest))] private static partial Item ItemAt(double p);

    [Sampler(Distribution.Categorical)] private static partial Item Any(ref Rng rng, ReadOnlySpan<double> weights);

    [Sampler(Distribution.Inflated, Of = nameof(Any), P = 0.5, Value = (int)Item.Crown)]
    private static partial Item Lucky(ref Rng rng, ReadOnlySpan<double> weights, int min);

    [Density(nameof(Lucky))] private static partial double LuckyOdds(Item item, ReadOnlySpan<double> weights, int min);

    [Sampler(Distribution.GumbelTopK, From = "drops.csv", Count = 2)] private static partial Item[] Pair(ref Rng rng);

    [Sampler(nameof(Pair))] private static partial void FillPairs(ref Rng rng, Span<Item> items);

    [Sampler(Distribution.GumbelTopK, From = "drops.csv")] private static partial string[] Names(ref Rng rng, int count);

    [Sampler(Distribution.Categorical)] private static partial int FromTable(ref Rng rng, WeightTable weights);

    [Sampler(Distribution.Categorical, Method = SamplerMethod.GumbelMax)]
    private static partial int Stable(ref Rng rng, ReadOnlySpan<double> weights);

    [Sampler(Distribution.Categorical, Method = SamplerMethod.GumbelMax, From = "drops.csv")]
    private static partial int StableRow(ref Rng rng);

    [Sampler(Distribution.Categorical, Method = SamplerMethod.GumbelMax)]
    private static partial Treasure StableMember(ref Rng rng);
}
