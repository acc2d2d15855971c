using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Core;

internal sealed class BinomialLaw : Law
{
    public override LawPage Page => new(
        "The number of successes in Trials trials, each of which succeeds with probability P.",
        "Trials = 100, P = 0.3",
        "An alias table with an exact tail for constant parameters with a variance up to about 160,000. "
            + "Otherwise inversion below a mean of 10, and transformed rejection from there up. "
            + "With a span for either parameter, inversion throughout.",
        "Hörmann (1993), The generation of binomial random variates")
    {
        Formula = ["p(k) = choose(Trials, k)·P^k·(1 - P)^(Trials - k), for k = 0, …, Trials"],
        SciPy = "binom(Trials, P)",
        MathNet = "Binomial(P, Trials)",
    };

    public override Parameter[] Parameters => [new(Key.Trials, Domain.Integers(0)), new(Key.P, Domain.Probability)];

    public override Outcome Describe(Arguments given) =>
        Counts.Binomial(given[Key.Trials], given[Key.P], given.Target).Tabulated(given);

    public override Measure Complete(Arguments given, Measure known) =>
        Listing.Around(known.Peak!.Mode, known with { LogDensity = k => LogMasses.Binomial(k, given[Key.Trials], given[Key.P]) });
}
