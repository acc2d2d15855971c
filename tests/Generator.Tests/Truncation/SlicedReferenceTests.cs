namespace SamplerGen.Generator.Tests.Conditioning;

/// <summary>
/// Truncates a law between two cuts of its reference case, whose probabilities then give the answer. The range holds too
/// little to redraw, so this checks the law's peak, functions and tail method. <see cref="Fit"/> states the false-alarm rate.
/// It takes every tenth law, or all with <c>SAMPLERGEN_THOROUGH=1</c>.
/// </summary>
public sealed class SlicedReferenceTests
{
    public static TheoryData<string> Cases => [.. ReferenceCase.All.Values
        .Where(each => each.Declaration.Dimension == 1 && each.Declaration.Type != "bool" && Slice(each) is not null)
        .Where(each => !each.Declaration.Attribute.Contains("Min =", StringComparison.Ordinal))
        .Where(each => !each.Declaration.Attribute.Contains("Max =", StringComparison.Ordinal))
        .Where(each => Laws.Law.Find(each.Declaration.Law) is not null)
        .DistinctBy(each => each.Declaration.Law)
        .Where((_, position) => position % 10 == 0 || Environment.GetEnvironmentVariable("SAMPLERGEN_THOROUGH") == "1")
        .Select(each => each.Id)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void ASliceFollowsTheLaw(string id)
    {
        ReferenceCase whole = ReferenceCase.All[id];
        (int first, int last) = Slice(whole)!.Value;
        double low = Math.BitIncrement(whole.Cuts[first][0]), high = whole.Cuts[last][0];
        string bounds = FormattableString.Invariant($", Min = {low:E17}, Max = {high:E17}");
        var slice = new ReferenceCase(
            id,
            whole.Declaration with { Attribute = whole.Declaration.Attribute + bounds },
            whole.Cuts[(first + 1)..last],
            [.. whole.Cdf[(first + 1)..last].Select(p => (p - whole.Cdf[first]) / (whole.Cdf[last] - whole.Cdf[first]))],
            low,
            high);

        UserProject project = slice.Declaration.Compile();
        foreach (Way way in Enum.GetValues<Way>())
        {
            Fit.AssertFollows(project.Method<Drawer>(way.ToString()), slice, 8000, $"({way})");
        }
    }

    private static (int First, int Last)? Slice(ReferenceCase whole)
    {
        int first = Array.FindIndex(whole.Cdf, p => p > 0.98), last = Array.FindIndex(whole.Cdf, p => p > 0.9995);
        return first >= 0 && last > first + 1 && whole.Cdf[last] - whole.Cdf[first] > 0.002 ? (first, last) : null;
    }
}
