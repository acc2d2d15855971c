using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class TPoissonLaw : Law
{
    public override LawPage Page => new(
        "Counts that depend on each other through their means. Of is usually a copula with marginals. Each count is a mixture of "
            + "Poisson laws, so its variance exceeds its mean.",
        "Of = nameof(Intensities), Rates = new[] { 10.0, 3.0 }",
        "One draw from Of, and then a Poisson count for each component.",
        "Knudson, Kozubowski, Panorska and Schissler (2021), A flexible multivariate model "
            + "for high-dimensional correlated count data")
    {
        Formula =
        [
            "X[i] is Poisson with mean Rates[i]·Y[i], and given Y the counts are independent",
            "Y is a draw from Of",
        ],
        ExampleMembers =
        [
            "[Sampler(Distribution.Exponential)] public static partial double Intensity(ref Rng rng);",
            "[Sampler(Distribution.GaussianCopula, Correlation = 0.7, "
                + "Marginals = new[] { nameof(Intensity), nameof(Intensity) })] "
                + "public static partial (double, double) Intensities(ref Rng rng);",
        ],
    };

    public override Parameter[] Parameters =>
    [
        Parameter.Sampler(Key.Of, "a sampler of vectors whose components are never negative"),
        Parameter.List(Key.Rates, Domain.NonNegative),
    ];

    public override Outcome Describe(Arguments given)
    {
        Described of = given.Parts(Key.Of)[0];
        if (of.Outcome is not RandomVector intensities)
        {
            throw given.Refusal(Rules.UnsuitablePart, Key.Of, $"'{of.Name}' draws numbers, but must draw vectors");
        }

        Value least = intensities.Support.Low;
        given.Require(least >= 0, Key.Of, $"The least value of '{of.Name}'", least, "at least 0", Rules.UnsuitablePart);
        Series rates = given.List(Key.Rates)!;
        given.RequireLength(Key.Rates, rates.Length, intensities.Dimension, Dimensions.OneForEach(intensities.Dimension));

        Value n = intensities.Dimension.IsConstant ? intensities.Dimension : given.Settle(rates.Length, Key.Rates);
        Series Draw()
        {
            Series x = intensities.Draw();
            return Series.Generate(
                n, i => Counts.DrawPoisson(Name("mean", Select(rates[i] > 0, rates[i] * x[i], 0.0)), given.Target));
        }

        return new RandomVector(n, Draw, Interval.HalfLine) { IsWhole = true };
    }
}
