using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.ExtremeValue;

internal sealed class InverseExponentialLaw : Law
{
    public override LawPage Page => new(
        "The reciprocal of an exponential variate.",
        "Scale = 2",
        "The reciprocal of an exponential.",
        "Keller and Kamath (1982), Reliability analysis of CNC machine tools")
    {
        Formula = ["f(x) = exp(-1/x)/x², for x > 0"],
        SciPy = "invweibull(1, Location, Scale)",
    };

    public override Parameter[] Parameters => Parameter.LocationAndScale;

    public override Outcome Describe(Arguments given) => GeneralizedGammaFamily.Exponential.Root(-1.0, given).Located(given);

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(GeneralizedGammaFamily.Exponential.Functions(-1.0).Located(given));
}
