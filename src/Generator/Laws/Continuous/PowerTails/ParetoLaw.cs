using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.PowerTails;

internal sealed class ParetoLaw : Law
{
    public override LawPage Page => new(
        "The power law of sizes. The smaller Shape is, the heavier the tail. Max gives the truncated Pareto law.",
        "Shape = 3",
        "A ziggurat under the density for a constant Shape of 0.5 or more. Otherwise exp(E/Shape) for an exponential E.",
        "Arnold (1983), Pareto Distributions")
    {
        Formula = ["f(x) = Shape·x^(-Shape - 1), for x ≥ 1"],
        Limits = "Below Shape 0.03, more than one value in 10^9 overflows to infinity.",
        SciPy = "pareto(Shape, Location, Scale)",
        MathNet = "Pareto(Scale, Shape)",
    };

    public override Parameter[] Parameters => [new(Key.Shape, Domain.Positive), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) =>
        Paretos.Lomax(given[Key.Shape]).Tabulated(given).Affine(1.0, 1.0).Located(given);

    public override Measure Complete(Arguments given, Measure known)
    {
        // The distance from the least value is taken first, because a ratio near 1 would round it away.
        Value location = given[Key.Location], scale = given[Key.Scale];
        Measure excess = Paretos.Lomax(given[Key.Shape]).Measure.Affine(RoundingErrors.OfSum(location, scale), scale);
        return known.With(excess.Affine(Plus(location, scale), 1.0));
    }
}
