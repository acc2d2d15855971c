using System.Diagnostics;
using System.Text.Json;

namespace SamplerGen.Deep;

/// <summary>Draws every case by Fill, in pieces that are saved as they end.</summary>
internal static class DeepRun
{
    private const long CoreDraws = 1_000_000_000, OtherDraws = 10_000_000, Piece = 10_000_000, WordBatches = 25_000;

    private static readonly string Folder = Directory.CreateDirectory(Repository.PathOf("artifacts/deep")).FullName;

    /// <summary>Returns 0 if all has passed, 1 if anything has failed, and 2 if there is more to do.</summary>
    public static int Resume(double seconds)
    {
        var clock = Stopwatch.StartNew();
        bool HasTime() => clock.Elapsed.TotalSeconds < seconds;

        Func<Result?>[] jobs =
        [
            .. Words.Sources.Keys.Select(name => (Func<Result?>)(() => Correlate(name))),
            .. Cases().Select(each => (Func<Result?>)(() => Count(each.Reference, each.IsCore, HasTime))),
        ];
        int done = 0, failed = 0;
        for (; done < jobs.Length && jobs[done]() is { } result; done++)
        {
            failed += result.Fault is null ? 0 : 1;
            string verdict = result.Fault is null ? "ok" : $"FAILED, {result.Fault}";
            Console.WriteLine($"[{done + 1}/{jobs.Length}] {result.Summary}: {verdict}");
        }

        Console.WriteLine($"{done - failed} passed, {failed} failed, {jobs.Length - done} to do");
        return failed > 0 ? 1 : done < jobs.Length ? 2 : 0;
    }

    /// <summary>The core laws, then one reference case of each law, then a second of each, and so on.</summary>
    private static IEnumerable<(ReferenceCase Reference, bool IsCore)> Cases() =>
    [
        .. ReferenceCase.In("tools/Deep").Select(reference => (reference, true)),
        .. ReferenceCase.All.Values.OrderBy(reference => reference.Id, StringComparer.Ordinal)
            .GroupBy(reference => reference.Declaration.Law)
            .SelectMany(law => law.Index())
            .OrderBy(each => each.Index)
            .Select(each => (each.Item, false)),
    ];

    private static Result? Count(ReferenceCase reference, bool isCore, Func<bool> hasTime)
    {
        Tally tally = Load<Tally>(reference.Id) ?? new Tally { Counts = new long[reference.Cuts.Length] };
        long wanted = isCore ? CoreDraws : OtherDraws;
        Drawer? draw = null;
        while (tally.Draws < wanted)
        {
            if (!hasTime())
            {
                return null;
            }

            draw ??= reference.Declaration.Compile().Method<Drawer>(nameof(Way.ByFill));
            tally.Add(reference, draw, Piece);
            Save(reference.Id, tally);
            if (!Console.IsOutputRedirected)
            {
                Console.Write($"{reference.Id} {(double)tally.Draws / wanted:P0}\r");
            }
        }

        return new Result(
            $"{reference.Id}, {tally.Draws} draws, worst count {tally.CountScore(reference):F2}, "
                + $"worst lag {tally.SerialScore(reference):F2}",
            tally.Fault(reference, isExact: isCore));
    }

    /// <summary>Correlates each pair among eight lanes, or among eight consecutive streams.</summary>
    private static Result Correlate(string source)
    {
        if (Load<Result>(source) is { } saved)
        {
            return saved;
        }

        long[] words = new long[Tally.Batch];
        double[] uniforms = new double[Tally.Batch];
        var independence = new Independence();
        for (long batch = 0; batch < WordBatches; batch++)
        {
            Words.Sources[source](batch, words);
            for (int i = 0; i < words.Length; i++)
            {
                uniforms[i] = (words[i] >>> 11) * (1.0 / (1L << 53));
            }

            independence.Add(uniforms);
        }

        var result = new Result(
            $"{source}, {WordBatches * Tally.Batch} words, worst pair {independence.Worst.Errors:F2}", independence.Fault);
        Save(source, result);
        return result;
    }

    private static T? Load<T>(string name)
        where T : class => File.Exists(PathOf(name)) ? JsonSerializer.Deserialize<T>(File.ReadAllText(PathOf(name))) : null;

    // Renaming is atomic, so a run may be killed at any time.
    private static void Save<T>(string name, T state)
    {
        File.WriteAllText(PathOf(name) + ".new", JsonSerializer.Serialize(state));
        File.Move(PathOf(name) + ".new", PathOf(name), overwrite: true);
    }

    private static string PathOf(string name) => Path.Combine(Folder, name + ".json");

    private sealed record Result(string Summary, string? Fault);
}
