namespace SamplerGen.Generator.Distributions;

internal sealed class LaplaceLaw : Law
{
    public override LawPage Page => new(
        "The law with density exp(-|x|)/2, then scaled and moved.",
        "Location = 1, Scale = 2",
        "A ziggurat under the density.",
        "Kotz, Kozubowski and Podgórski (2001), The Laplace Distribution and Generalizations")
    {
        SciPy = "laplace(Location, Scale)",
        MathNet = "Laplace(Location, Scale)",
    };

    public override Parameter[] Parameters => Parameter.LocationAndScale;

    public override Outcome Describe(Arguments given) =>
        TwoPieces.Symmetric(Standard.Exponential).Tabulated(given).Located(given);
}
