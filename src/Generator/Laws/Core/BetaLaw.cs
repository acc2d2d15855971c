using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Natural;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Core;

internal sealed class BetaLaw : Law
{
    public override LawPage Page => new(
        "A proportion whose mean is Alpha/(Alpha + Beta). The greater that sum, the less it varies.",
        "Alpha = 2, Beta = 5",
        "A power of one uniform when a shape is 1, and a ziggurat under the density when both are constants above 1. Otherwise "
            + "one gamma variate's share of two, through their logarithms when a shape is below 0.1.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula = ["f(x) = x^(Alpha - 1)·(1 - x)^(Beta - 1)/B(Alpha, Beta), for 0 < x < 1"],
        Limits = "With small shapes, values round to exactly 0 or 1.",
        SciPy = "beta(Alpha, Beta, Location, Scale)",
        MathNet = "BetaScaled(Alpha, Beta, Location, Scale)",
    };

    public override Parameter[] Parameters =>
        [new(Key.Alpha, Domain.Positive), new(Key.Beta, Domain.Positive), .. Parameter.LocationAndScale, .. NaturalParameters];

    public override NaturalPair[] NaturalPairs => [ByMoments.Beta];

    public override Outcome Describe(Arguments given)
    {
        Value a = given[Key.Alpha],
            b = given[Key.Beta];
        Variate standard = Betas.Of(a, b);
        return (a.Is(1) || b.Is(1) ? standard : standard.Tabulated(given)).Located(given);
    }

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(Betas.Functions(given[Key.Alpha], given[Key.Beta]).Located(given));
}
