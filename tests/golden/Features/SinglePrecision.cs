public static partial class Program
{
    private const Accuracy InSingles = Accuracy.SinglePrecision;

    [Sampler(Distribution.Normal, Accuracy = InSingles)]
    private static partial float SingleNormal(ref Rng rng, float mean, double stdDev);

    [Sampler(nameof(SingleNormal))]
    private static partial void FillSingleNormal(ref Rng rng, ReadOnlySpan<float> mean, double stdDev, Span<float> values);

    [Sampler(Distribution.Uniform, Min = -0.3, Max = 7, Accuracy = InSingles)]
    private static partial void FillSingleUniform(ref Rng rng, Span<float> values);

    [Sampler(Distribution.Gamma, Shape = 0.2, Accuracy = InSingles)]
    private static partial void FillSingleGamma(ref Rng rng, Span<float> values);

    [Sampler(Distribution.Gamma, Shape = 0.02, Accuracy = InSingles)]
    private static partial void FillSingleSteep(ref Rng rng, Span<float> values);

    [Sampler(Distribution.SkewNormal, Alpha = 3, Accuracy = InSingles)]
    private static partial void FillSingleSkewed(ref Rng rng, Span<float> values);

    [Sampler(
        Distribution.PiecewiseConstant, Points = new[] { 0.0, 1, 3, 7 }, Weights = new[] { 1.0, 0, 2 }, Accuracy = InSingles)]
    private static partial void FillSingleGap(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Bernoulli, P = 0.3, Accuracy = InSingles)]
    private static partial void FillSingleCoins(ref Rng rng, Span<bool> values);

    [Sampler(Distribution.Poisson, Mean = 4, Accuracy = InSingles)]
    private static partial void FillSinglePoisson(ref Rng rng, Span<int> values);

    [Sampler(Distribution.UniformInteger, Min = -5, Max = 1000000, Accuracy = InSingles)]
    private static partial void FillSingleIntegers(ref Rng rng, Span<long> values);

    [Sampler(Distribution.Zeta, Exponent = 1.5, Accuracy = InSingles)]
    private static partial void FillSingleZeta(ref Rng rng, Span<int> values);

    [Sampler(Distribution.InBall, Dimension = 3, InnerRadius = 0.2, Radius = 0.7, Accuracy = InSingles)]
    private static partial void FillSingleShell(ref Rng rng, Span<double> values);

    [Sampler(Distribution.OnSphere, Dimension = 5, Accuracy = InSingles)]
    private static partial void FillSingleSphere(ref Rng rng, Span<double> values);

    [Sampler(Distribution.InCone, Means = new[] { 1.0, 2, -3 }, Accuracy = InSingles)]
    private static partial void FillSingleCone(ref Rng rng, float angle, Span<double> values);

    [Sampler(Distribution.MultivariateNormal, Covariance = new[] { 1, 0.6, 0.6, 2 }, Accuracy = InSingles)]
    private static partial void FillSinglePairs(ref Rng rng, Span<double> values);

    private static void PrintSinglePrecision()
    {
        Print("SinglePrecision normal", 1,
            (ref Rng rng, Span<double> values) => { foreach (ref double x in values) x = SingleNormal(ref rng, 0.1f, 0.7); },
            Through((ref Rng rng, Span<float> all) => { all.Fill(0.1f); FillSingleNormal(ref rng, all, 0.7, all); }, x => x));
        Print("SinglePrecision uniform", 1, Through<float>(FillSingleUniform, x => x));
        Print("SinglePrecision gamma", 1, Through<float>(FillSingleGamma, x => x), Through<float>(FillSingleSteep, x => x));
        Print("SinglePrecision skewed", 1, Through<float>(FillSingleSkewed, x => x));
        Print("SinglePrecision gap", 1, FillSingleGap);
        Print("SinglePrecision coin", 1, Through<bool>(FillSingleCoins, coin => coin ? 1 : 0));
        Print("SinglePrecision counts", 1,
            Through<int>(FillSinglePoisson, k => k), Through<long>(FillSingleIntegers, k => k),
            Through<int>(FillSingleZeta, k => k));
        Print("SinglePrecision shell", 3, FillSingleShell);
        Print("SinglePrecision sphere", 5, FillSingleSphere);
        Print("SinglePrecision cone", 3, (ref Rng rng, Span<double> values) => FillSingleCone(ref rng, 0.4f, values));
        Print("SinglePrecision pairs", 2, FillSinglePairs);
    }
}
