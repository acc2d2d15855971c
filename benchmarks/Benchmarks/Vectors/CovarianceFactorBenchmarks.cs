using BenchmarkDotNet.Attributes;

namespace SamplerGen.Benchmarks;

/// <summary>The time of one normal vector from a prepared factor, which should grow as the square of the dimension.</summary>
public partial class CovarianceFactorBenchmarks
{
    private CovarianceFactor factor = new([1]);
    private double[] vector = [];
    private Rng rng = new(1);

    [Params(250, 500, 1000)]
    public int Dimension { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        double[] covariance =
            [.. Enumerable.Range(0, Dimension * Dimension).Select(k => k / Dimension == k % Dimension ? 1 : 0.5)];
        (factor, vector) = (new CovarianceFactor(covariance), new double[Dimension]);
    }

    [Benchmark]
    public void Draw() => Fill(ref rng, factor, vector);

    [Sampler(Distribution.MultivariateNormal)]
    private static partial void Fill(ref Rng rng, CovarianceFactor covariance, Span<double> values);
}
