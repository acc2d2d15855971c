using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Natural;

namespace SamplerGen.Generator.Laws.Continuous.ExtremeValue;

internal sealed class WeibullLaw : Law
{
    public override LawPage Page => new(
        "A lifetime whose rate of failure falls with age for a Shape below 1, is constant at 1, and rises above 1.",
        "Shape = 1.5, Scale = 2",
        "A ziggurat for a constant Shape, squared if the density is unbounded. Otherwise a power of an exponential.",
        "Weibull (1951), A statistical distribution function of wide applicability")
    {
        Formula = ["f(x) = Shape·x^(Shape - 1)·exp(-x^Shape), for x > 0"],
        Limits = "Below Shape 0.028, more than one value in 10^9 underflows to 0. Above a Shape of about 20, the error of the "
            + "density and of the far tails may pass 1e-12.",
        SciPy = "weibull_min(Shape, Location, Scale)",
        MathNet = "Weibull(Shape, Scale)",
    };

    public override Parameter[] Parameters =>
        [new(Key.Shape, Domain.Positive), .. Parameter.LocationAndScale, .. NaturalParameters];

    public override NaturalPair[] NaturalPairs => [ByMoments.Weibull, ByDeciles.Weibull];

    public override Outcome Describe(Arguments given) =>
        GeneralizedGammaFamily.Exponential.Root(given[Key.Shape], given).Located(given);

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(GeneralizedGammaFamily.Exponential.Functions(given[Key.Shape]).Located(given));
}
