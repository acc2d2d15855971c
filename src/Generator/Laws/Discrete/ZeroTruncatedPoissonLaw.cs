using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class ZeroTruncatedPoissonLaw : Law
{
    public override LawPage Page => new(
        "A Poisson count of mean Lambda, given that it is not 0. At Lambda = 0 it is 1.",
        "Lambda = 3",
        "An alias table with an exact tail for a constant Lambda up to about 160,000. "
            + "Otherwise inversion from 1 below a Lambda of 10, and transformed rejection from there up.",
        "Hörmann (1993), The transformed rejection method for generating Poisson random variables")
    {
        Formula = ["p(k) = Lambda^k/(k!·(exp(Lambda) - 1)), for k = 1, 2, …"],
        Limits = "A count beyond the result type saturates.",
    };

    public override Parameter[] Parameters => [new(Key.Lambda, Domain.NonNegative)];

    public override Outcome Describe(Arguments given) => Counts.PositivePoisson(given[Key.Lambda], given.Target).Tabulated(given);

    public override Measure Complete(Arguments given, Measure known)
    {
        Value mean = Max(given[Key.Lambda], LeastNormal);
        Measure law = known with { LogDensity = k => Min(LogMasses.Poisson(k, mean) - Log(-Expm1(-mean)), 0.0) };
        return Listing.Around(known.Peak!.Mode, law.CertainIf(Equal(given[Key.Lambda], 0), 1.0));
    }
}
