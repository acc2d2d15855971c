using System.Numerics;

namespace SamplerGen.Benchmarks.Core;

/// <summary>Single precision, and a parameter for each element, beside what a user would do without them.</summary>
internal static partial class BulkForms
{
    /// <summary>
    /// The ways. The usual one is a Fill in doubles, or a loop of single draws where each has its own parameters.
    /// </summary>
    public const string Bulk = "bulk", Usual = "usual";

    public const string
        Uniform = "Uniform",
        Bernoulli = "Bernoulli at 0.3, as `int`",
        Normal = "Normal",
        Exponential = "Exponential",
        LogNormal = "LogNormal, sigma 0.5",
        Weibull = "Weibull, shape 1.5",
        Gamma = "Gamma, shape 2.5",
        Beta = "Beta, shapes 2 and 5",
        SmallGamma = "Gamma, shape 0.2",
        Sphere = "OnSphere, as `Vector3`",
        EachPoisson = "Poisson, means from 1 to 50",
        EachGamma = "Gamma, shapes from 0.5 to 10",
        EachBinomial = "Binomial, 10 to 200 trials at 0.05 to 0.95",
        EachNormal = "Normal, from -2 to 2 up to a bound 0.5 to 3 higher";

    public static readonly double[] Means = Spread(1, 50);

    private const int Count = Entries.Count;

    private static readonly double[] Shapes = Spread(0.5, 10), Chances = Spread(0.05, 0.95), Lows = Spread(-2, 2);
    private static readonly double[] Highs = [.. Lows.Zip(Spread(0.5, 3), (low, width) => low + width)],
        Reals = new double[Count];
    private static readonly int[] Trials = [.. Spread(10, 201).Select(trials => (int)trials)], Integers = new int[Count];
    private static readonly float[] Floats = new float[Count];
    private static readonly Vector3[] Directions = new Vector3[Count];
    private static Rng shared = new(1);

    public static Entry[] SinglePrecision =>
    [
        .. Both(Uniform, () => SingleUniform(ref shared, Floats), () => DoubleUniform(ref shared, Floats)),
        .. Both(Bernoulli, () => SingleBernoulli(ref shared, Integers), () => DoubleBernoulli(ref shared, Integers)),
        .. Both(Normal, () => SingleNormal(ref shared, Floats), () => DoubleNormal(ref shared, Floats)),
        .. Both(Exponential, () => SingleExponential(ref shared, Floats), () => DoubleExponential(ref shared, Floats)),
        .. Both(LogNormal, () => SingleLogNormal(ref shared, Floats), () => DoubleLogNormal(ref shared, Floats)),
        .. Both(Weibull, () => SingleWeibull(ref shared, Floats), () => DoubleWeibull(ref shared, Floats)),
        .. Both(Gamma, () => SingleGamma(ref shared, Floats), () => DoubleGamma(ref shared, Floats)),
        .. Both(Beta, () => SingleBeta(ref shared, Floats), () => DoubleBeta(ref shared, Floats)),
        .. Both(SmallGamma, () => SingleSmallGamma(ref shared, Floats), () => DoubleSmallGamma(ref shared, Floats)),
        .. Both(Sphere, () => SingleSphere(ref shared, Directions), () => DoubleSphere(ref shared, Directions)),
    ];

    public static Entry[] ForEachElement =>
    [
        .. Both(EachPoisson, () => Counts(ref shared, Means, Integers), () => Loop(Integers, i => Counts(ref shared, Means[i]))),
        .. Both(EachGamma, () => Gammas(ref shared, Shapes, Reals), () => Loop(Reals, i => Gammas(ref shared, Shapes[i]))),
        .. Both(
            EachBinomial,
            () => Hits(ref shared, Trials, Chances, Integers),
            () => Loop(Integers, i => Hits(ref shared, Trials[i], Chances[i]))),
        .. Both(
            EachNormal,
            () => Bounded(ref shared, Lows, Highs, Reals),
            () => Loop(Reals, i => Bounded(ref shared, Lows[i], Highs[i]))),
    ];

    private static Entry[] Both(string law, Action bulk, Action usual) => [new(law, Bulk, bulk), new(law, Usual, usual)];

    private static double[] Spread(double low, double high)
    {
        var random = new Random((int)(100 * high));
        return [.. Enumerable.Range(0, Count).Select(_ => low + (high - low) * random.NextDouble())];
    }

