using Laws = MathNet.Numerics.Distributions;

namespace SamplerGen.Samplers.Tests;

/// <summary>
/// Where each draw has its own parameters, its own distribution function, by Math.NET, makes it uniform. There are under 300
/// comparisons, so by <see cref="Moments"/> a false alarm has a probability below 1e-6.
/// </summary>
public sealed partial class ElementLawTests
{
    /// <summary>It is no multiple of a row or of a block.</summary>
    private const int Length = 100_003;

    private readonly Random random = new(1);
    private readonly double[] x = new double[Length];
    private readonly int[] k = new int[Length];
    private Rng rng = new(1);

    [Theory]
    [InlineData(0.01, 20)]
    [InlineData(1, 50)]
    [InlineData(20, 3000)]
    public void Poisson(double least, double greatest)
    {
        double[] mean = Spread(least, greatest);
        Events(ref rng, mean, k);
        AssertCounts((i, count) => Laws.Poisson.CDF(mean[i], count));
    }

    [Theory]
    [InlineData(1, 30)]
    [InlineData(30, 3000)]
    public void Binomial(double least, double greatest)
    {
        int[] trials = Array.ConvertAll(Spread(least, greatest), n => (int)n);
        float[] p = Array.ConvertAll(Between(0, 1), chance => (float)chance);
        Successes(ref rng, trials, p, k);
        AssertCounts((i, count) => count == trials[i] ? 1 : Laws.Binomial.CDF(p[i], trials[i], count));
    }

    [Fact]
    public void ALargeCountIsTheExactQuantileAtItsNormal()
    {
        // A span of one draws from the source itself. About one of these in 300 is left in doubt by the expansion.
        foreach ((double mean, double p) in Spread(20, 100).Zip(Between(0.01, 0.5)))
        {
            (Rng forPoisson, Rng forBinomial) = (rng, rng);
            double u = Laws.Normal.CDF(0, 1, Score(ref rng));
            int trials = (int)(mean / p) + 2;

            Events(ref forPoisson, [mean], k.AsSpan(0, 1));
            Assert.InRange(u, Laws.Poisson.CDF(mean, k[0] - 1) - 1e-11, Laws.Poisson.CDF(mean, k[0]) + 1e-11);
            Successes(ref forBinomial, [trials], [(float)p], k.AsSpan(0, 1));
            Assert.InRange(
                u, Laws.Binomial.CDF((float)p, trials, k[0] - 1) - 1e-11, Laws.Binomial.CDF((float)p, trials, k[0]) + 1e-11);
        }
    }

    [Fact]
    public void CountsAtTheEndsOfTheirParameters()
    {
        double[] means = [0, double.Epsilon, 1e-200, 1e300, double.MaxValue];
        Events(ref rng, [.. Enumerable.Range(0, 100).Select(i => means[i % 5])], k.AsSpan(0, 100));
        Assert.Equal(Enumerable.Range(0, 100).Select(i => i % 5 < 3 ? 0 : int.MaxValue), k[..100]);

        int[] trials = [.. Enumerable.Range(0, 100).Select(i => i % 3 * 1_000_000_000)];
        Successes(ref rng, trials, [.. Enumerable.Range(0, 100).Select(i => (float)(i % 2))], k.AsSpan(0, 100));
        Assert.Equal(trials.Select((n, i) => n * (i % 2)), k[..100]);
    }

    [Theory]
    [InlineData(ulong.MinValue)]
    [InlineData(ulong.MaxValue)]
    public void TheMostExtremeUniformGivesAPlausibleCount(ulong word)
    {
        // Rounding can leave far less than the 1e-16 that the uniform does, but the search must not run on to its limit.
        foreach (double mean in Spread(0.01, 19.9)[..2000])
        {
            var source = new StuckSource(word, 1);
            Events(ref source, [mean], k.AsSpan(0, 1));
            Assert.True(Laws.Poisson.PMF(mean, k[0]) > 1e-25, $"{k[0]} at a mean of {mean}");
        }
    }

    [Theory]
    [InlineData(0.05, 2)]
    [InlineData(1, 500)]
    public void Gamma(double least, double greatest)
    {
        double[] shape = Spread(least, greatest);
        Sizes(ref rng, shape, 3, x);

        // Math.NET takes a tiny value for 0. There the first term of the series is all of it.
        AssertUniform(i => x[i] < 1e-12
            ? Math.Pow(x[i] / 3, shape[i]) / MathNet.Numerics.SpecialFunctions.Gamma(shape[i] + 1)
            : Laws.Gamma.CDF(shape[i], 1.0 / 3, x[i]));
    }

    [Fact]
    public void Beta()
    {
        double[] alpha = Spread(0.05, 20), beta = Spread(0.5, 20);
        Shares(ref rng, alpha, beta, x);
        AssertUniform(i => Laws.Beta.CDF(alpha[i], beta[i], x[i]));
    }

    [Fact]
    public void NormalLogNormalAndExponential()
    {
        double[] centre = Between(-5, 5), spread = Spread(0.1, 3);
        Heights(ref rng, centre, spread, x);
        AssertUniform(i => Laws.Normal.CDF(centre[i], spread[i], x[i]));
        Prices(ref rng, centre, spread, x);
        AssertUniform(i => Laws.LogNormal.CDF(centre[i], spread[i], x[i]));
        Waits(ref rng, spread, x);
        AssertUniform(i => Laws.Exponential.CDF(spread[i], x[i]));
    }

    [Fact]
    public void Bernoulli()
    {
        double[] p = Between(0, 1);
        bool[] coins = new bool[Length];
        Coins(ref rng, p, coins);
        AssertUniform(i => coins[i] ? p[i] * random.NextDouble() : 1 - ((1 - p[i]) * random.NextDouble()));
    }

