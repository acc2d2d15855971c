using CsCheck;
using SamplerGen.Generator.Laws;
using Xunit.Abstractions;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>
/// Every law works with extreme constants, whole and truncated. Constants fold and get tables, so their draws are also
/// compared with those from run-time parameters. Each case is compiled, so a short run has only one of each kind.
/// </summary>
public sealed class AcceptedConstantTests(ITestOutputHelper output)
{
    private static readonly Census<string> Census = new(Check);

    public static TheoryData<string> Laws => [.. Examples.Laws];

    [Theory]
    [MemberData(nameof(Laws))]
    public void AcceptedConstantsWork(string law) => Census.AssertPasses(law, output);

    [Fact]
    public void FewCasesAreExcused() => Census.AssertFewAreExcused(Examples.Laws, 0.02, output);

    private static void Check(string law, Excuses excuses)
    {
        Subject example = Subject.Of(law);
        IEnumerable<Subject> Accepted(Gen<Subject> subjects) =>
            subjects.Where(Verdicts.IsNotRefused).Cases("constant " + example.Head, 1);

        IEnumerable<Subject> whole = Accepted(Gen.OneOf([.. example.Variants()]).SelectMany(variant => variant.Varied()));
        IEnumerable<Subject> truncated = Examples.Truncatable.Contains(law)
            ? Accepted(Examples.Truncated(example, example.Outcome is Variate { Measure.Cdf: not null }))
            : [];
        Verdicts.AssertKept(whole.Concat(truncated), excuses, (subject, promises) =>
        {
            Caller caller = Caller.Compile(new Caller(subject, typeof(double), Fills: true, IsConstant: true))[0];
            bool isComparable = subject.Open.Select(each => each.Name).SequenceEqual(example.Open.Select(each => each.Name));
            return promises.Works(caller, Promises.SecondLook)
                ?? (isComparable ? promises.Agrees(caller, Examples.FillOf(example), Promises.SecondLook) : null);
        });
    }
}
