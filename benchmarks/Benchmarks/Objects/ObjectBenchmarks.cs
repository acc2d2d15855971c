using BenchmarkDotNet.Attributes;

namespace SamplerGen.Benchmarks.Objects;

/// <summary>A count drawn from an object, beside a call that takes the same parameters. The binomial's P is a quarter.</summary>
public partial class ObjectBenchmarks
{
    private const int Draws = 4096;

    private readonly int[] counts = new int[Draws];
    private Sampler<int> poisson = Poisson(1), binomial = Binomial(1, 0.25);
    private Rng rng = new(1);

    [Params(1, 10, 1000, 1_000_000)]
    public int Mean { get; set; }

    [GlobalSetup]
    public void Prepare() => (poisson, binomial) = (Poisson(Mean), Binomial(4 * Mean, 0.25));

    [Benchmark(OperationsPerInvoke = Draws)]
    public void PoissonCall()
    {
        foreach (ref int count in counts.AsSpan())
        {
            count = Poisson(ref rng, Mean);
        }
    }

    [Benchmark(OperationsPerInvoke = Draws)]
    public void BinomialCall()
    {
        foreach (ref int count in counts.AsSpan())
        {
            count = Binomial(ref rng, 4 * Mean, 0.25);
        }
    }

    [Benchmark(OperationsPerInvoke = Draws)]
    public void PoissonObject() => DrawFrom(poisson);

    [Benchmark(OperationsPerInvoke = Draws)]
    public void BinomialObject() => DrawFrom(binomial);

    [Benchmark]
    public Sampler<int> MakePoisson() => Poisson(Mean);

    [Sampler(Distribution.Poisson)]
    private static partial Sampler<int> Poisson(double mean);

    [Sampler(Distribution.Poisson)]
    private static partial int Poisson(ref Rng rng, double mean);

    [Sampler(Distribution.Binomial)]
    private static partial Sampler<int> Binomial(long trials, double p);

    [Sampler(Distribution.Binomial)]
    private static partial int Binomial(ref Rng rng, long trials, double p);

    private void DrawFrom(Sampler<int> law)
    {
        foreach (ref int count in counts.AsSpan())
        {
            count = law.Sample(ref rng);
        }
    }
}
