using System.Numerics;
using MathNet.Numerics.Distributions;
using static SamplerGen.Samplers.Tests.Objects.Agreement;

namespace SamplerGen.Samplers.Tests.Objects;

public sealed partial class ObjectTests
{
    public enum Prize
    {
        Tin = 5,
        Silver = 2,
        Gold = 40,
    }

    [Fact]
    public void AnObjectHasItsLawAndItsFunctions()
    {
        Sampler<double> law = Service(2, 80);
        var oracle = new Gamma(2, 1 / 80.0);

        AssertIs(law, oracle.CumulativeDistribution, 20, 100, 160, 500);
        Assert.Equal(oracle.Density(100), law.Density(100), 1e-15);
        Assert.Equal(oracle.DensityLn(100), law.LogDensity(100), 1e-12);
        Assert.Equal(0.3, oracle.CumulativeDistribution(law.Quantile(0.3)), 1e-12);
        Assert.Equal(0.7, oracle.CumulativeDistribution(law.Quantile(0.3, upper: true)), 1e-12);
        Assert.Equal("Gamma(Shape = 2, Scale = 80)", law.ToString());
    }

    [Fact]
    public void BadArgumentsThrowWhenTheObjectIsMade()
    {
        Assert.Throws<ArgumentOutOfRangeException>("shape", () => Service(double.NaN, 1));
        Assert.Throws<ArgumentNullException>("weights", () => Prizes(null!));
        Assert.Throws<ArgumentException>("weights", () => Prizes([1, -1, 1]));
        Assert.Throws<ArgumentOutOfRangeException>("p", () => Service(2, 1).Quantile(1.5));
        Assert.Throws<ArgumentNullException>("random", () => Service(2, 1).Sample(null!));
    }

    /// <summary>The last two are too wide for a table.</summary>
    [Theory]
    [InlineData(0.01)]
    [InlineData(4.5)]
    [InlineData(3000)]
    [InlineData(5e6)]
    [InlineData(2e7)]
    [InlineData(1e9)]
    public void APreparedPoissonIsPoisson(double mean)
    {
        // Math.NET's series does not converge at such means. With its skewness, the normal law is off by about 1/mean.
        double Edgeworth(double k)
        {
            double z = (k + 0.5 - mean) / Math.Sqrt(mean);
            return Normal.CDF(0, 1, z) - Normal.PDF(0, 1, z) * (z * z - 1) / (6 * Math.Sqrt(mean));
        }

        double[] cuts = [.. new[] { -2, -0.5, 0, 1, 2 }.Select(z => Math.Floor(Math.Max(mean + z * Math.Sqrt(mean), 0)))];
        AssertFollows(Events(mean), mean < 1e4 ? k => Poisson.CDF(mean, k) : Edgeworth, cuts);
    }

    [Theory]
    [InlineData(0, 0.3)]
    [InlineData(10, 0)]
    [InlineData(10, 1)]
    [InlineData(7, 0.9)]
    [InlineData(500, 0.3)]
    public void APreparedBinomialIsBinomial(int trials, double p) => AssertFollows(
        Successes(trials, p),
        k => k >= trials ? 1 : Binomial.CDF(p, trials, k),
        [.. new[] { -8, -1, 0, 1, 8 }.Select(k => (int)(trials * p) + k)]);

    [Fact]
    public void ATableTakesOneWordAndReachesTheFarTail()
    {
        // A word that is less than every entry keeps its column, which its low bits name.
        Sampler<int> events = Events(10);
        int[] reached = [.. Enumerable.Range(0, 64).Select(column =>
        {
            var source = new StuckSource((ulong)column << 2, run: 1);
            int k = events.Sample(ref source);
            Assert.Equal(1, source.Used);
            return k;
        })];

        // Poisson(10) has a mass of 4e-17 at 45.
        Assert.Empty(Enumerable.Range(0, 46).Except(reached));
    }

    [Fact]
    public void AVastCountKeepsItsLastDigits()
    {
        var rng = new Rng(1);
        Sampler<long> law = Successes(long.MaxValue, 0.25);
        Moments.AssertShare(0.5, Moments.Repeat(() => law.Sample(ref rng)), k => k % 2 == 0);
    }

    [Fact]
    public void WeightsAreCopiedAndTabulated()
    {
        double[] weights = [6, 3, 1];
        Sampler<Prize> prizes = Prizes(weights);
        weights.AsSpan().Clear();
        var source = new StuckSource(0, run: 0);

        Moments.AssertShare(0.1, Moments.Repeat(() => prizes.Sample(ref source)), prize => prize == Prize.Gold);
        Assert.Equal(0.3, prizes.Density((int)Prize.Silver), 1e-15);
        Assert.Equal(0, prizes.Density(1));
        Assert.Equal(Prize.Silver, prizes.Quantile(0.7));
        Assert.Equal("Categorical(Weights = [6, 3, 1])", prizes.ToString());
    }

