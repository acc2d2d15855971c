using SamplerGen;

namespace Dungeon;

internal enum Item { Gold, Arrows, Potion, Gem, Sword }

/// <summary>The loot tables. The compiler reads loot.csv, so a mistake in it fails the build.</summary>
internal static partial class Loot
{
    [Sampler(Distribution.Mixture, Components = [nameof(Common), nameof(Rare)], Weights = [9, 1])]
    public static partial Item Drop(ref Rng rng);

    [Density(nameof(Drop))]
    public static partial double ChanceOf(Item item);

    public static int Quantity(ref Rng rng, Item item) => item switch
    {
        Item.Gold => Coins(ref rng),
        Item.Arrows => Quiver(ref rng),
        _ => 1,
    };

    [Cdf(nameof(Coins), Upper = true)]
    public static partial double ChanceOfMoreCoinsThan(int coins);

    [Sampler(Distribution.Categorical, From = "loot.csv", Column = "Common")]
    private static partial Item Common(ref Rng rng);

    [Sampler(Distribution.Categorical, From = "loot.csv", Column = "Rare")]
    private static partial Item Rare(ref Rng rng);

    [Sampler(Distribution.Dice, Notation = "10 * 2d6!")]
    private static partial int Coins(ref Rng rng);

    [Sampler(Distribution.Dice, Notation = "3d6kh2")]
    private static partial int Quiver(ref Rng rng);
}
