public static partial class Program
{
    private enum LootItem { [Weight(0)] Nothing = 0, [Weight(70)] Coin = 10, [Weight(25)] Potion = 5, [Weight(5)] Ring = -3 }

    private enum LootPrize { [Weight(1)] Ring, [Weight(3)] Potion }

    [Sampler(Distribution.Categorical)]
    private static partial LootItem LootCommon(ref Rng rng);

    [Sampler(Distribution.Categorical)]
    private static partial LootPrize LootRare(ref Rng rng);

    [Sampler(Distribution.Mixture, Components = new[] { nameof(LootCommon), nameof(LootRare) }, Weights = new[] { 9.0, 1 })]
    private static partial LootItem LootDrop(ref Rng rng);

    [Sampler(Distribution.Inflated, Of = nameof(LootDrop), P = 0.25)]
    private static partial void FillLootChests(ref Rng rng, Span<LootItem> items);

    [Sampler(Distribution.GumbelTopK, Count = 2)]
    private static partial void FillLootOffers(ref Rng rng, Span<(LootItem, LootItem)> offers);

    [Sampler(Distribution.Empirical)]
    private static partial void FillLootPrices(ref Rng rng, ReadOnlySpan<double> points, bool interpolate, Span<double> prices);

    private static void PrintLoot()
    {
        double[] points = { 12, 3.5, 7, 7, 30, -8 };
        var table = new WeightTable(new[] { 70, 25, 5 });
        Print("Loot chests", 1, Through((ref Rng rng, Span<LootItem> all) => FillLootChests(ref rng, all), item => (double)item));
        Print("Loot offers", 1, Through(
            (ref Rng rng, Span<(LootItem, LootItem)> all) => FillLootOffers(ref rng, all),
            pair => 100.0 * (int)pair.Item1 + (int)pair.Item2));
        Print("Loot observations", 1, (ref Rng rng, Span<double> prices) => FillLootPrices(ref rng, points, false, prices));
        Print("Loot joined", 1, (ref Rng rng, Span<double> prices) => FillLootPrices(ref rng, points, true, prices));
        Print("Loot table", 1, (ref Rng rng, Span<double> picks) =>
        {
            foreach (ref double pick in picks)
            {
                pick = table.Sample(ref rng);
            }
        });
    }
}
