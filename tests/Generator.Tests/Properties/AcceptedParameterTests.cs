using SamplerGen.Generator.Parsing;
using Xunit.Abstractions;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>Of every law, whatever the build accepts works at run time, and whatever it refuses is refused there too.</summary>
public sealed class AcceptedParameterTests(ITestOutputHelper output)
{
    private const int Settings = 40;

    /// <summary>A narrower type need only repeat the doubles, whose law is checked.</summary>
    private const int NarrowDraws = 136;

    private static readonly Census<string> Census = new(Check);

    public static TheoryData<string> Laws => [.. Examples.Laws];

    [Theory]
    [MemberData(nameof(Laws))]
    public void AcceptedParametersWork(string law) => Census.AssertPasses(law, output);

    [Fact]
    public void FewCasesAreExcused() => Census.AssertFewAreExcused(Examples.Laws, 0.01, output);

    private static void Check(string law, Excuses excuses)
    {
        Subject example = Subject.Of(law);
        Assert.Null(example.Judge().Error);

        Type[] narrow = example.Outcome.IsDiscrete ? [typeof(float), typeof(long), typeof(int)] : [typeof(float)];
        Check(example, excuses, [
            Examples.FillOf(example),
            .. Caller.Compile([
                new Caller(example, typeof(double), Fills: false),
                .. narrow.Select(type => new Caller(example, type, Fills: false)),
                .. narrow.Select(type => new Caller(example, type, Fills: true)),
            ]),
        ]);
        foreach (Subject variant in example.Variants().Skip(1).Where(variant => variant.JudgeAtRunTime().Error is null))
        {
            Check(variant, excuses, Caller.Compile(new Caller(variant, typeof(double), Fills: true)));
        }
    }

    /// <summary>
    /// FromDensity tabulates a constant range by itself, even where the example's mass is too slight for arguments.
    /// </summary>
    private static bool IsOnlyForConstants(Subject subject) => subject.Law.Name == "FromDensity"
        && subject.Open.Any(setting => setting
            is NumberSetting { Name: "Min", Constant.Real: > 600 } or NumberSetting { Name: "Max", Constant.Real: < 1e-90 })
        && subject.Judge().Error is null;

    /// <summary>The first two callers give doubles, by Fill and singly.</summary>
    private static void Check(Subject example, Excuses excuses, Caller[] callers)
    {
        string? First(Func<Caller, string?> faultOf) => callers.Select(faultOf).FirstOrDefault(fault => fault is not null);
        string? Refuses(Subject subject) => First(caller => Promises.Refuses(caller, subject));

        Seeded.AssertAll(example.Spoiled(), subject => subject.Judge().Error is null ? "the build accepts it" : Refuses(subject));
        IEnumerable<Subject> cases = example.Varied().Cases(example.Head, Settings).Where(each => !IsOnlyForConstants(each));
        Verdicts.AssertKept(cases, excuses, Refuses, (_, promises) => First(caller =>
            caller.Element == typeof(double)
                ? promises.Works(caller)
                : promises.Works(caller, NarrowDraws)
                    ?? promises.Narrows(callers[caller.Fills ? 0 : 1], caller, caller.Fills ? Promises.FirstLook : 64)));
    }
}
