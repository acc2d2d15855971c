using BenchmarkDotNet.Attributes;
using static SamplerGen.Accuracy;

namespace SamplerGen.Benchmarks;

/// <summary>One error-bounded draw from an <see cref="Rng"/>, with constant parameters.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
[WarmupCount(40)] // The first cases wait for the JIT to optimise what all of them share.
public class ExactBenchmarks
{
    private const int Count = 256;

    private Rng rng = new(1);

    /// <summary>The delegate keeps a draw from being inlined into the loop, so each figure includes a call.</summary>
    public delegate double Sampler(ref Rng rng);

    public static IEnumerable<NamedSampler> Samplers =>
    [
        new("Bernoulli", ExactSamplers.Bernoulli),
        new("Die", ExactSamplers.Die),
        new("UniformInteger", ExactSamplers.UniformInteger),
        new("Categorical", ExactSamplers.Categorical),
        new("KnuthYao", ExactSamplers.KnuthYao),
        new("HanHoshi", ExactSamplers.HanHoshi),
        new("Categorical40", ExactSamplers.Categorical40),
        new("Binomial", ExactSamplers.Binomial),
        new("Geometric", (ref rng) => ExactSamplers.Geometric(ref rng)),
        new("BoundedGeometric", ExactSamplers.BoundedGeometric),
        new("DiscreteLaplace", (ref rng) => ExactSamplers.DiscreteLaplace(ref rng)),
        new("DiscreteGaussian", (ref rng) => ExactSamplers.DiscreteGaussian(ref rng)),
        new("Uniform", ExactSamplers.Uniform),
        new("Exponential", ExactSamplers.Exponential),
        new("Normal", ExactSamplers.Normal),
        new("Normal200", ExactSamplers.Normal200),
        new("Laplace", ExactSamplers.Laplace),
        new("Logistic", ExactSamplers.Logistic),
        new("Beta", ExactSamplers.Beta),
        new("Power", ExactSamplers.Power),
    ];

    [ParamsSource(nameof(Samplers))]
    public NamedSampler Law { get; set; } = null!;

    [Benchmark(OperationsPerInvoke = Count)]
    public double Draw()
    {
        double sum = 0;
        for (int i = 0; i < Count; i++)
        {
            sum += Law.Draw(ref rng);
        }

        return sum;
    }

    public sealed record NamedSampler(string Name, Sampler Draw)
    {
        public override string ToString() => Name;
    }
}

internal static partial class ExactSamplers
{
    [Sampler(Distribution.Bernoulli, P = 0.3, Accuracy = ErrorBounded)]
    public static partial double Bernoulli(ref Rng rng);

    [Sampler(Distribution.UniformInteger, Min = 1, Max = 6, Accuracy = ErrorBounded)]
    public static partial double Die(ref Rng rng);

    [Sampler(Distribution.UniformInteger, Max = 1024, Accuracy = ErrorBounded)]
    public static partial double UniformInteger(ref Rng rng);

    [Sampler(Distribution.Categorical, Weights = new double[] { 3, 15, 1, 2 }, Accuracy = ErrorBounded)]
    public static partial double Categorical(ref Rng rng);

    [Sampler(nameof(Categorical), Method = SamplerMethod.KnuthYao)]
    public static partial double KnuthYao(ref Rng rng);

    [Sampler(nameof(Categorical), Method = SamplerMethod.HanHoshi)]
    public static partial double HanHoshi(ref Rng rng);

    [Sampler(Distribution.Categorical, Weights = new double[]
    {
        1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20,
        21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40,
    }, Accuracy = ErrorBounded)]
    public static partial double Categorical40(ref Rng rng);

    [Sampler(Distribution.Binomial, Trials = 1_000_000_000, P = 1.0 / 3, Accuracy = ErrorBounded)]
    public static partial double Binomial(ref Rng rng);

    [Sampler(Distribution.Geometric, P = 1e-12, Accuracy = ErrorBounded)]
    public static partial long Geometric(ref Rng rng);

    [Sampler(Distribution.BoundedGeometric, P = 0.1, Count = 20, Accuracy = ErrorBounded)]
    public static partial double BoundedGeometric(ref Rng rng);

    [Sampler(Distribution.DiscreteLaplace, Scale = 2, Accuracy = ErrorBounded)]
    public static partial long DiscreteLaplace(ref Rng rng);

    [Sampler(Distribution.DiscreteGaussian, Sigma = 10, Accuracy = ErrorBounded)]
    public static partial long DiscreteGaussian(ref Rng rng);

    [Sampler(Distribution.Uniform, Accuracy = ErrorBounded)]
    public static partial double Uniform(ref Rng rng);

    [Sampler(Distribution.Exponential, Accuracy = ErrorBounded)]
    public static partial double Exponential(ref Rng rng);

    [Sampler(Distribution.Normal, Accuracy = ErrorBounded)]
    public static partial double Normal(ref Rng rng);

    [Sampler(Distribution.Normal, Precision = 200, Accuracy = ErrorBounded)]
    public static partial double Normal200(ref Rng rng);

    [Sampler(Distribution.Laplace, Accuracy = ErrorBounded)]
    public static partial double Laplace(ref Rng rng);

    [Sampler(Distribution.Logistic, Accuracy = ErrorBounded)]
    public static partial double Logistic(ref Rng rng);

    [Sampler(Distribution.Beta, Alpha = 2.5, Beta = 1.5, Accuracy = ErrorBounded)]
    public static partial double Beta(ref Rng rng);

    [Sampler(Distribution.Power, Shape = 0.6, Accuracy = ErrorBounded)]
    public static partial double Power(ref Rng rng);
}
