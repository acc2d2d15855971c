namespace SamplerGen.Generator.Tests.Statistics;

/// <summary>Every reference case, in every way. <see cref="Fit"/> states the false-alarm rate.</summary>
public abstract class ReferenceTests
{
    internal static long DrawsFor(ReferenceCase reference, Way way) =>
        way != Way.ByFill ? 250_000
        : reference.Declaration.Dimension == 1 ? 2_000_000
        : 1_000_000;

    // xunit runs classes in parallel, and the rows of one theory in turn.
    protected static TheoryData<string, string> Half(int parity) =>
        ReferenceCase
            .All.Values.OrderBy(each => each.Id, StringComparer.Ordinal)
            .Where((_, position) => position % 2 == parity)
            .Aggregate(new TheoryData<string, string>(), (rows, each) =>
            {
                rows.Add(each.Declaration.Law, each.Id);
                return rows;
            });

    protected static void Check(string law, string id)
    {
        ReferenceCase reference = ReferenceCase.All[id];
        UserProject project = reference.Declaration.Compile();
        foreach (Way way in Enum.GetValues<Way>())
        {
            Fit.AssertFollows(project.Method<Drawer>(way.ToString()), reference, DrawsFor(reference, way), $"({law} {way})");
        }
    }
}

public sealed class EvenReferenceTests : ReferenceTests
{
    public static TheoryData<string, string> Cases => Half(0);

    [Theory]
    [MemberData(nameof(Cases))]
    public void DrawsFollowTheLaw(string law, string id) => Check(law, id);
}

public sealed class OddReferenceTests : ReferenceTests
{
    public static TheoryData<string, string> Cases => Half(1);

    [Theory]
    [MemberData(nameof(Cases))]
    public void DrawsFollowTheLaw(string law, string id) => Check(law, id);
}
