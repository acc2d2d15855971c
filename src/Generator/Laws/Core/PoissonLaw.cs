using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Core;

internal sealed class PoissonLaw : Law
{
    public override LawPage Page => new(
        "The number of events in a period in which Mean are expected.",
        "Mean = 10",
        "An alias table with an exact tail for a constant mean up to about 160,000. "
            + "Otherwise inversion below a mean of 20, or 10 in Fill, and transformed rejection from there up. "
            + "With a span of means, inversion throughout.",
        "Hörmann (1993), The transformed rejection method for generating Poisson random variables")
    {
        Formula = ["p(k) = Mean^k·exp(-Mean)/k!, for k = 0, 1, …"],
        Limits = "A count beyond the result type saturates.",
        SciPy = "poisson(Mean)",
        MathNet = "Poisson(Mean)",
    };

    public override Parameter[] Parameters => [new(Key.Mean, Domain.NonNegative)];

    public override Outcome Describe(Arguments given) => Counts.Poisson(given[Key.Mean], given.Target).Tabulated(given);

    public override Measure Complete(Arguments given, Measure known) =>
        Listing.Around(Floor(given[Key.Mean]), known with { LogDensity = k => LogMasses.Poisson(k, given[Key.Mean]) });
}
