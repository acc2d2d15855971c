using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Continuous.Stable;

internal sealed class LevyLaw : Law
{
    public override LawPage Page => new(
        "The reciprocal of a squared standard normal: the time at which a Brownian motion first reaches 1.",
        "Scale = 2",
        "The reciprocal of a squared normal.",
        "Lévy (1925), Calcul des probabilités")
    {
        Formula = ["f(x) = exp(-1/(2·x))/sqrt(2·π·x³), for x > 0"],
        SciPy = "levy(Location, Scale)",
        MathNet = "Stable(0.5, 1, Scale, Location)",
    };

    public override Parameter[] Parameters => Parameter.LocationAndScale;

    public override Outcome Describe(Arguments given)
    {
        Variate law = new GeneralizedGammaFamily(0.5).Root(-1.0, given, logUnit: Log(0.5));
        return law.DrawnBy(() => 1 / Square(Normal())).Located(given);
    }

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(new GeneralizedGammaFamily(0.5).Functions(-1.0, Magnitude.Of(0.5)).Located(given));
}
