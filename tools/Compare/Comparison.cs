using System.Text.RegularExpressions;
using SamplerGen.Compare.Declarations;
using SamplerGen.Compare.Running;

namespace SamplerGen.Compare;

/// <summary>Runs the release's declarations on the working tree, and reports what differs.</summary>
internal sealed class Comparison(string releaseFolder, string treeFolder)
{
    /// <summary>A run of this many declarations must meet every law and every method.</summary>
    public const int FullCount = 2000;

    private const int BatchSize = 50;

    // Far above the release's limit, so that only a hang reaches it.
    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(30);

    private readonly Product release = new(releaseFolder);
    private readonly Product tree = new(treeFolder);
    private readonly Tally tally = new();

    public Regex? Filter { get; init; }

    public string? SourcesFolder { get; init; }

    /// <summary>Whether to compile even the code that is the same as the release's. Compiling is most of a run's time.</summary>
    public bool RecompilesAll { get; init; }

    /// <summary>Returns whether something was compared, and all of it agreed.</summary>
    public bool Run(int seed, int count)
    {
        var catalogue = new Catalogue(releaseFolder, release.Attributes);
        var cache = new ReleaseCache(release, Path.Combine(releaseFolder, "values"));
        IEnumerable<Released> chosen = Accepted(cache.Run(Case.All(catalogue, seed)), count)
            .Where(each => Filter?.IsMatch($"{each.Case.Declarations}\n{string.Join('\n', each.Case.Kinds)}") ?? true);
        foreach (Released[] batch in chosen.Chunk(BatchSize))
        {
            Compare(batch);
            Console.Error.WriteLine($"{tally.Compared} compared, {tally.Different} different");
        }

        return tally.Report(catalogue, mustBeWhole: Filter is null && count >= FullCount);
    }

    /// <summary>The cases that the release ran, up to the one with which <paramref name="count"/> have given values.</summary>
    private IEnumerable<Released> Accepted(IEnumerable<Released> all, int count)
    {
        using IEnumerator<Released> each = all.GetEnumerator();
        while (count > 0 && each.MoveNext())
        {
            if (each.Current.Transcript.Failure is { } failure)
            {
                tally.LeaveOut(failure);
                continue;
            }

            count -= each.Current.Transcript.Values > 0 ? 1 : 0;
            yield return each.Current;
        }
    }

    private void Compare(Released[] batch)
    {
        Case[] cases = [.. batch.Select(each => each.Case)];
        if (SourcesFolder is not null)
        {
            release.WriteSources(cases, Path.Combine(SourcesFolder, "release"));
            tree.WriteSources(cases, Path.Combine(SourcesFolder, "tree"));
        }

        Dictionary<Case, Built> rebuilt =
            tree.Build(cases, RecompilesAll ? null : batch.ToDictionary(each => each.Case, each => each.Built));
        foreach ((Case each, Built built, Transcript expected) in batch)
        {
            bool isRecompiled = rebuilt[each] != built;
            SortedSet<string> accepted = new(StringComparer.Ordinal);
            string? Difference(Built code) => expected.FirstDifference(tree.Run(each, code, TimeLimit), accepted);

            string? recompiled = isRecompiled ? Difference(rebuilt[each]) : null, relinked = Difference(built);
            if (accepted.Count > 0)
            {
                tally.NewlyAccepted++;
                Console.WriteLine($"NEWLY ACCEPTED: {each.Name}\n  {string.Join("; ", accepted)}\n{each.Declarations}\n");
            }

            tally.Add(each, expected, isRecompiled, differs: (recompiled ?? relinked) is not null);
            Print(each, "compiled by the tree", recompiled);
            Print(each, "compiled by the release and run on the tree's runtime", relinked);
        }
    }

    private static void Print(Case each, string how, string? difference)
    {
        if (difference is not null)
        {
            Console.WriteLine($"DIFFERENT: {each.Name}, {how}\n  {difference}\n{each.Declarations}\n");
        }
    }
}
