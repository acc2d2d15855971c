using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.Symmetric;

internal sealed class LaplaceLaw : Law
{
    public override LawPage Page => new(
        "An exponential variate with a random sign.",
        "Location = 1, Scale = 2",
        "A ziggurat under the density.",
        "Kotz, Kozubowski and Podgórski (2001), The Laplace Distribution and Generalizations")
    {
        Formula = ["f(x) = exp(-|x|)/2, for every x"],
        SciPy = "laplace(Location, Scale)",
        MathNet = "Laplace(Location, Scale)",
    };

    public override Parameter[] Parameters => Parameter.LocationAndScale;

    public override Outcome Describe(Arguments given) =>
        TwoPieces.Symmetric(Standard.Exponential).Tabulated(given).Located(given);

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(TwoPieces.Symmetric(Standard.Exponential.Measure with { Quantile = p => -Log(p.Above) }).Located(given));
}
