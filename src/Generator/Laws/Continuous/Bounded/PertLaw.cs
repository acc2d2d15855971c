using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.Bounded;

internal sealed class PertLaw : Law
{
    public override LawPage Page => new(
        "A beta law on [Min, Max] that peaks at Mode: a smooth law for a three-point estimate.",
        "Min = -1, Mode = 0.5, Max = 4",
        "A ziggurat under the density for constant parameters, and otherwise as Beta.",
        "Clark (1962), The PERT model for the distribution of an activity time")
    {
        Formula =
        [
            "f(x) = (x - Min)^a·(Max - x)^b/(B(a + 1, b + 1)·(Max - Min)^5), for Min ≤ x ≤ Max",
            "a = 4·(Mode - Min)/(Max - Min)",
            "b = 4·(Max - Mode)/(Max - Min)",
        ],
    };

    public override Parameter[] Parameters => ThreePoints.Parameters;

    public override Outcome Describe(Arguments given) =>
        ThreePoints.Read(
            given, shares => Betas.Of(Name("a", 1 + 4 * shares.Below), Name("b", 1 + 4 * shares.Above)).Tabulated(given));

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(ThreePoints.Functions(given, shares => Betas.Functions(1 + 4 * shares.Below, 1 + 4 * shares.Above)));
}
