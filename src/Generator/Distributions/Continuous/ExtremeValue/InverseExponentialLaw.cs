namespace SamplerGen.Generator.Distributions;

internal sealed class InverseExponentialLaw : Law
{
    public override LawPage Page => new(
        "1/E for an exponential E, then scaled and moved.",
        "Scale = 2",
        "The reciprocal of an exponential.",
        "Keller and Kamath (1982), Reliability analysis of CNC machine tools")
    {
        SciPy = "invweibull(1, Location, Scale)",
    };

    public override Parameter[] Parameters => Parameter.LocationAndScale;

    public override Outcome Describe(Arguments given) => GammaRadicand.Exponential.Root(-1.0, given).Located(given);
}
