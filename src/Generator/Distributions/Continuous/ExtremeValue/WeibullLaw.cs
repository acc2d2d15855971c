namespace SamplerGen.Generator.Distributions;

internal sealed class WeibullLaw : Law
{
    public override LawPage Page => new(
        "E^(1/Shape) for an exponential E, then scaled and moved.",
        "Shape = 1.5, Scale = 2",
        "A ziggurat for a constant Shape, squared if the density is unbounded. Otherwise a power of an exponential.",
        "Weibull (1951), A statistical distribution function of wide applicability")
    {
        Limits = "Below Shape 0.028, more than one value in 10^9 underflows to 0.",
        SciPy = "weibull_min(Shape, Location, Scale)",
        MathNet = "Weibull(Shape, Scale)",
    };

    public override Parameter[] Parameters => [new("Shape", Domain.Positive), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) => GammaRadicand.Exponential.Root(given["Shape"], given).Located(given);
}