    [Theory]
    [InlineData(-3, 1, 0.5, 8)]
    [InlineData(-1, 0.5, 0.0001, 2)]
    [InlineData(0, 35, 0.01, 100)]
    public void TruncatedNormal(double leastStart, double greatestStart, double leastWidth, double greatestWidth)
    {
        double[] low = Between(leastStart, greatestStart);
        double[] high = [.. low.Zip(Spread(leastWidth, greatestWidth), (a, w) => a + w)];
        double Above(double z) => Laws.Normal.CDF(0, 1, -z);
        double Share(int i, double z, double end) => (Above(low[i]) - Above(z)) / (Above(low[i]) - Above(end));

        Within(ref rng, low, high, x);
        AssertUniform(i => Share(i, x[i], high[i]));
        Within(ref rng, Array.ConvertAll(high, z => -z), Array.ConvertAll(low, z => -z), x);
        AssertUniform(i => Share(i, -x[i], high[i]));
        Positive(ref rng, Array.ConvertAll(low, z => -2 * z), x);
        AssertUniform(i => Share(i, (x[i] / 2) + low[i], double.PositiveInfinity));
    }

    [Fact]
    public void APartTakesASpanByItsQualifiedName()
    {
        double[] mean = Spread(1, 40), rate = Spread(0.1, 10);
        Least(ref rng, mean, rate, x);

        // The least of a Poisson number of waits, at least one.
        AssertUniform(i => 1 - ((Math.Exp(mean[i] * Math.Exp(-rate[i] * x[i])) - 1) / (Math.Exp(mean[i]) - 1)));
    }

    [Fact]
    public void EachVectorTakesOneElement()
    {
        double[] radius = Spread(0.1, 10), y = new double[Length], flat = new double[2 * Length];
        Rng same = rng;
        Disc(ref rng, radius, x, y);
        AssertUniform(i => ((x[i] * x[i]) + (y[i] * y[i])) / (radius[i] * radius[i]));

        FlatDisc(ref same, radius, flat);
        Assert.True(x.Zip(y).SelectMany(point => new[] { point.First, point.Second }).SequenceEqual(flat));
    }

    private double[] Between(double least, double greatest) =>
        [.. Enumerable.Range(0, Length).Select(_ => least + ((greatest - least) * random.NextDouble()))];

    /// <summary>Numbers whose logarithms are uniform.</summary>
    private double[] Spread(double least, double greatest) =>
        Array.ConvertAll(Between(Math.Log(least), Math.Log(greatest)), Math.Exp);

    private void AssertCounts(Func<int, int, double> cdf) => AssertUniform(i =>
    {
        double below = k[i] == 0 ? 0 : cdf(i, k[i] - 1);
        return below + ((cdf(i, k[i]) - below) * random.NextDouble());
    });

    private static void AssertUniform(Func<int, double> level)
    {
        double[] levels = [.. Enumerable.Range(0, Length).Select(level)];
        Assert.DoesNotContain(levels, u => !(u >= 0 && u <= 1));
        foreach (double cut in new[] { 0.002, 0.03, 0.25, 0.5, 0.75, 0.97, 0.998 })
        {
            Moments.AssertShare(cut, levels, u => u < cut);
        }

        // Neighbours share a vector, but not their luck.
        Moments.AssertShare(0.5, Enumerable.Range(1, Length - 1), i => levels[i] < 0.5 == levels[i - 1] < 0.5);
    }

    [Sampler(Distribution.Normal)]
    private static partial double Score(ref Rng rng);

    [Sampler(Distribution.Poisson)]
    private static partial void Events<TSource>(ref TSource rng, ReadOnlySpan<double> mean, Span<int> events)
        where TSource : IRandomSource;

    [Sampler(Distribution.Binomial)]
    private static partial void Successes(ref Rng rng, ReadOnlySpan<int> trials, ReadOnlySpan<float> p, Span<int> counts);

    [Sampler(Distribution.Gamma)]
    private static partial void Sizes(ref Rng rng, ReadOnlySpan<double> shape, float scale, Span<double> values);

    [Sampler(Distribution.Beta)]
    private static partial void Shares(ref Rng rng, double[] alpha, Span<double> beta, Span<double> values);

    [Sampler(Distribution.Normal)]
    private static partial void Heights(ref Rng rng, double[] mean, double[] stdDev, Span<double> values);

    [Sampler(Distribution.LogNormal)]
    private static partial void Prices(ref Rng rng, double[] mu, double[] sigma, Span<double> values);

    [Sampler(Distribution.Exponential)]
    private static partial void Waits(ref Rng rng, double[] rate, Span<double> values);

    [Sampler(Distribution.Bernoulli)]
    private static partial void Coins(ref Rng rng, double[] p, Span<bool> values);

    [Sampler(Distribution.Normal)]
    private static partial void Within(ref Rng rng, double[] min, double[] max, Span<double> values);

    [Sampler(Distribution.Normal, StdDev = 2, Min = 0)]
    private static partial void Positive(ref Rng rng, double[] mean, Span<double> values);

    [Sampler(Distribution.ZeroTruncatedPoisson)]
    private static partial int Racers(ref Rng rng, double lambda);

    [Sampler(Distribution.Minimum, Of = nameof(Waits), Number = nameof(Racers))]
    private static partial void Least(ref Rng rng, double[] racersLambda, Span<double> waitsRate, Span<double> values);

    [Sampler(Distribution.InBall)]
    private static partial void Disc(ref Rng rng, Span<double> radius, Span<double> x, Span<double> y);

    [Sampler(nameof(Disc))]
    private static partial void FlatDisc(ref Rng rng, double[] radius, Span<double> points);
}
