public static partial class Program
{
    [Sampler(Distribution.Poisson)]
    private static partial void EachPoisson(ref Rng rng, ReadOnlySpan<double> mean, Span<double> values);

    [Sampler(Distribution.Binomial)]
    private static partial void EachBinomial(ref Rng rng, int[] trials, float[] p, Span<short> values);

    [Sampler(Distribution.Bernoulli)]
    private static partial void EachBernoulli(ref Rng rng, double[] p, Span<bool> values);

    [Sampler(Distribution.Gamma)]
    private static partial void EachGamma(ref Rng rng, double[] shape, double scale, Span<double> values);

    [Sampler(Distribution.Beta)]
    private static partial void EachBeta(ref Rng rng, double[] alpha, double[] beta, Span<double> values);

    [Sampler(Distribution.Normal)]
    private static partial void EachNormal(ref Rng rng, double[] mean, double[] stdDev, Span<float> values);

    [Sampler(Distribution.Normal)]
    private static partial void EachRange(ref Rng rng, double[] min, double[] max, Span<double> values);

    [Sampler(Distribution.Normal, Min = 0)]
    private static partial void EachTail(ref Rng rng, double[] mean, Span<double> values);

    [Sampler(Distribution.LogNormal, Mu = 1)]
    private static partial void EachLogNormal(ref Rng rng, double[] sigma, Span<double> values);

    [Sampler(Distribution.Exponential)]
    private static partial void EachExponential(ref Rng rng, double[] rate, Span<double> values);

    [Sampler(Distribution.NegativeBinomial, P = 0.2)]
    private static partial void EachNegativeBinomial(ref Rng rng, double[] successes, Span<byte> values);

    [Sampler(Distribution.UniformInteger)]
    private static partial void EachDie(ref Rng rng, int[] max, Span<int> values);

    [Sampler(Distribution.InBall)]
    private static partial void EachDisc(ref Rng rng, double[] radius, Span<double> x, Span<double> y);

    /// <summary>Numbers that jump about a range, so that neighbours are drawn in different ways.</summary>
    private static double[] Scattered(int count, double least, double greatest, int step = 37)
    {
        var numbers = new double[count];
        for (int i = 0; i < count; i++) numbers[i] = least + (greatest - least) * (i * step % 101) / 100;
        return numbers;
    }

    private static int[] ScatteredIntegers(int count, int greatest) =>
        Array.ConvertAll(Scattered(count, 0, greatest), n => (int)n);

    private static void PrintSpans()
    {
        Print("Spans Poisson", 1, (ref Rng rng, Span<double> x) => EachPoisson(ref rng, Scattered(x.Length, 0, 60), x));
        Print("Spans Binomial", 1, Through(
            (ref Rng rng, Span<short> k) => EachBinomial(
                ref rng, ScatteredIntegers(k.Length, 300), Array.ConvertAll(Scattered(k.Length, 0, 1, 11), p => (float)p), k),
            k => k));
        Print("Spans Bernoulli", 1, Through(
            (ref Rng rng, Span<bool> x) => EachBernoulli(ref rng, Scattered(x.Length, 0, 1), x), x => x ? 1 : 0));
        Print("Spans Gamma", 1, (ref Rng rng, Span<double> x) => EachGamma(ref rng, Scattered(x.Length, 0.1, 5), 2, x));
        Print("Spans Beta", 1, (ref Rng rng, Span<double> x) =>
            EachBeta(ref rng, Scattered(x.Length, 0.01, 3), Scattered(x.Length, 0.5, 9, 11), x));
        Print("Spans Normal", 1, Through(
            (ref Rng rng, Span<float> x) => EachNormal(ref rng, Scattered(x.Length, -9, 9), Scattered(x.Length, 0, 2, 11), x),
            x => x));
        Print("Spans range", 1, (ref Rng rng, Span<double> x) =>
            EachRange(ref rng, Scattered(x.Length, -2, 1), Scattered(x.Length, 1, 4, 11), x));
        Print("Spans tail", 1, (ref Rng rng, Span<double> x) => EachTail(ref rng, Scattered(x.Length, -35, 15), x));
        Print("Spans LogNormal", 1, (ref Rng rng, Span<double> x) => EachLogNormal(ref rng, Scattered(x.Length, 0.1, 2), x));
        Print("Spans Exponential", 1, (ref Rng rng, Span<double> x) => EachExponential(ref rng, Scattered(x.Length, 1, 9), x));
        Print("Spans NegativeBinomial", 1, Through(
            (ref Rng rng, Span<byte> k) => EachNegativeBinomial(ref rng, Scattered(k.Length, 0.5, 70), k), k => k));
        Print("Spans UniformInteger", 1, Through(
            (ref Rng rng, Span<int> k) => EachDie(ref rng, ScatteredIntegers(k.Length, 1000), k), k => k));
        Print("Spans components", 2, (ref Rng rng, Span<double> x) =>
            EachDisc(ref rng, Scattered(x.Length / 2, 1, 2), x.Slice(0, x.Length / 2), x.Slice(x.Length / 2)));
    }
}
