using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Random;

namespace SamplerGen.Benchmarks;

/// <summary>Nanoseconds a vector, beside the same job done with Math.NET on the same family of generator.</summary>
[CategoriesColumn]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public partial class VectorBenchmarks
{
    private const int Draws = 1024;
    private const string Copula = "Copula";

    private static readonly Matrix<double> Covariance =
        Matrix<double>.Build.Dense(3, 3, [1, 0.6, -0.3, 0.6, 1, 0.2, -0.3, 0.2, 1]);

    private readonly Random random = new Xoshiro256StarStar(1, threadSafe: false);
    private readonly double[] reals = new double[9 * Draws];
    private readonly int[] counts = new int[4 * Draws];
    private readonly Matrix<double> factor = Covariance.Cholesky().Factor;
    private readonly Dirichlet dirichlet;
    private readonly Multinomial multinomial;
    private readonly Wishart wishart;
    private Rng rng = new(1);

    public VectorBenchmarks()
    {
        dirichlet = new Dirichlet([2, 3, 5, 0.5], random);
        multinomial = new Multinomial([1, 2, 3, 4], 100, random);
        wishart = new Wishart(5, Covariance, random);
    }

    [Benchmark(OperationsPerInvoke = Draws, Baseline = true), BenchmarkCategory(nameof(Dirichlet))]
    public double DirichletMathNet() => Repeat(static self => self.dirichlet.Sample()[0]);

    [Benchmark(OperationsPerInvoke = Draws), BenchmarkCategory(nameof(Dirichlet))]
    public double DirichletSingly() => Repeat(static self => Keep(self.reals, Shares(ref self.rng)));

    [Benchmark(OperationsPerInvoke = Draws), BenchmarkCategory(nameof(Dirichlet))]
    public void DirichletFill() => Shares(ref rng, reals.AsSpan(0, 4 * Draws));

    [Benchmark(OperationsPerInvoke = Draws, Baseline = true), BenchmarkCategory(nameof(Multinomial))]
    public double MultinomialMathNet() => Repeat(static self => self.multinomial.Sample()[0]);

    [Benchmark(OperationsPerInvoke = Draws), BenchmarkCategory(nameof(Multinomial))]
    public double MultinomialSingly() => Repeat(static self => Keep(self.reals, Tally(ref self.rng)));

    [Benchmark(OperationsPerInvoke = Draws), BenchmarkCategory(nameof(Multinomial))]
    public void MultinomialFill() => Tally(ref rng, counts);

    [Benchmark(OperationsPerInvoke = Draws, Baseline = true), BenchmarkCategory(nameof(Wishart))]
    public double WishartMathNet() => Repeat(static self => self.wishart.Sample()[0, 0]);

    [Benchmark(OperationsPerInvoke = Draws), BenchmarkCategory(nameof(Wishart))]
    public double WishartSingly() => Repeat(static self => Scatter(ref self.rng)[0]);

    [Benchmark(OperationsPerInvoke = Draws), BenchmarkCategory(nameof(Wishart))]
    public void WishartFill() => Scatter(ref rng, reals);

    // Math.NET has no copulas, so this is what its user would write, with the factor computed once.
    [Benchmark(OperationsPerInvoke = Draws, Baseline = true), BenchmarkCategory(Copula)]
    public double CopulaMathNet() => Repeat(static self =>
    {
        Vector<double> z = self.factor * Vector<double>.Build.Dense(3, _ => Normal.Sample(self.random, 0, 1));
        double Uniform(int i) => Normal.CDF(0, 1, z[i]);
        return LogNormal.InvCDF(0, 0.5, Uniform(0)) + Exponential.InvCDF(2, Uniform(1)) + Pareto.InvCDF(1, 3, Uniform(2));
    });

    [Benchmark(OperationsPerInvoke = Draws), BenchmarkCategory(Copula)]
    public double CopulaSingly() => Repeat(static self => Losses(ref self.rng) is var (a, b, c) ? a + b + c : 0);

    [Benchmark(OperationsPerInvoke = Draws), BenchmarkCategory(Copula)]
    public void CopulaFill() => Losses(ref rng, reals.AsSpan(0, 3 * Draws));

    [Sampler(Distribution.Dirichlet, Alphas = [2, 3, 5, 0.5])]
    private static partial (double, double, double, double) Shares(ref Rng rng);

    [Sampler(nameof(Shares))]
    private static partial void Shares(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Multinomial, Trials = 100, Weights = [1, 2, 3, 4])]
    private static partial (int, int, int, int) Tally(ref Rng rng);

    [Sampler(nameof(Tally))]
    private static partial void Tally(ref Rng rng, Span<int> values);

    [Sampler(Distribution.Wishart, Covariance = [1, 0.6, -0.3, 0.6, 1, 0.2, -0.3, 0.2, 1], DegreesOfFreedom = 5)]
    private static partial double[] Scatter(ref Rng rng);

    [Sampler(nameof(Scatter))]
    private static partial void Scatter(ref Rng rng, Span<double> values);

    [Sampler(Distribution.LogNormal, Sigma = 0.5)]
    private static partial double Motor(ref Rng rng);

    [Sampler(Distribution.Exponential, Rate = 2)]
    private static partial double Health(ref Rng rng);

    [Sampler(Distribution.Pareto, Shape = 3)]
    private static partial double Storm(ref Rng rng);

    [Sampler(
        Distribution.GaussianCopula,
        Covariance = [1, 0.6, -0.3, 0.6, 1, 0.2, -0.3, 0.2, 1],
        Marginals = [nameof(Motor), nameof(Health), nameof(Storm)])]
    private static partial (double, double, double) Losses(ref Rng rng);

    [Sampler(nameof(Losses))]
    private static partial void Losses(ref Rng rng, Span<double> values);

    /// <summary>Stores every component, so that the JIT cannot skip one.</summary>
    private static double Keep(double[] store, (double, double, double, double) vector)
    {
        (store[0], store[1], store[2], store[3]) = vector;
        return store[0];
    }

    private double Repeat(Func<VectorBenchmarks, double> draw)
    {
        double sum = 0;
        for (int i = 0; i < Draws; i++)
        {
            sum += draw(this);
        }

        return sum;
    }
}
