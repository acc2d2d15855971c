public static partial class Program
{
    [Sampler(Distribution.Gamma)]
    private static partial void FillGammaByDeciles(ref Rng rng, double p10, double p90, Span<double> values);

    [Sampler(Distribution.Weibull, Location = 2)]
    private static partial void FillWeibullByMoments(ref Rng rng, double mean, double stdDev, Span<double> values);

    [Sampler(Distribution.LogNormal, Mean = 180, StdDev = 120, Location = 20, Max = 600)]
    private static partial void FillLogNormalByMoments(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Poisson, Mean = 3, Location = -2, Min = 0)]
    private static partial void FillShiftedPoisson(ref Rng rng, Span<double> values);

    [Sampler(Distribution.UniformInteger, Min = 1, Max = 6)]
    private static partial int CountedDie(ref Rng rng);

    [Sampler(Distribution.StoppedSum, Of = nameof(CountedDie), Count = 3)]
    private static partial void FillCountedSum(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Maximum, Of = nameof(CountedDie))]
    private static partial void FillCountedMaximum(ref Rng rng, int count, Span<double> values);

    [Sampler(Distribution.MultivariateNormal)]
    private static partial void FillFromFactor(ref Rng rng, CovarianceFactor covariance, Span<double> values);

    private static void PrintParameters()
    {
        Print("Parameters gamma by deciles", 1, (ref Rng rng, Span<double> all) => FillGammaByDeciles(ref rng, 60, 330, all));
        Print("Parameters Weibull by moments", 1, (ref Rng rng, Span<double> all) => FillWeibullByMoments(ref rng, 10, 3, all));
        Print("Parameters log-normal by moments", 1, FillLogNormalByMoments);
        Print("Parameters shifted Poisson", 1, FillShiftedPoisson);
        Print("Parameters counted sum", 1, FillCountedSum);
        Print("Parameters counted maximum", 1, (ref Rng rng, Span<double> all) => FillCountedMaximum(ref rng, 2, all));

        CovarianceFactor nearest = CovarianceFactor.Nearest(new[] { 4, 1.9, 0.1, 1.9, 1, 2.8, 0.1, 2.8, 9 }, out _);
        CovarianceFactor inverse = CovarianceFactor.FromPrecision(new[] { 2, -0.9, 0, -0.9, 2, -0.7, 0, -0.7, 3 });
        Print("Parameters nearest covariance", 3, (ref Rng rng, Span<double> all) => FillFromFactor(ref rng, nearest, all));
        Print("Parameters precision", 3, (ref Rng rng, Span<double> all) => FillFromFactor(ref rng, inverse, all));
        Print("Parameters partial numbers", 1, (ref Rng rng, Span<double> all) =>
        {
            var bits = new BitSource(new Rng(rng.NextUInt64()));
            for (int i = 0; i < all.Length; i++)
            {
                var x = i % 2 == 0
                    ? SamplerGen.Exact.PartialUniform.Normal(bits)
                    : SamplerGen.Exact.PartialUniform.Exponential(bits);
                all[i] = x.ToRatio(20).ToDouble();
            }
        });
    }
}
