using System.Diagnostics;
using System.Globalization;

namespace SamplerGen.Benchmarks.Functions;

/// <summary>Times each law's functions beside Math.NET's, in turns, and prints the table of docs/functions-speed.md.</summary>
internal static class FunctionReport
{
    private const int Count = 1024, WarmRounds = 3, Rounds = 12;

    /// <summary>An entry runs for about this long in a round, and at least once.</summary>
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(2);

    private static readonly double[] Results = new double[Count];
    private static Rng source = new(1);

    public static void Write()
    {
        double[] levels = [.. Results.Select(_ => source.NextDouble())];
        var word = new Entry(Words);
        (string Law, Entry?[] Entries)[] rows = [.. FunctionCases.All.Select(each => (each.Law, EntriesOf(each, levels)))];
        Entry[] all = [word, .. rows.SelectMany(row => row.Entries).OfType<Entry>()];
        for (int round = -WarmRounds; round < Rounds; round++)
        {
            Array.ForEach(all, entry => entry.Run(isWarming: round < 0));

            // The JIT optimises in the background.
            Thread.Sleep(round < 0 ? 3000 : 0);
        }

        Console.WriteLine($"Vectors have {Processor.VectorBits} bits. `Rng.NextUInt64` takes {word} ns.\n");
        Console.WriteLine("| Law | Density | span | Math.NET | Cdf | span | Math.NET | Quantile | span | Math.NET |");
        Console.WriteLine("|---|---:|---:|---:|---:|---:|---:|---:|---:|---:|");
        foreach ((string law, Entry?[] entries) in rows)
        {
            Console.WriteLine($"| {law} | {string.Join(" | ", entries.Select(entry => entry?.ToString() ?? ""))} |");
        }
    }

    private static Entry?[] EntriesOf(FunctionCase law, double[] levels)
    {
        double[] points = [.. levels.Select(law.Ours.Quantile)];
        static Entry? Singly(Func<double, double>? function, double[] at) => function is null ? null : new Entry(() =>
        {
            for (int i = 0; i < at.Length; i++)
            {
                Results[i] = function(at[i]);
            }
        });

        (Ours ours, Peers peers) = (law.Ours, law.Peers);
        return
        [
            Singly(ours.Density, points), new(() => ours.Densities(points, Results)), Singly(peers.Density, points),
            Singly(ours.Cdf, points), new(() => ours.Cdfs(points, Results)), Singly(peers.Cdf, points),
            Singly(ours.Quantile, levels), new(() => ours.Quantiles(levels, Results)), Singly(peers.Quantile, levels),
        ];
    }

    private static void Words()
    {
        Rng rng = source;
        ulong mixed = 0;
        for (int i = 0; i < Count; i++)
        {
            mixed ^= rng.NextUInt64();
        }

        (source, Results[0]) = (rng, mixed);
    }

    /// <summary>Something that is timed, and its least time for a value.</summary>
    internal sealed class Entry(Action call)
    {
        /// <summary>The JIT optimises a method after 30 calls.</summary>
        private const int WarmCalls = 40;

        private double best = double.PositiveInfinity;

        public void Run(bool isWarming)
        {
            long start = Stopwatch.GetTimestamp();
            for (int calls = 0; Stopwatch.GetElapsedTime(start) < (isWarming && calls < WarmCalls ? 20 : 1) * Turn; calls++)
            {
                long before = Stopwatch.GetTimestamp();
                call();
                best = Math.Min(best, (Stopwatch.GetTimestamp() - before) * 1e9 / Stopwatch.Frequency / Count);
            }
        }

        public override string ToString() => best.ToString(best < 10 ? "F1" : "N0", CultureInfo.InvariantCulture);
    }
}