    // The delegate's call is little beside a draw with its set-up.
    private static void Loop<T>(T[] values, Func<int, T> draw)
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = draw(i);
        }
    }

    [Sampler(Distribution.Uniform)]
    private static partial void DoubleUniform(ref Rng rng, Span<float> values);

    [Sampler(nameof(DoubleUniform), Accuracy = Accuracy.SinglePrecision)]
    private static partial void SingleUniform(ref Rng rng, Span<float> values);

    [Sampler(Distribution.Bernoulli, P = 0.3)]
    private static partial void DoubleBernoulli(ref Rng rng, Span<int> values);

    [Sampler(nameof(DoubleBernoulli), Accuracy = Accuracy.SinglePrecision)]
    private static partial void SingleBernoulli(ref Rng rng, Span<int> values);

    [Sampler(Distribution.Normal)]
    private static partial void DoubleNormal(ref Rng rng, Span<float> values);

    [Sampler(nameof(DoubleNormal), Accuracy = Accuracy.SinglePrecision)]
    private static partial void SingleNormal(ref Rng rng, Span<float> values);

    [Sampler(Distribution.Exponential)]
    private static partial void DoubleExponential(ref Rng rng, Span<float> values);

    [Sampler(nameof(DoubleExponential), Accuracy = Accuracy.SinglePrecision)]
    private static partial void SingleExponential(ref Rng rng, Span<float> values);

    [Sampler(Distribution.LogNormal, Mu = 0, Sigma = 0.5)]
    private static partial void DoubleLogNormal(ref Rng rng, Span<float> values);

    [Sampler(nameof(DoubleLogNormal), Accuracy = Accuracy.SinglePrecision)]
    private static partial void SingleLogNormal(ref Rng rng, Span<float> values);

    [Sampler(Distribution.Weibull, Shape = 1.5)]
    private static partial void DoubleWeibull(ref Rng rng, Span<float> values);

    [Sampler(nameof(DoubleWeibull), Accuracy = Accuracy.SinglePrecision)]
    private static partial void SingleWeibull(ref Rng rng, Span<float> values);

    [Sampler(Distribution.Gamma, Shape = 2.5)]
    private static partial void DoubleGamma(ref Rng rng, Span<float> values);

    [Sampler(nameof(DoubleGamma), Accuracy = Accuracy.SinglePrecision)]
    private static partial void SingleGamma(ref Rng rng, Span<float> values);

    [Sampler(Distribution.Beta, Alpha = 2, Beta = 5)]
    private static partial void DoubleBeta(ref Rng rng, Span<float> values);

    [Sampler(nameof(DoubleBeta), Accuracy = Accuracy.SinglePrecision)]
    private static partial void SingleBeta(ref Rng rng, Span<float> values);

    [Sampler(Distribution.Gamma, Shape = 0.2)]
    private static partial void DoubleSmallGamma(ref Rng rng, Span<float> values);

    [Sampler(nameof(DoubleSmallGamma), Accuracy = Accuracy.SinglePrecision)]
    private static partial void SingleSmallGamma(ref Rng rng, Span<float> values);

    [Sampler(Distribution.OnSphere)]
    private static partial void DoubleSphere(ref Rng rng, Span<Vector3> values);

    [Sampler(nameof(DoubleSphere), Accuracy = Accuracy.SinglePrecision)]
    private static partial void SingleSphere(ref Rng rng, Span<Vector3> values);

    [Sampler(Distribution.Poisson)]
    private static partial int Counts(ref Rng rng, double mean);

    [Sampler(Distribution.Poisson)]
    private static partial void Counts(ref Rng rng, ReadOnlySpan<double> mean, Span<int> values);

    [Sampler(Distribution.Gamma)]
    private static partial double Gammas(ref Rng rng, double shape);

    [Sampler(Distribution.Gamma)]
    private static partial void Gammas(ref Rng rng, ReadOnlySpan<double> shape, Span<double> values);

    [Sampler(Distribution.Binomial)]
    private static partial int Hits(ref Rng rng, int trials, double p);

    [Sampler(Distribution.Binomial)]
    private static partial void Hits(ref Rng rng, ReadOnlySpan<int> trials, ReadOnlySpan<double> p, Span<int> values);

    [Sampler(Distribution.Normal)]
    private static partial double Bounded(ref Rng rng, double min, double max);

    [Sampler(Distribution.Normal)]
    private static partial void Bounded(ref Rng rng, ReadOnlySpan<double> min, ReadOnlySpan<double> max, Span<double> values);
}
