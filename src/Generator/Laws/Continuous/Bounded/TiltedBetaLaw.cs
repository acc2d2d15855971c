using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.Bounded;

internal sealed class TiltedBetaLaw : Law
{
    public override LawPage Page => new(
        "A beta variate with probability Theta, and otherwise a variate whose density is a straight line, tilted by Nu.",
        "Alpha = 2, Beta = 5, Theta = 0.6, Nu = 0.9",
        "A coin picks between Beta and the inversion of the straight part.",
        "Hahn and López Martín (2015), Robust project management with the tilted beta distribution")
    {
        Formula =
        [
            "f(x) = Theta·b + 2·(1 - Theta)·(Nu·x + (1 - Nu)·(1 - x)), for 0 < x < 1",
            "b = x^(Alpha - 1)·(1 - x)^(Beta - 1)/B(Alpha, Beta)",
        ],
        Limits = "With small shapes, values round to exactly 0 or 1.",
    };

    public override Parameter[] Parameters =>
    [
        new(Key.Alpha, Domain.Positive),
        new(Key.Beta, Domain.Positive),
        new(Key.Theta, Domain.Probability),
        new(Key.Nu, Domain.Probability),
    ];

    public override Outcome Describe(Arguments given) =>
        Mixtures.Either(
            given[Key.Theta], Betas.Of(given[Key.Alpha], given[Key.Beta]).Tabulated(given), Ramps.Of(1 - given[Key.Nu]));

    public override Measure Complete(Arguments given, Measure known)
    {
        Measure beta = Betas.Of(given[Key.Alpha], given[Key.Beta]).Measure;
        Value theta = given[Key.Theta];
        return known.With(Mixtures.Mix([beta, Ramps.Functions(Tails.Of(given[Key.Nu]).Mirrored)], [theta, 1 - theta]));
    }
}
