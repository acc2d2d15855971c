using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Tests.Discrete;
using SamplerGen.Generator.Tests.Properties;

namespace SamplerGen.Generator.Tests.Continuous;

/// <summary>
/// Other tests check a distribution function, a quantile or a peak wherever they find one, so a law that lost it would drop
/// out of them unseen. A file lists who has each. An update adds to it, and removes nothing.
/// </summary>
public sealed class KnownFunctionTests
{
    private const string Pinned = "tests/golden/functions.txt";

    [Fact]
    public void NoLawAndNoReferenceCaseLosesAFunction()
    {
        Subject[] examples = [.. Examples.Laws.Select(law => Subject.Of(law))];
        IEnumerable<string> WithCdf(Func<Subject, Outcome?> outcomeOf) =>
            examples.Where(example => outcomeOf(example) is Variate { Measure.Cdf: not null })
                .Select(example => example.Law.Name);

        Dictionary<string, IEnumerable<string>> lists = new()
        {
            ["Laws with a distribution function"] = WithCdf(example => example.Outcome),
            ["Laws with one at run time"] = WithCdf(example => example.JudgeAtRunTime().Plan?.Sampler.Outcome),
            ["Cases with a distribution function"] = [.. DistributionFunctionTests.WithCdf, .. DiscreteFunctionTests.WithCdf],
            ["Cases with a quantile"] = [.. DistributionFunctionTests.WithQuantile, .. DiscreteFunctionTests.WithQuantile],
            ["Cases with a peak"] = [.. DistributionFunctionTests.WithPeak, .. DiscreteFunctionTests.WithPeak],
        };
        Dictionary<string, string[]> pinned = File.ReadAllText(Repository.PathOf(Pinned)).Split("\n\n")
            .Select(section => section.Split(':'))
            .ToDictionary(section => section[0], section => section[1].Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal(lists.Keys, pinned.Keys);
        Assert.Empty(from list in pinned from name in list.Value.Except(lists[list.Key]) select $"{list.Key} lost {name}");
        if (Repository.IsUpdating)
        {
            Repository.AssertCurrent(Pinned, string.Join("\n", lists.Select(list => $"{list.Key}:\n{Lines(list.Value)}")));
        }
    }

    /// <summary>A line for each law.</summary>
    private static string Lines(IEnumerable<string> names) => string.Concat(names.Order(StringComparer.Ordinal)
        .GroupBy(name => ReferenceCase.All.GetValueOrDefault(name)?.Declaration.Law ?? name)
        .Select(line => string.Join(" ", line) + "\n"));
}
