using static SamplerGen.Accuracy;

namespace SamplerGen.Exact.Tests;

internal enum Loot
{
    Copper = 10,
    Silver = 20,
    Gold = 5,
}

/// <summary>Error-bounded samplers as users declare them.</summary>
internal static partial class Declared
{
    [Sampler(Distribution.Bernoulli, P = 0.1, Accuracy = ErrorBounded)]
    public static partial bool Tenth(BitSource bits);

    [Sampler(nameof(Tenth))]
    public static partial bool Tenth(ref Rng rng);

    [Sampler(Distribution.Bernoulli, Accuracy = ErrorBounded)]
    public static partial bool Coin(BitSource bits, Ratio p);

    [Sampler(Distribution.Bernoulli, Accuracy = ErrorBounded)]
    public static partial bool RoundedCoin(BitSource bits, double p);

    [Sampler(Distribution.UniformInteger, Min = 1, Max = 6, Accuracy = ErrorBounded, Method = SamplerMethod.FastDiceRoller)]
    public static partial int Die(BitSource bits);

    [Sampler(Distribution.UniformInteger, Min = 1, Max = 6, Accuracy = ErrorBounded)]
    public static partial int DieOf(ref Rng rng);

    [Sampler(nameof(DieOf))]
    public static partial int DieFromRandom(Random random);

    [Sampler(nameof(DieOf))]
    public static partial int DieFromAny<TSource>(ref TSource source)
        where TSource : IRandomSource;

    [Sampler(nameof(DieOf))]
    public static partial void Dice(IRandomSource source, Span<int> values);

    [Sampler(nameof(DieOf))]
    public static partial int DieFromThread();

    [Sampler(Distribution.Categorical, Weights = new[] { 0.1, 1.0 / 3, 1.5 }, Accuracy = ErrorBounded)]
    public static partial int Choice(BitSource bits);

    [Sampler(nameof(Choice), Method = SamplerMethod.KnuthYao)]
    public static partial int KnuthYao(BitSource bits);

    [Sampler(nameof(Choice), Method = SamplerMethod.HanHoshi)]
    public static partial int HanHoshi(BitSource bits);

    [Sampler(nameof(Choice), Method = SamplerMethod.TableFree)]
    public static partial int TableFree(BitSource bits);

    [Sampler(nameof(Choice))]
    public static partial Loot Drop(ref Rng rng);

    [Sampler(Distribution.Categorical, Accuracy = ErrorBounded)]
    public static partial int OfFractions(BitSource bits, ReadOnlySpan<Ratio> weights);

    [Sampler(Distribution.Categorical, Accuracy = ErrorBounded, Method = SamplerMethod.KnuthYao)]
    public static partial Loot OfLongs(BitSource bits, long[] weights);

    [Sampler(Distribution.Categorical, Accuracy = ErrorBounded)]
    public static partial int OfTable(BitSource bits, WeightTable weights);

    [Sampler(nameof(OfTable), Method = SamplerMethod.HanHoshi)]
    public static partial int HanHoshiOfTable(BitSource bits, WeightTable weights);

    [Sampler(Distribution.Binomial, Trials = 3, Accuracy = ErrorBounded)]
    public static partial Ratio Binomial(BitSource bits, Ratio p);

    [Sampler(Distribution.Uniform, Accuracy = ErrorBounded)]
    public static partial Ratio Uniform(BitSource bits, Ratio min, Ratio max, int precision);

    [Sampler(Distribution.Uniform, Min = 1, Max = 3, Accuracy = ErrorBounded)]
    public static partial double UniformDouble(BitSource bits);

    [Sampler(nameof(UniformDouble))]
    public static partial float UniformSingle(BitSource bits);

    [Sampler(Distribution.Normal, Mean = 0.1, StdDev = 3, Accuracy = ErrorBounded, Precision = 200)]
    public static partial Ratio Normal(BitSource bits);

    [Sampler(nameof(Normal))]
    public static partial double NormalDouble(BitSource bits);

    [Sampler(nameof(Normal))]
    public static partial float NormalSingle(BitSource bits);

    [Sampler(nameof(Normal))]
    public static partial void FillNormal(BitSource bits, Span<Ratio> values);

    [Sampler(Distribution.Exponential, Accuracy = ErrorBounded, Precision = 200)]
    public static partial Ratio Exponential(BitSource bits, Ratio rate);

    [Sampler(Distribution.Beta, Beta = 1.5, Accuracy = ErrorBounded, Precision = 200)]
    public static partial Ratio Beta(BitSource bits, Ratio alpha);

    [Sampler(Distribution.Laplace, Accuracy = ErrorBounded, Precision = 200)]
    public static partial Ratio Laplace(BitSource bits, Ratio location, long scale);

    [Sampler(Distribution.Logistic, Scale = 1000, Accuracy = ErrorBounded, Precision = 200)]
    public static partial Ratio Logistic(BitSource bits);

    [Sampler(Distribution.Power, Accuracy = ErrorBounded, Precision = 200)]
    public static partial Ratio Power(BitSource bits, Ratio shape);

    [Sampler(Distribution.Geometric, Accuracy = ErrorBounded)]
    public static partial Ratio Geometric(BitSource bits, Ratio p);

    [Sampler(Distribution.Geometric, P = 1e-30, Accuracy = ErrorBounded)]
    public static partial double RareSuccess(BitSource bits);

    [Sampler(Distribution.DiscreteGaussian, Accuracy = ErrorBounded)]
    public static partial long Noisy(BitSource bits, long mu, Ratio sigma);

    [Sampler(Distribution.DiscreteLaplace, Accuracy = ErrorBounded)]
    public static partial int Noise(BitSource bits, Ratio scale);
}
