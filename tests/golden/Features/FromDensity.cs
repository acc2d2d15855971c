public static partial class Program
{
    [Sampler(Distribution.FromDensity, Density = nameof(PlanckFormula), Min = 0)]
    private static partial double OwnPhoton(ref Rng rng);

    [Sampler(nameof(OwnPhoton))]
    private static partial void OwnPhotons(ref Rng rng, Span<double> values);

    [Sampler(nameof(OwnPhoton), Method = SamplerMethod.Quantile)]
    private static partial void OwnInverted(ref Rng rng, Span<double> values);

    [Sampler(nameof(OwnPhoton))]
    private static partial void OwnBelow(ref Rng rng, double max, Span<double> values);

    [Sampler(Distribution.FromDensity, LogDensity = nameof(WellFormula))]
    private static partial void OwnWells(ref Rng rng, Span<double> values);

    [Sampler(Distribution.FromDensity, Density = nameof(GapFormula), Min = 0, Max = 9)]
    private static partial void OwnGaps(ref Rng rng, Span<double> values);

    [Sampler(Distribution.FromDensity, Density = nameof(ZetaFormula), Min = 1)]
    private static partial void OwnCounts(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Weibull, Shape = 1.5)]
    private static partial double OwnLife(ref Rng rng);

    [Sampler(Distribution.FromDensity, Density = nameof(LengthFormula), Of = nameof(OwnLife))]
    private static partial void OwnBiased(ref Rng rng, Span<double> values);

    private static double PlanckFormula(double x) => x * x * x / (Math.Exp(x) - 1);

    private static double WellFormula(double x) => x + 3 * x * x - Math.Pow(x, 4);

    private static double GapFormula(double x) => x > 1.1 && x < 2 ? 0 : (x - Math.Sin(x)) / Math.Pow(x, 3.5);

    private static double ZetaFormula(long k) => 1.0 / (k * k);

    private static double LengthFormula(double x) => x;

    private static void PrintFromDensity()
    {
        Sampler<double> created = DensitySampler.Create(x => 1 / (1 + x * x * x * x), -1, double.PositiveInfinity, 2);
        Print("FromDensity singly", 1, (ref Rng rng, Span<double> values) =>
        {
            foreach (ref double value in values)
            {
                value = OwnPhoton(ref rng);
            }
        });
        Print("FromDensity fill", 1, OwnPhotons);
        Print("FromDensity by quantile", 1, OwnInverted);
        Print("FromDensity truncated", 1, (ref Rng rng, Span<double> values) => OwnBelow(ref rng, 0.5, values));
        Print("FromDensity two modes", 1, OwnWells);
        Print("FromDensity pole and gap", 1, OwnGaps);
        Print("FromDensity discrete", 1, OwnCounts);
        Print("FromDensity weighted", 1, OwnBiased);
        Print("FromDensity at run time", 1, created.Fill);
    }
}
