namespace SamplerGen.Generator.Distributions;

internal sealed class LogLogisticLaw : Law
{
    public override LawPage Page => new(
        "(U/(1 - U))^(1/Shape) for a uniform U, then scaled and moved.",
        "Shape = 4",
        "A ziggurat for constant parameters, squared if the density is unbounded or its tail is very heavy. Otherwise inversion.",
        "Fisk (1961), The graduation of income distributions")
    {
        Limits = "Below Shape 0.03, more than one value in 10^9 overflows to infinity.",
        SciPy = "fisk(Shape, Location, Scale)",
    };

    public override Parameter[] Parameters => [new("Shape", Domain.Positive), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) => new LomaxRadicand(1.0).Root(given["Shape"], given).Located(given);
}
