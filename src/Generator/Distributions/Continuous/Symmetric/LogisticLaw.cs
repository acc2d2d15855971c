namespace SamplerGen.Generator.Distributions;

internal sealed class LogisticLaw : Law
{
    public override LawPage Page => new(
        "The law with distribution function 1/(1 + exp(-x)), then scaled and moved.",
        "Location = 1, Scale = 2",
        "A ziggurat under the density.",
        "Balakrishnan (1992), Handbook of the Logistic Distribution")
    {
        SciPy = "logistic(Location, Scale)",
        MathNet = "Logistic(Location, Scale)",
    };

    public override Parameter[] Parameters => Parameter.LocationAndScale;

    public override Outcome Describe(Arguments given) => Standard.Logistic.Tabulated(given).Located(given);
}
