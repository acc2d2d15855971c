#pragma warning disable SMPL101 // Some of these are meant to pass the range of a float.

namespace SamplerGen.Samplers.Tests.SinglePrecision;

/// <summary>A sampler for each <see cref="Oracle"/>, by its name.</summary>
internal static partial class Laws
{
    private const Accuracy Single = Accuracy.SinglePrecision;

    [Sampler(Distribution.Normal, Accuracy = Single)]
    public static partial float Normal(ref Input input);

    [Sampler(Distribution.Normal, Mean = 1000000.3, StdDev = 2, Accuracy = Single)]
    public static partial float FarNormal(ref Input input);

    [Sampler(Distribution.Normal, StdDev = 1e-36, Accuracy = Single)]
    public static partial float TinyNormal(ref Input input);

    [Sampler(Distribution.Normal, Min = 1, Max = 3, Accuracy = Single)]
    public static partial float CutNormal(ref Input input);

    [Sampler(Distribution.Exponential, Accuracy = Single)]
    public static partial float Exponential(ref Input input);

    [Sampler(Distribution.LogNormal, Accuracy = Single)]
    public static partial float LogNormal(ref Input input);

    [Sampler(Distribution.LogNormal, Sigma = 20, Accuracy = Single)]
    public static partial float WideLogNormal(ref Input input);

    [Sampler(Distribution.Weibull, Shape = 1.5, Accuracy = Single)]
    public static partial float Weibull(ref Input input);

    [Sampler(Distribution.Cauchy, Accuracy = Single)]
    public static partial float Cauchy(ref Input input);

    [Sampler(Distribution.Levy, Accuracy = Single)]
    public static partial float Levy(ref Input input);

    [Sampler(Distribution.Gamma, Shape = 2.5, Accuracy = Single)]
    public static partial float Gamma(ref Input input);

    [Sampler(Distribution.Gamma, Shape = 0.2, Accuracy = Single)]
    public static partial float SmallGamma(ref Input input);

    [Sampler(Distribution.Gamma, Shape = 0.02, Accuracy = Single)]
    public static partial float SteepGamma(ref Input input);

    [Sampler(Distribution.Beta, Alpha = 2, Beta = 5, Accuracy = Single)]
    public static partial float Beta(ref Input input);

    [Sampler(Distribution.Beta, Alpha = 0.5, Beta = 0.5, Accuracy = Single)]
    public static partial float Arcsine(ref Input input);

    [Sampler(Distribution.SkewNormal, Alpha = 1, Accuracy = Single)]
    public static partial float SkewNormal(ref Input input);

    [Sampler(Distribution.Uniform, Min = -1, Max = 3, Accuracy = Single)]
    public static partial float Uniform(ref Input input);

    [Sampler(Distribution.Uniform, Min = 1000.1, Max = 1000.7, Accuracy = Single)]
    public static partial float NarrowUniform(ref Input input);

    [Sampler(Distribution.Triangular, Min = 0, Mode = 3, Max = 10, Accuracy = Single)]
    public static partial float Triangular(ref Input input);

    [Sampler(
        Distribution.PiecewiseConstant, Points = new[] { 0, 1, 1.5, 4, 4.001, 7 },
        Weights = new[] { 3, 2e-5, 0, 2000, 5 / 2.999 },
        Accuracy = Single)]
    public static partial float Histogram(ref Input input);

    [Sampler(Distribution.Inflated, Of = nameof(Normal), P = 0.3, Accuracy = Single)]
    public static partial float Inflated(ref Input input);

    [Sampler(Distribution.Clamped, Of = nameof(Normal), Min = -1, Max = 1, Accuracy = Single)]
    public static partial float Clamped(ref Input input);

    [Sampler(Distribution.Geometric, P = 1e-6, Accuracy = Single)]
    public static partial int LongGeometric(ref Input input);

    [Sampler(Distribution.Geometric, P = 1e-12, Accuracy = Single)]
    public static partial long VastGeometric(ref Input input);

    [Sampler(Distribution.Zeta, Exponent = 2.5, Accuracy = Single)]
    public static partial int Zeta(ref Input input);

    [Sampler(Distribution.UniformInteger, Min = -5, Max = 1000000000, Accuracy = Single)]
    public static partial int WideInteger(ref Input input);

    [Sampler(Distribution.Bernoulli, P = 0.3, Accuracy = Single)]
    public static partial int Bernoulli(ref Input input);

    [Sampler(Distribution.UniformInteger, Min = 1, Max = 6, Accuracy = Single)]
    public static partial int Die(ref Input input);

    [Sampler(Distribution.Categorical, Weights = new[] { 3, 0, 15, 1e-7, 2 }, Accuracy = Single)]
    public static partial int Loot(ref Input input);

    [Sampler(Distribution.Categorical, Weights = new[] { 3, 0, 15, 1, 2, 0, 40, 1e-7, 9 }, Accuracy = Single)]
    public static partial int Categorical(ref Input input);

    [Sampler(Distribution.Poisson, Mean = 4, Accuracy = Single)]
    public static partial int Poisson(ref Input input);

    [Sampler(Distribution.Binomial, Trials = 100, P = 0.3, Accuracy = Single)]
    public static partial int Binomial(ref Input input);
}
