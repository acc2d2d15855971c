public static partial class Program
{
    [Sampler(Distribution.Gamma)] private static partial Sampler<double> GammaObject(double shape, double scale);
    [Sampler(Distribution.Poisson)] private static partial Sampler<double> PoissonObject(double mean);
    [Sampler(Distribution.Binomial)] private static partial Sampler<double> BinomialObject(long trials, double p, long location);
    [Sampler(Distribution.Categorical)] private static partial Sampler<double> CategoricalObject(double[] weights);
    [Sampler(Distribution.PiecewiseLinear)] private static partial Sampler<double> RampObject(double[] points, double[] weights);

    [Sampler(Distribution.Mixture)]
    private static partial Sampler<double> MixtureObject(Sampler<double>[] components, double[] weights);

    [Sampler(Distribution.StoppedSum)]
    private static partial Sampler<double> SumObject(Sampler<double> of, Sampler<double> number);

    [SamplerParser(Distribution.LogNormal)] private static partial Sampler<double> ParseObject(string text);

    [Sampler(Distribution.GaussianCopula, Correlation = 0.5)]
    private static partial void FillWithMarginals(ref Rng rng, Sampler<double>[] marginals, Span<double> values);

    private static void PrintObjects()
    {
        Sampler<double> gamma = GammaObject(2.5, 3), poisson = PoissonObject(4.5);
        Sampler<double>[] parts = { gamma, poisson };
        PrintObject("gamma", gamma);
        PrintObject("poisson", poisson);
        PrintObject("poisson widest table", PoissonObject(6e6));
        PrintObject("poisson without table", PoissonObject(2e7));
        PrintObject("shifted binomial", BinomialObject(100, 0.7, -3));
        PrintObject("categorical", CategoricalObject(new[] { 3.0, 0, 1.5, 7, 2 }));
        PrintObject("piecewise", RampObject(new[] { 0.0, 1, 4 }, new[] { 1.0, 3, 0 }));
        PrintObject("mixture", MixtureObject(parts, new[] { 1.0, 2 }));
        PrintObject("sum", SumObject(gamma, poisson));
        PrintObject("parsed", ParseObject("LogNormal(Mean = 180, StdDev = 120)"));
        PrintObject("parsed with bounds", ParseObject("LogNormal(Mu = 1, Sigma = 0.5, Max = 3)"));
        Print("Objects marginals", 2, (ref Rng rng, Span<double> values) => FillWithMarginals(ref rng, parts, values));
    }

    private static void PrintObject(string name, Sampler<double> law) => Print(
        "Objects " + name,
        1,
        (ref Rng rng, Span<double> values) =>
        {
            foreach (ref double value in values)
            {
                value = law.Sample(ref rng);
            }
        },
        law.Fill);
}
