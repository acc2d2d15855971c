using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Continuous.GammaBased;

internal sealed class ChiLaw : Law
{
    public override LawPage Page => new(
        "The square root of a chi-squared variate.",
        "DegreesOfFreedom = 3",
        "A ziggurat for constant parameters, squared if the density is unbounded or its tail is very heavy. Otherwise the root "
            + "of a gamma variate.",
        "Johnson, Kotz and Balakrishnan (1994), Continuous Univariate Distributions")
    {
        Formula =
        [
            "f(x) = x^(n - 1)·exp(-x²/2)/(2^(n/2 - 1)·Γ(n/2)), for x > 0",
            "n = DegreesOfFreedom",
        ],
        Limits = "Below 0.028 degrees of freedom, more than one value in 10^9 underflows to 0.",
        SciPy = "chi(DegreesOfFreedom, Location, Scale)",
        MathNet = "Chi(DegreesOfFreedom), for Location = 0 and Scale = 1. Its sampler in version 5.0 cuts "
            + "DegreesOfFreedom to an integer",
    };

    public override Parameter[] Parameters => [new(Key.DegreesOfFreedom, Domain.Positive), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) =>
        new GeneralizedGammaFamily(Name("shape", 0.5 * given[Key.DegreesOfFreedom])).Root(2.0, given, logUnit: Log(0.5))
            .Located(given);

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(new GeneralizedGammaFamily(0.5 * given[Key.DegreesOfFreedom]).Functions(2.0, Magnitude.Of(0.5))
            .Located(given));
}
