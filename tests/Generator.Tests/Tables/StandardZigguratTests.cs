using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Printing;
using SamplerGen.Generator.Tables;

namespace SamplerGen.Generator.Tests.Tables;

/// <summary>The runtime's two ziggurats come from the builder that makes each declaration's.</summary>
public sealed class StandardZigguratTests
{
    [Theory]
    [InlineData("StandardNormal")]
    [InlineData("StandardExponential")]
    public void TheRuntimesTableIsCurrent(string name)
    {
        using var graph = new GraphBuilder(CancellationToken.None);
        Variate law = name == "StandardNormal" ? Standard.Normal : Standard.Exponential;
        var table =
            new ZigguratTable(
                law.Measure.Peak!.LogAt, new(0, -law.Support.Low.Real, law.Support.High.Real, law.Measure.Peak.IsSymmetric));

        Repository.AssertCurrent(
            $"src/Runtime/Drawing/{name}.g.cs",
            new TableSource("SamplerGen.CompilerServices", name, "global", false, table).Print(false, CancellationToken.None));
    }
}
