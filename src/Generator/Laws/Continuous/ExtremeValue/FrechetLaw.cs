using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.ExtremeValue;

internal sealed class FrechetLaw : Law
{
    public override LawPage Page => new(
        "The limiting law of the greatest of many values with a power tail. It is the reciprocal of a Weibull variate.",
        "Shape = 3",
        "A ziggurat for constant parameters, squared if the density is unbounded or its tail is very heavy. Otherwise a power "
            + "of an exponential.",
        "Gumbel (1958), Statistics of Extremes")
    {
        Formula = ["f(x) = Shape·x^(-Shape - 1)·exp(-x^(-Shape)), for x > 0"],
        Limits = "Below Shape 0.03, more than one value in 10^9 overflows to infinity.",
        SciPy = "invweibull(Shape, Location, Scale)",
    };

    public override Parameter[] Parameters => [new(Key.Shape, Domain.Positive), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) =>
        GeneralizedGammaFamily.Exponential.Root(-given[Key.Shape], given).Located(given);

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(GeneralizedGammaFamily.Exponential.Functions(-given[Key.Shape]).Located(given));
}
