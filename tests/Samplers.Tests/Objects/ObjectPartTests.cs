using MathNet.Numerics.Distributions;
using static SamplerGen.Samplers.Tests.Objects.Agreement;
using static SamplerGen.Samplers.Tests.Objects.ObjectTests;

namespace SamplerGen.Samplers.Tests.Objects;

public sealed partial class ObjectPartTests
{
    private static readonly Sampler<double> Short = Service(1, 1), Long = Service(3, 2);

    [Fact]
    public void AMixtureOfObjectsHasAllItsFunctions()
    {
        Sampler<double> law = Mixed([Short, Long, Service(0.5, 1)], [1, 3, 0]);
        static double Cdf(double x) => 0.25 * Gamma.CDF(1, 1, x) + 0.75 * Gamma.CDF(3, 0.5, x);

        AssertIs(law, Cdf, 0.5, 2, 6, 12);
        Assert.Equal(0.25 * Gamma.PDF(1, 1, 2) + 0.75 * Gamma.PDF(3, 0.5, 2), law.Density(2), 1e-14);
        Assert.Equal(0.25, law.Density(0), 1e-14);
        Assert.Equal(0.9, Cdf(law.Quantile(0.9)), 1e-12);
    }

    [Fact]
    public void APartMayHaveAtoms()
    {
        // Half of the part is at 1, which the bound keeps.
        Sampler<double> part = Mixed([Short, Certain(1)], [1, 1]), law = AtLeast([part], min: 1);
        double kept = 0.5 + 0.5 * Math.Exp(-1);

        AssertIs(law, x => 1 - 0.5 * Math.Exp(-x) / kept, 1, 2, 3);
        Assert.Throws<NotSupportedException>(() => part.Density(1));
    }

    [Fact]
    public void AFunctionThatNeedsAContinuousPartChecksForOne()
    {
        Assert.Equal(Math.Exp(-0.5), Inverse(Short).Cdf(2), 1e-14);
        Assert.Throws<NotSupportedException>(() => Inverse(Certain(1)).Cdf(2));
    }

    [Fact]
    public void AFillTakesObjects()
    {
        var rng = new Rng(1);
        double[] sums = new double[Moments.Draws];
        FillSums(ref rng, Long, Events(4), sums);

        // A compound Poisson law's variance is the mean count times the second moment of a term.
        Moments.AssertMean(24, Math.Sqrt(4 * 48), sums);
    }

    [Fact]
    public void ACopulaTakesItsMarginals()
    {
        var random = new Random(1);
        (double, double)[] pairs = Moments.Repeat(() => Joined(random, Short, Long));
        (double first, double second) = (Math.Log(2), Gamma.InvCDF(3, 0.5, 0.5));

        // Sheppard's formula for a quadrant.
        Moments.AssertShare(0.25 + Math.Asin(0.5) / (2 * Math.PI), pairs, pair => pair.Item1 < first && pair.Item2 < second);
        Moments.AssertMean(6, Math.Sqrt(12), pairs.Select(pair => pair.Item2));
    }

    [Fact]
    public void VectorsAreMixed()
    {
        var rng = new Rng(1);
        Sampler<double[]>[] parts = [Pairs([0, 0], [1, 0, 0, 1]), Pairs([0, 4], [1, 0, 0, 1])];

        Moments.AssertMean(2, Math.Sqrt(5), Moments.Repeat(() => MixedVector(ref rng, parts)[1]));
        Assert.Throws<ArgumentException>("components", () => MixedVector(ref rng, [parts[0], Pairs([0], [1])]));
    }

    [Fact]
    public void AHandWrittenPartNeedsOnlyWhatTheLawUses()
    {
        AssertFollows(Mixed([new Halves(), Certain(2)], [1, 1]), x => x < 2 ? 0.25 : 1, 0.5, 2);
        Assert.Throws<NotSupportedException>(() => Mixed([new Halves()], [1]).Cdf(0));
    }

    [Fact]
    public void ABadPartIsRefusedBeforeAnythingIsDrawn()
    {
        var rng = new Rng(1);
        double[] sums = [7];

        Assert.Throws<ArgumentNullException>("of", () => FillSums(ref rng, null!, Events(1), sums));
        Assert.Throws<ArgumentNullException>("components", () => Mixed([Short, null!], [1, 1]));
        Assert.Throws<ArgumentException>("components", () => Mixed([], []));
        Assert.ThrowsAny<ArgumentException>(() => Mixed([Short], [1, 1]));
        Assert.Throws<ArgumentException>("number", () => FillSums(ref rng, Short, Games.Dice.Parse("1d6-3"), sums));
        Assert.Throws<ArgumentException>("marginals", () => Joined(new Random(1), Short, new Halves()));
        Assert.Equal((new Rng(1), 7.0), (rng, sums[0]));
    }

    [Sampler(Distribution.Constant)]
    private static partial Sampler<double> Certain(double value);

    [Sampler(Distribution.Mixture)]
    private static partial Sampler<double> Mixed(ReadOnlySpan<Sampler<double>> components, double[] weights);

    [Sampler(Distribution.Mixture)]
    private static partial Sampler<double> AtLeast(Sampler<double>[] components, double min);

    [Sampler(Distribution.Mixture)]
    private static partial double[] MixedVector(ref Rng rng, Sampler<double[]>[] components);

    [Sampler(Distribution.Reciprocal)]
    private static partial Sampler<double> Inverse(Sampler<double> of);

    [Sampler(Distribution.StoppedSum)]
    private static partial void FillSums(ref Rng rng, Sampler<double> of, Sampler<int> number, Span<double> sums);

    [Sampler(Distribution.GaussianCopula, Correlation = 0.5)]
    private static partial (double, double) Joined(Random random, params Sampler<double>[] marginals);

    private sealed class Halves : Sampler<double>
    {
        protected override double DrawOne<TSource>(ref TSource rng) => rng.NextUInt64() >> 63;
    }
}
