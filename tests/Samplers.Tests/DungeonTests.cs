using Dungeon;

namespace SamplerGen.Samplers.Tests;

public sealed class DungeonTests
{
    private static readonly (int X, int Y)[] Places =
        [.. from x in Enumerable.Range(-100, 200) from y in Enumerable.Range(-100, 200) select (x, y)];

    [Fact]
    public void AChunkDoesNotDependOnTheOrderOfLoading()
    {
        static Chest[][] Load(World world, IEnumerable<(int X, int Y)> places) => [.. places.Select(p => world.Chunk(p.X, p.Y))];

        Chest[][] forwards = Load(new World("a"), Places[..300]);
        Assert.Equal(forwards.Reverse(), Load(new World("a"), Places[..300].Reverse()));
        Assert.NotEqual(forwards, Load(new World("b"), Places[..300]));
    }

    // Five standard errors on each of seven counts: a false-alarm rate of about 4e-6.
    [Fact]
    public void ThePrintedOddsAreRightAndTheSimulationMeetsThem()
    {
        var world = new World("a");
        var expedition = new Expedition(new Rng(1));
        Array.ForEach([.. Places.SelectMany(place => world.Chunk(place.X, place.Y))], expedition.Open);

        // An exploding d6 shows k with chance 6^-ceil(k/6), unless k is a multiple of 6.
        static double Die(int k) => k % 6 == 0 ? 0 : Math.Pow(6, -(k / 6 + 1));
        double modest = Enumerable.Range(1, 14).Sum(k => Die(k) * Enumerable.Range(1, 15 - k).Sum(Die));
        double[] expected = [0.47, 0.27, 0.201, 0.044, 0.015, 1 - modest, 0.02];

        Assert.Equal(expected, expedition.Odds().Select(odds => odds.Exact), (a, b) => Math.Abs(a - b) < 1e-14);
        Assert.All(expedition.Odds(), odds =>
            Assert.Equal(odds.Exact * odds.Tries, odds.Hits, 5 * Math.Sqrt(odds.Exact * (1 - odds.Exact) * odds.Tries)));
        Assert.Equal(79, expedition.LongestDrought);
    }
}
