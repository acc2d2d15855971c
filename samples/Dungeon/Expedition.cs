using SamplerGen;
using SamplerGen.Games;

namespace Dungeon;

/// <summary>An event's exact chance, and how often it happened.</summary>
internal sealed record Odds(string Event, double Exact, long Hits, long Tries);

/// <summary>A player who opens chests. Pity remembers the past, so it belongs here and not in the world.</summary>
internal sealed class Expedition(Rng luck)
{
    private const int Hoard = 150;

    private readonly Pity relic = new(0.02, guaranteedAt: 80);
    private readonly long[] found = new long[Enum.GetValues<Item>().Length];
    private long hoards, relics;

    /// <summary>The most chests in a row that had no relic.</summary>
    public int LongestDrought { get; private set; }

    public void Open(Chest chest)
    {
        found[(int)chest.Item]++;
        hoards += chest is { Item: Item.Gold, Quantity: > Hoard } ? 1 : 0;
        relics += relic.Roll(ref luck) ? 1 : 0;
        LongestDrought = Math.Max(LongestDrought, relic.Misses);
    }

    public Odds[] Odds() =>
    [
        .. Enum.GetValues<Item>().Select(item => new Odds($"{item}", Loot.ChanceOf(item), found[(int)item], found.Sum())),
        new($"Over {Hoard} coins, if Gold", Loot.ChanceOfMoreCoinsThan(Hoard), hoards, found[(int)Item.Gold]),
        new($"A relic too, by chest {relic.GuaranteedAt} at worst", relic.Rate, relics, found.Sum()),
    ];
}