    [Fact]
    public void APiecewiseLawIsTruncated() =>
        AssertIs(Ramp([0, 1, 2], [0, 1, 2], max: 1.5), x => x * x / 2.25, 0.3, 1, 1.4, 1.5);

    [Fact]
    public void ObservationsAndMeshesAreKept()
    {
        var rng = new Rng(1);

        // The second triangle has three times the area of the first, and lies below it.
        Sampler<Vector2> surface = Surface([Vector2.Zero, Vector2.UnitX, Vector2.UnitY, new(0, -3)], [0, 1, 2, 0, 1, 3]);

        Moments.AssertShare(0.75, Moments.Repeat(() => surface.Sample(ref rng)), point => point.Y < 0);
        AssertIs(Observed([8, 0, 2]), x => x < 2 ? x / 4 : 0.5 + (x - 2) / 12, 1, 2, 5);
    }

    [Fact]
    public void VectorsAreArraysOrStructs()
    {
        var rng = new Rng(1);
        Sampler<double[]> pairs = Pairs([1, 2], [1, 0.5, 0.5, 1]);
        double[][] drawn = new double[Moments.Draws][];
        var directions = new Vector3[100];
        pairs.Fill(ref rng, drawn);
        Directions(2).Fill(ref rng, directions);

        Moments.AssertMean(0.5, Math.Sqrt(1.25), drawn.Select(x => (x[0] - 1) * (x[1] - 2)));
        Assert.All(directions, direction => Assert.Equal(2, direction.Length(), 1e-6));
        Assert.Throws<NotSupportedException>(() => pairs.Cdf(0));
    }

    [Fact]
    public void EverySourceGivesTheValuesOfItsWords()
    {
        Sampler<double> law = Service(0.2, 1);
        (Rng rng, ClassSource wrapped, Random random) = (new Rng(3), new ClassSource(3), new Random(3));
        double[] first = new double[300], second = new double[300];
        law.Fill(ref rng, first);
        law.Fill(ref wrapped, second);

        Assert.Equal(first, second);
        Assert.Equal(law.Sample(ref rng), law.Sample(ref wrapped));
        Moments.AssertMean(0.2, Math.Sqrt(0.2), Moments.Repeat(() => law.Sample(random)));
    }

    [Fact]
    public void ThreadsShareAnObject()
    {
        static double[] Use(Sampler<int> law, int stream)
        {
            var rng = new Rng(1, (ulong)stream);
            return [.. Enumerable.Range(0, 200).Select(_ => law.Cdf(law.Sample(ref rng)))];
        }

        Sampler<int> shared = Events(30);
        double[][] together = [.. Enumerable.Range(0, 8).AsParallel().AsOrdered().Select(stream => Use(shared, stream))];

        Assert.Equal(Enumerable.Range(0, 8).Select(stream => Use(Events(30), stream)), together);
    }

    [Fact]
    public void DrawsAndFunctionsAllocateNothing()
    {
        var rng = new Rng(1);
        Sampler<double> law = Ramp([0, 1, 2], [0, 1, 2], max: 1.5);
        double[] values = new double[500];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            law.Fill(ref rng, values);
            values[0] = law.Quantile(law.Cdf(law.Sample(ref rng)));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }

    [Fact]
    public void NamesDoNotClash() =>
        AssertIs(new Host<string>().Uniform(Min: 1, max: 3), x => (x - 1) / 2, 1.5, 2.5);

    [Sampler(Distribution.Gamma)]
    internal static partial Sampler<double> Service(double shape, float scale);

    [Sampler(Distribution.Poisson)]
    internal static partial Sampler<int> Events(double mean);

    [Sampler(Distribution.MultivariateNormal)]
    internal static partial Sampler<double[]> Pairs(ReadOnlySpan<double> means, double[] covariance);

    [Sampler(Distribution.Binomial)]
    private static partial Sampler<long> Successes(long trials, double p);

    [Sampler(Distribution.Categorical)]
    private static partial Sampler<Prize> Prizes(double[] weights);

    [Sampler(Distribution.PiecewiseLinear)]
    private static partial Sampler<double> Ramp(ReadOnlySpan<float> points, ReadOnlySpan<int> weights, double max);

    [Sampler(Distribution.Empirical, Interpolate = true)]
    private static partial Sampler<double> Observed(ReadOnlySpan<double> points);

    [Sampler(Distribution.OnMesh)]
    private static partial Sampler<Vector2> Surface(ReadOnlySpan<Vector2> points, int[] indices);

    [Sampler(Distribution.OnSphere)]
    private static partial Sampler<Vector3> Directions(in float radius);

    private sealed partial class Host<TSource>
    {
        [Sampler(Distribution.Uniform)]
        [System.Diagnostics.CodeAnalysis.SuppressMessage("Style", "IDE1006", Justification = "A user may write it so.")]
        public partial Sampler<double> Uniform(double Min, double max);
    }
}
