using SamplerGen.Games;
using Entry = SamplerGen.Benchmarks.Functions.FunctionReport.Entry;

namespace SamplerGen.Benchmarks.Games;

/// <summary>Times the everyday calls beside System.Random's, in turns, and prints the table of docs/games.md.</summary>
/// <remarks>Each generator is in a field, as a game would keep it, and each bound is known only at run time.</remarks>
internal sealed partial class GameReport
{
    /// <summary>What <see cref="Entry"/> divides a call's time by.</summary>
    private const int Count = 1024;

    private const int WarmRounds = 3, Rounds = 20;

    private readonly Random seeded = new(1);
    private readonly Sampler<int> parsed = Dice.Parse("4d6kh3");
    private readonly int[] items = [.. Enumerable.Range(0, Count)];
    private readonly byte[] bytes = new byte[8 * Count];
    private readonly double[] reals = new double[Count];
    private readonly long[] wholes = new long[Count];
    private readonly bool[] flags = new bool[Count];
    private readonly int low = 1, high = 7;
    private readonly float least = -2, most = 3, chance = 0.3f;
    private Rng rng = new(1);

    public static void Write()
    {
        (string Call, Entry[] Entries)[] rows =
            [.. new GameReport().Rows().Select(row => (row.Call, row.Loops.Select(loop => new Entry(loop)).ToArray()))];
        for (int round = -WarmRounds; round < Rounds; round++)
        {
            foreach (Entry entry in rows.SelectMany(row => row.Entries))
            {
                entry.Run(isWarming: round < 0);
            }

            // The JIT optimises in the background.
            Thread.Sleep(round < 0 ? 500 : 0);
        }

        Console.WriteLine("| Call | `Rng` | `new Random(1)` | `Random.Shared` |\n|---|---:|---:|---:|");
        foreach ((string call, Entry[] entries) in rows)
        {
            Console.WriteLine($"| {call} | {string.Join<Entry>(" | ", entries)} |");
        }
    }

    [Sampler(Distribution.Dice, Notation = "4d6kh3")]
    private static partial int Strength(ref Rng rng);

    [Sampler(Distribution.Categorical, Weights = [1, 4, 10, 21, 38, 62, 91, 122, 148, 167, 172, 160, 131, 94, 54, 21])]
    private static partial int Category(ref Rng rng);

    private static int ByHand(Random random)
    {
        int a = random.Next(1, 7), b = random.Next(1, 7), c = random.Next(1, 7), d = random.Next(1, 7);
        return a + b + c + d - Math.Min(Math.Min(a, b), Math.Min(c, d));
    }

    // Each loop is written out, because a delegate for each call would cost as much as the call.
    private (string Call, Action[] Loops)[] Rows() =>
    [
        ("`Next(n)`", [
            () => { foreach (ref long x in wholes.AsSpan()) { x = rng.Next(high); } },
            () => { foreach (ref long x in wholes.AsSpan()) { x = seeded.Next(high); } },
            () => { foreach (ref long x in wholes.AsSpan()) { x = Random.Shared.Next(high); } },
        ]),
        ("`Next(min, max)`", [
            () => { foreach (ref long x in wholes.AsSpan()) { x = rng.Next(low, high); } },
            () => { foreach (ref long x in wholes.AsSpan()) { x = seeded.Next(low, high); } },
            () => { foreach (ref long x in wholes.AsSpan()) { x = Random.Shared.Next(low, high); } },
        ]),
        ("`NextInt64(min, max)`", [
            () => { foreach (ref long x in wholes.AsSpan()) { x = rng.NextInt64(low, high); } },
            () => { foreach (ref long x in wholes.AsSpan()) { x = seeded.NextInt64(low, high); } },
            () => { foreach (ref long x in wholes.AsSpan()) { x = Random.Shared.NextInt64(low, high); } },
        ]),
        ("`NextSingle()`", [
            () => { foreach (ref double x in reals.AsSpan()) { x = rng.NextSingle(); } },
            () => { foreach (ref double x in reals.AsSpan()) { x = seeded.NextSingle(); } },
            () => { foreach (ref double x in reals.AsSpan()) { x = Random.Shared.NextSingle(); } },
        ]),
        ("`NextSingle(min, max)`", [
            () => { foreach (ref double x in reals.AsSpan()) { x = rng.NextSingle(least, most); } },
            () => { foreach (ref double x in reals.AsSpan()) { x = least + (most - least) * seeded.NextSingle(); } },
            () => { foreach (ref double x in reals.AsSpan()) { x = least + (most - least) * Random.Shared.NextSingle(); } },
        ]),
        ("`NextDouble()`", [
            () => { foreach (ref double x in reals.AsSpan()) { x = rng.NextDouble(); } },
            () => { foreach (ref double x in reals.AsSpan()) { x = seeded.NextDouble(); } },
            () => { foreach (ref double x in reals.AsSpan()) { x = Random.Shared.NextDouble(); } },
        ]),
        ("`NextDouble(min, max)`", [
            () => { foreach (ref double x in reals.AsSpan()) { x = rng.NextDouble(least, most); } },
            () => { foreach (ref double x in reals.AsSpan()) { x = least + (most - least) * seeded.NextDouble(); } },
            () => { foreach (ref double x in reals.AsSpan()) { x = least + (most - least) * Random.Shared.NextDouble(); } },
        ]),
        ("`Chance(p)`", [
            () => { foreach (ref bool x in flags.AsSpan()) { x = rng.Chance(chance); } },
            () => { foreach (ref bool x in flags.AsSpan()) { x = seeded.NextDouble() < chance; } },
            () => { foreach (ref bool x in flags.AsSpan()) { x = Random.Shared.NextDouble() < chance; } },
        ]),
        ("`Pick(items)`", [
            () => { foreach (ref long x in wholes.AsSpan()) { x = rng.Pick(items); } },
            () => { foreach (ref long x in wholes.AsSpan()) { x = items[seeded.Next(items.Length)]; } },
            () => { foreach (ref long x in wholes.AsSpan()) { x = items[Random.Shared.Next(items.Length)]; } },
        ]),
        ("`Shuffle(items)`, for each item",
            [() => rng.Shuffle(items), () => seeded.Shuffle(items), () => Random.Shared.Shuffle(items)]),
        ("`NextBytes`, for 8 bytes",
            [() => rng.NextBytes(bytes), () => seeded.NextBytes(bytes), () => Random.Shared.NextBytes(bytes)]),
        ("`4d6kh3`, declared or by four `Next`", [
            () => { foreach (ref long x in wholes.AsSpan()) { x = Strength(ref rng); } },
            () => { foreach (ref long x in wholes.AsSpan()) { x = ByHand(seeded); } },
            () => { foreach (ref long x in wholes.AsSpan()) { x = ByHand(Random.Shared); } },
        ]),
        ("`4d6kh3` from `Dice.Parse`", [
            () => { foreach (ref long x in wholes.AsSpan()) { x = parsed.Sample(ref rng); } },
        ]),
        ("A `Categorical` of as many values", [
            () => { foreach (ref long x in wholes.AsSpan()) { x = Category(ref rng); } },
        ]),
        ("`Rng.At(seed, x, y)` and one word", [
            () => { foreach (ref long x in wholes.AsSpan()) { x = (long)Rng.At(high, low, x).NextUInt64(); } },
        ]),
    ];
}
