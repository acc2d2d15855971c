using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class FisherHypergeometricLaw : Law
{
    public override LawPage Page => new(
        "The number of marked balls that are taken from an urn, given that Draws are taken in all. Balls are taken "
            + "independently, a marked one at Odds times the odds of another.",
        "Population = 500, Marked = 200, Draws = 60, Odds = 2.5",
        "An alias table with an exact tail for constant parameters with a variance up to about 160,000. "
            + "Otherwise rejection from a flat centre with geometric tails, in constant time.",
        "Fog (2008), Sampling methods for Wallenius' and Fisher's noncentral hypergeometric distributions")
    {
        Formula =
        [
            "p(k) = choose(Marked, k)·choose(Population - Marked, Draws - k)·Odds^k/c, for k = 0, …, Draws",
            "c = Σ[j = 0..Draws] choose(Marked, j)·choose(Population - Marked, Draws - j)·Odds^j",
        ],
        SciPy = "nchypergeom_fisher(Population, Marked, Draws, Odds)",
    };

    public override Parameter[] Parameters => [.. Urns.Parameters, new(Key.Odds, Domain.NonNegative)];

    public override Outcome Describe(Arguments given)
    {
        (Value population, Value marked, Value draws) = Urns.Read(given);
        return Urns.Fisher(population, marked, draws, given[Key.Odds]).Tabulated(given);
    }

    public override Measure Complete(Arguments given, Measure known) => new UrnMasses(known, given).Fisher(given[Key.Odds]);
}
