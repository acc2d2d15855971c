using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Vectors;
using Xunit.Abstractions;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>A family works on any part that it accepts, whose parameters go out to the ends of their domains too.</summary>
public sealed class FamilyPartTests(ITestOutputHelper output)
{
    private const int Settings = 24;

    private static readonly Census<(string Family, string Property)> Census =
        new((place, excuses) => Check(place.Family, place.Property, excuses));

    private static readonly Lazy<Subject[]> Parts = new(() =>
    [
        .. "Normal Weibull Gamma Beta StudentT Laplace LogNormal Stable Poisson Geometric".Split(' ')
            .Select(name => Subject.Of(name)),
    ]);

    /// <summary>A longer run spreads its cases over more parts, and then gives each of them more.</summary>
    private static int CasesForEach => Settings * Seeded.Scale / Math.Min(Seeded.Scale, Parts.Value.Length);

    /// <summary>What a draw costs depends on Number, and on what the user's function makes of Of, so those stay.</summary>
    public static IEnumerable<object[]> Places =>
        from law in Law.All
        from property in (string[])["Of", "Baseline", "Components"]
        where law.Page.Example.Contains($"{property} = ", StringComparison.Ordinal)
        where property != "Of" || !law.Page.Example.Contains("Function = ", StringComparison.Ordinal)
        where law is not TPoissonLaw
        select new object[] { law.Name, property };

    [Theory]
    [MemberData(nameof(Places))]
    public void AcceptedPartsWork(string family, string property) => Census.AssertPasses((family, property), output);

    [Fact]
    public void FewCasesAreExcused() =>
        Census.AssertFewAreExcused(Places.Select(place => ((string)place[0], (string)place[1])), 0.05, output);

    private static void Check(string family, string property, Excuses excuses)
    {
        Subject example = Subject.Of(family);
        string[] kept = (family, property) is ("GFamily", "Of") ? ["Location", "Scale"] : []; // It must stay on [0, 1].
        Subject[] suitable = [.. Enumerable.Range((family + property).Sum(letter => letter), Parts.Value.Length)
            .Select(turn => example.WithPart(property, Parts.Value[turn % Parts.Value.Length], kept))
            .Where(subject => subject.JudgeAtRunTime().Error is null && Cases(subject).Skip(CasesForEach / 8).Any())
            .Take(Seeded.Scale)];
        Assert.NotEmpty(suitable);

        foreach (Subject varied in suitable)
        {
            Caller caller = Caller.Compile(new Caller(varied, typeof(double), Fills: true))[0];
            Verdicts.AssertKept(Cases(varied), excuses, (subject, promises) => MayRefuse(caller, subject)
                ? excuses.Grant(subject, "the baseline's far tail is followed only with a constant shape")
                : promises.Works(caller));
        }
    }

    /// <summary>Some baselines' far tails are known only for a constant shape.</summary>
    private static bool MayRefuse(Caller caller, Subject subject) => Promises.Refuses(caller, subject) is null
        && Record.Exception(() => caller.Draw(subject, new MeteredSource(1, 0), 1))!.Message
            .Contains("tail cannot be followed", StringComparison.Ordinal);

    private static IEnumerable<Subject> Cases(Subject example) =>
        example.Varied().Endless($"{example}").Take(CasesForEach).Where(Verdicts.IsNotRefused);
}
