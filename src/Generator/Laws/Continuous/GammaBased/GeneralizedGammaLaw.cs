using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.GammaBased;

internal sealed class GeneralizedGammaLaw : Law
{
    public override LawPage Page => new(
        "Stacy's law: a gamma variate of that Shape, raised to the power 1/Exponent.",
        "Shape = 2, Exponent = 1.5",
        "A ziggurat for constant parameters, squared if the density is unbounded or its tail is very heavy. Otherwise a power "
            + "of a gamma variate, through its logarithm below Shape 0.1.",
        "Stacy (1962), A generalization of the gamma distribution")
    {
        Formula = ["f(x) = |Exponent|·x^(Shape·Exponent - 1)·exp(-x^Exponent)/Γ(Shape), for x > 0"],
        Limits = "Where Shape·|Exponent| is below 0.03, more than one value in 10^9 underflows to 0 or overflows to infinity.",
        SciPy = "gengamma(Shape, Exponent, Location, Scale)",
    };

    public override Parameter[] Parameters =>
        [new(Key.Shape, Domain.Positive), PowerFamily.Exponent(Key.Exponent), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) =>
        new GeneralizedGammaFamily(given[Key.Shape]).Root(PowerFamily.ReadExponent(given, Key.Exponent), given).Located(given);

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(new GeneralizedGammaFamily(given[Key.Shape]).Functions(given[Key.Exponent]).Located(given));
}
