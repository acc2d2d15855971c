using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.Symmetric;

internal sealed class CauchyLaw : Law
{
    public override LawPage Page => new(
        "The ratio of two standard normals. Its tails are so heavy that it has no mean.",
        "Location = 1, Scale = 2",
        "A ziggurat under the density.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula = ["f(x) = 1/(π·(1 + x²)), for every x"],
        SciPy = "cauchy(Location, Scale)",
        MathNet = "Cauchy(Location, Scale)",
    };

    public override Parameter[] Parameters => Parameter.LocationAndScale;

    public override Outcome Describe(Arguments given) => Students.Cauchy.Tabulated(given).Located(given);

    public override Measure Complete(Arguments given, Measure known)
    {
        // With a moderate scale, the square overflows only where the density is below 1e-278.
        Measure exact = known.With(Students.Functions(1.0).Located(given));
        Value scale = given[Key.Scale];
        return Peaks.AreWithin(Minute, Immense, scale)
            ? exact with { Density = x => 1 / (Pi * scale) / (1 + Square((x - given[Key.Location]) * (1 / scale))) }
            : exact;
    }
}
