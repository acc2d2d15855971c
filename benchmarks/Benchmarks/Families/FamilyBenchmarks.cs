using BenchmarkDotNet.Attributes;

namespace SamplerGen.Benchmarks.Families;

/// <summary>Composites beside their parts, in nanoseconds a value. Even weights are the worst case for a branch.</summary>
public partial class FamilyBenchmarks
{
    private const int Count = 4096;

    private static readonly Dictionary<string, (Filler<double> Singly, Filler<double> Fill)> Laws = new()
    {
        [nameof(Normal)] = ((ref rng, values) => { foreach (ref double x in values) { x = Normal(ref rng); } }, FillNormal),
        [nameof(Gamma)] = ((ref rng, values) => { foreach (ref double x in values) { x = Gamma(ref rng); } }, FillGamma),
        [nameof(Normals)] = ((ref rng, values) => { foreach (ref double x in values) { x = Normals(ref rng); } }, FillNormals),
        [nameof(Unlike)] = ((ref rng, values) => { foreach (ref double x in values) { x = Unlike(ref rng); } }, FillUnlike),
        [nameof(Gammas)] = ((ref rng, values) => { foreach (ref double x in values) { x = Gammas(ref rng); } }, FillGammas),
        [nameof(Loss)] = ((ref rng, values) => { foreach (ref double x in values) { x = Loss(ref rng); } }, FillLoss),
    };

    private readonly double[] buffer = new double[Count];
    private Rng source = new(1);

    public static IEnumerable<string> Names => Laws.Keys;

    [ParamsSource(nameof(Names))]
    public string Law { get; set; } = "";

    [Benchmark(OperationsPerInvoke = Count)]
    public void Singly() => Laws[Law].Singly(ref source, buffer);

    [Benchmark(OperationsPerInvoke = Count)]
    public void Fill() => Laws[Law].Fill(ref source, buffer);

    [Sampler(Distribution.Normal, Mean = -2, StdDev = 0.5)]
    private static partial double Normal(ref Rng rng);

    [Sampler(Distribution.Normal, Mean = 3, StdDev = 1.5)]
    private static partial double OtherNormal(ref Rng rng);

    [Sampler(Distribution.Gamma, Shape = 2.5)]
    private static partial double Gamma(ref Rng rng);

    [Sampler(Distribution.Gamma, Shape = 4)]
    private static partial double OtherGamma(ref Rng rng);

    [Sampler(Distribution.LogNormal)]
    private static partial double Claim(ref Rng rng);

    [Sampler(Distribution.Poisson, Mean = 10)]
    private static partial int Claims(ref Rng rng);

    [Sampler(Distribution.Mixture, Components = new[] { nameof(Normal), nameof(OtherNormal) })]
    private static partial double Normals(ref Rng rng);

    [Sampler(Distribution.Mixture, Components = new[] { nameof(Normal), nameof(Gamma) })]
    private static partial double Unlike(ref Rng rng);

    [Sampler(Distribution.Mixture, Components = new[] { nameof(Gamma), nameof(OtherGamma) })]
    private static partial double Gammas(ref Rng rng);

    [Sampler(Distribution.StoppedSum, Of = nameof(Claim), Number = nameof(Claims))]
    private static partial double Loss(ref Rng rng);

    [Sampler(nameof(Normal))]
    private static partial void FillNormal(ref Rng rng, Span<double> values);

    [Sampler(nameof(Gamma))]
    private static partial void FillGamma(ref Rng rng, Span<double> values);

    [Sampler(nameof(Normals))]
    private static partial void FillNormals(ref Rng rng, Span<double> values);

    [Sampler(nameof(Unlike))]
    private static partial void FillUnlike(ref Rng rng, Span<double> values);

    [Sampler(nameof(Gammas))]
    private static partial void FillGammas(ref Rng rng, Span<double> values);

    [Sampler(nameof(Loss))]
    private static partial void FillLoss(ref Rng rng, Span<double> values);
}
