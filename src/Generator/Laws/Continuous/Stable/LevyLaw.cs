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
        known.With((new GeneralizedGammaFamily(0.5).Functions(-1.0, Magnitude.Of(0.5)) with { Cdf = Cdf }).Located(given));

    /// <summary>The tails of 1/Z². Far out, the upper one is the series of erf, to the term in z^7.</summary>
    private static Tails Cdf(Value x)
    {
        const double SeriesReach = 0.02;
        Value zz = Name("zz", 1 / x), z = Name("z", Sqrt(zz)), below = Name("below", 2 * NormalCdf(-z));
        Value series = Sqrt(2 / Pi) * z * (1 - zz * (1.0 / 6 - zz * (1.0 / 40 - zz * (1.0 / 336))));
        return new Tails(below, Select(z < SeriesReach, series, 1 - below));
    }
}
