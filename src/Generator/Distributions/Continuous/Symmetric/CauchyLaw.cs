namespace SamplerGen.Generator.Distributions;

internal sealed class CauchyLaw : Law
{
    public override LawPage Page => new(
        "The law with density 1/(π·(1 + x²)), then scaled and moved.",
        "Location = 1, Scale = 2",
        "A ziggurat under the density.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        SciPy = "cauchy(Location, Scale)",
        MathNet = "Cauchy(Location, Scale)",
    };

    public override Parameter[] Parameters => Parameter.LocationAndScale;

    public override Outcome Describe(Arguments given) => Students.Cauchy.Tabulated(given).Located(given);
}
