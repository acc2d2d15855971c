using BenchmarkDotNet.Attributes;

namespace SamplerGen.Benchmarks.Families;

/// <summary>Fills 10^8 doubles, which take 800 MB, on one thread and on two.</summary>
[MemoryDiagnoser]
public partial class ParallelFillBenchmarks
{
    private double[] buffer = [];

    [Params(1, 2)]
    public int Threads { get; set; }

    // The pages are touched here, so that the operating system's work is not timed.
    [GlobalSetup]
    public void Allocate() => Array.Fill(buffer = new double[100_000_000], 1);

    [GlobalCleanup]
    public void Free() => buffer = [];

    [Benchmark]
    public void Normal() => new ParallelFill(1) { MaxThreads = Threads }.Run(FillNormal, buffer);

    [Benchmark]
    public void Gamma() => new ParallelFill(1) { MaxThreads = Threads }.Run(FillGamma, buffer);

    [Sampler(Distribution.Normal)]
    private static partial void FillNormal(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Gamma, Shape = 2.5)]
    private static partial void FillGamma(ref Rng rng, Span<double> values);
}
