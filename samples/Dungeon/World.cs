using SamplerGen;
using SamplerGen.Games;

namespace Dungeon;

internal readonly record struct Chest(Item Item, int Quantity);

/// <summary>An endless dungeon. A chunk depends only on the seed and its place, so chunks may load in any order.</summary>
internal sealed class World(string name)
{
    private readonly ulong seed = Rng.FromText(name).NextUInt64();

    public Chest[] Chunk(int x, int y)
    {
        Rng rng = Rng.At(seed, "chests", x, y);
        var chests = new Chest[rng.Next(1, 5)];
        foreach (ref Chest chest in chests.AsSpan())
        {
            Item item = Loot.Drop(ref rng);
            chest = new Chest(item, Loot.Quantity(ref rng, item));
        }

        return chests;
    }
}
