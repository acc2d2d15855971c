using SamplerGen.Generator.Laws;
using Xunit.Abstractions;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>Every law that can be truncated takes at run time the ranges that the build accepts, and no others.</summary>
public sealed class AcceptedRangeTests(ITestOutputHelper output)
{
    private const int Settings = 40;

    private static readonly Census<string> Census = new(Check);

    public static TheoryData<string> Laws => [.. Examples.Truncatable];

    [Theory]
    [MemberData(nameof(Laws))]
    public void AcceptedRangesWork(string law) => Census.AssertPasses(law, output);

    [Fact]
    public void FewCasesAreExcused() => Census.AssertFewAreExcused(Examples.Truncatable, 0.02, output);

    private static void Check(string law, Excuses excuses)
    {
        Subject example = Subject.Of(law);
        Subject open = example.Within(0, 1) with { Method = SamplerMethod.TableFree };
        Caller caller = Caller.Compile(new Caller(open, typeof(double), Fills: true))[0];
        Seeded.AssertAll([open.Within(double.NaN, 1), open.Within(0, double.NaN), open.Within(1, 0)], subject =>
            Promises.Refuses(caller, subject));

        var atRunTime = (Variate)example.JudgeAtRunTime().Plan!.Sampler.Outcome;
        bool knowsMass = atRunTime.Measure.Cdf is not null;
        Verdicts.AssertKept(
            Examples.Truncated(example, knowsMass).Cases(example.Head, Settings)
                .Select(subject => subject with { Method = SamplerMethod.TableFree }),
            excuses,
            subject => !knowsMass && Verdicts.IsPastALimit(subject)
                ? excuses.Grant(subject, "only the build's trial can tell that the range is too remote")
                : Promises.Refuses(caller, subject),
            (subject, promises) => MayRefuse(subject, atRunTime) && Promises.Refuses(caller, subject) is null
                ? excuses.Grant(subject, "the range is drawn only with constant parameters")
                : promises.Works(caller));
    }

    /// <summary>
    /// A range whose mass is too small to compute is drawn by its density, which some laws know, or know to be
    /// log-concave, only for a constant shape.
    /// </summary>
    private static bool MayRefuse(Subject subject, Variate atRunTime) =>
        atRunTime.Measure.Cdf is not null && subject.Outcome is Variate { Measure.Cdf: null } constant
        && (atRunTime.Measure.Peak is null
        || (!atRunTime.Measure.Peak.IsLogConcave && constant.Measure.Peak is null or { IsLogConcave: true }));
}
