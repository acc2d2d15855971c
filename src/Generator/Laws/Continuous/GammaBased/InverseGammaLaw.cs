using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.GammaBased;

internal sealed class InverseGammaLaw : Law
{
    public override LawPage Page => new(
        "The reciprocal of a gamma variate of that Shape.",
        "Shape = 3",
        "A ziggurat for constant parameters, squared if the density is unbounded or its tail is very heavy. Otherwise the "
            + "reciprocal of a gamma variate.",
        "Johnson, Kotz and Balakrishnan (1994), Continuous Univariate Distributions")
    {
        Formula = ["f(x) = x^(-Shape - 1)·exp(-1/x)/Γ(Shape), for x > 0"],
        Limits = "Below Shape 0.03, more than one value in 10^9 overflows to infinity.",
        SciPy = "invgamma(Shape, Location, Scale)",
        MathNet = "InverseGamma(Shape, Scale)",
    };

    public override Parameter[] Parameters => [new(Key.Shape, Domain.Positive), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) =>
        new GeneralizedGammaFamily(given[Key.Shape]).Root(-1.0, given).Located(given);

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(new GeneralizedGammaFamily(given[Key.Shape]).Functions(-1.0).Located(given));
}
