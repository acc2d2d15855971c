using System.Numerics;

namespace SamplerGen.Benchmarks.Core;

/// <summary>The samplers that the core benchmarks time.</summary>
internal static partial class CoreSamplers
{
    [Sampler(Distribution.Normal)]
    public static partial double Normal(ref Rng rng);

    [Sampler(nameof(Normal))]
    public static partial void Normal(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Exponential)]
    public static partial double Exponential(ref Rng rng);

    [Sampler(nameof(Exponential))]
    public static partial void Exponential(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Gamma, Shape = 0.2)]
    public static partial double SmallGamma(ref Rng rng);

    [Sampler(nameof(SmallGamma))]
    public static partial void SmallGamma(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Gamma, Shape = 2.5)]
    public static partial double Gamma(ref Rng rng);

    [Sampler(nameof(Gamma))]
    public static partial void Gamma(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Beta, Alpha = 2, Beta = 5)]
    public static partial double Beta(ref Rng rng);

    [Sampler(nameof(Beta))]
    public static partial void Beta(ref Rng rng, Span<double> values);

    [Sampler(Distribution.VonMises, Kappa = 4)]
    public static partial double VonMises(ref Rng rng);

    [Sampler(nameof(VonMises))]
    public static partial void VonMises(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Stable, Alpha = 1.5, Beta = 0.5)]
    public static partial double Stable(ref Rng rng);

    [Sampler(nameof(Stable))]
    public static partial void Stable(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Poisson, Mean = 10)]
    public static partial int Poisson(ref Rng rng);

    [Sampler(nameof(Poisson))]
    public static partial void Poisson(ref Rng rng, Span<int> values);

    [Sampler(Distribution.Binomial, Trials = 100, P = 0.3)]
    public static partial int Binomial(ref Rng rng);

    [Sampler(nameof(Binomial))]
    public static partial void Binomial(ref Rng rng, Span<int> values);

    [Sampler(Distribution.Categorical, Weights = new double[]
    {
        1, 38, 75, 12, 49, 86, 23, 60, 97, 34, 71, 8, 45, 82, 19, 56, 93, 30, 67, 4, 41, 78, 15, 52, 89,
        26, 63, 100, 37, 74, 11, 48, 85, 22, 59, 96, 33, 70, 7, 44, 81, 18, 55, 92, 29, 66, 3, 40, 77, 14,
        51, 88, 25, 62, 99, 36, 73, 10, 47, 84, 21, 58, 95, 32, 69, 6, 43, 80, 17, 54, 91, 28, 65, 2, 39,
        76, 13, 50, 87, 24, 61, 98, 35, 72, 9, 46, 83, 20, 57, 94, 31, 68, 5, 42, 79, 16, 53, 90, 27, 64,
    })]
    public static partial int Categorical(ref Rng rng);

    [Sampler(nameof(Categorical))]
    public static partial void Categorical(ref Rng rng, Span<int> values);

    [Sampler(Distribution.MultivariateNormal, Means = new[] { -1.0, 0.0, 2.0, 5.0 },
        Covariance = new[] { 4.0, 1.2, -1.0, 0.8, 1.2, 1.0, 0.3, -0.2, -1.0, 0.3, 2.25, -0.9, 0.8, -0.2, -0.9, 1.5 })]
    public static partial (double, double, double, double) Vector(ref Rng rng);

    [Sampler(nameof(Vector))]
    public static partial void Vector(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Normal)]
    public static partial double AnyNormal(ref Rng rng, double mean, double stdDev);

    [Sampler(Distribution.Exponential)]
    public static partial double AnyExponential(ref Rng rng, double rate);

    [Sampler(Distribution.Gamma)]
    public static partial double AnyGamma(ref Rng rng, double shape);

    [Sampler(Distribution.Beta)]
    public static partial double AnyBeta(ref Rng rng, double alpha, double beta);

    [Sampler(Distribution.VonMises)]
    public static partial double AnyVonMises(ref Rng rng, double kappa);

    [Sampler(Distribution.Stable)]
    public static partial double AnyStable(ref Rng rng, double alpha, double beta);

    [Sampler(Distribution.Poisson)]
    public static partial int AnyPoisson(ref Rng rng, double mean);

    [Sampler(Distribution.Binomial)]
    public static partial int AnyBinomial(ref Rng rng, int trials, double p);

    [Sampler(Distribution.Categorical)]
    public static partial int AnyCategorical(ref Rng rng, WeightTable weights);

    [Sampler(Distribution.Gamma)]
    public static partial void AnyGamma(ref Rng rng, double shape, Span<double> values);

    [Sampler(Distribution.MultivariateNormal)]
    public static partial Vector4 AnyVector(ref Rng rng, CovarianceFactor covariance);
}
