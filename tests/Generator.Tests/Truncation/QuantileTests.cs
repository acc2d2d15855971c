using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Tests.Conditioning;

public sealed class QuantileTests
{
    public static TheoryData<double> Levels => [1e-300, 1e-40, 1e-9, 0.01, 0.3, 0.5];

    [Theory]
    [MemberData(nameof(Levels))]
    public void ASearchFindsBothTailsOfTheCauchyLaw(double level)
    {
        using var graph = new GraphBuilder(default);
        var cauchy = new Measure(Interval.Line)
        {
            Cdf = x => new Tails(Math.Atan2(1, 3 - x.Real) / Math.PI, Math.Atan2(1, x.Real - 3) / Math.PI),
        };
        double distance = 1 / Math.Tan(Math.PI * level), tolerance = 1e-14 * (3 + distance);

        Assert.Equal(3 - distance, Quantiles.Of(cauchy)!(Tails.Of(level)).Real, tolerance);
        Assert.Equal(3 + distance, Quantiles.Of(cauchy)!(Tails.Of(level).Mirrored).Real, tolerance);
    }

    [Theory]
    [MemberData(nameof(Levels))]
    public void ASearchFindsBothTailsOfAPoissonLaw(double level)
    {
        using var graph = new GraphBuilder(default);
        double[] masses = [.. Enumerable.Range(0, 4000).Select(k => MathNet.Numerics.Distributions.Poisson.PMF(900, k))];
        Func<Tails, Value> quantile = Quantiles.Of(Counts.Poisson(900.0, default).Measure)!;
        int low = (int)quantile(Tails.Of(level)).Real, high = (int)quantile(Tails.Of(level).Mirrored).Real;

        Assert.InRange(level, masses[..low].Sum(), masses[..(low + 1)].Sum());
        Assert.InRange(level, masses[(high + 1)..].Sum(), masses[high..].Sum());
    }

    [Fact]
    public void ASearchLandsOnAnAtom()
    {
        using var graph = new GraphBuilder(default);
        var law = new Measure(Interval.Unit) { Cdf = x => Tails.Of(0.25 + 0.25 * x.Real + (x.Real >= 0.3 ? 0.5 : 0)) };

        Assert.Equal(0, Quantiles.Of(law)!(Tails.Of(0.2)).Real);
        Assert.Equal(0.3, Quantiles.Of(law)!(Tails.Of(0.6)).Real);
    }

    [Fact]
    public void ALawWithNoDistributionFunctionHasNone() => Assert.Null(Quantiles.Of(new Measure(Interval.Line)));
}
