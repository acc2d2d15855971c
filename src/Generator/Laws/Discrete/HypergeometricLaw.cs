using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class HypergeometricLaw : Law
{
    public override LawPage Page => new(
        "The number of marked balls among Draws that are taken, without replacement, from Population balls "
            + "of which Marked are marked.",
        "Population = 500, Marked = 200, Draws = 60",
        "An alias table with an exact tail for constant parameters with a variance up to about 160,000. "
            + "Otherwise rejection from a flat centre with geometric tails, in constant time.",
        "Devroye (1987), A simple generator for discrete log-concave distributions")
    {
        Formula =
        [
            "p(k) = choose(Marked, k)·choose(Population - Marked, Draws - k)/c, for k = 0, …, Draws",
            "c = choose(Population, Draws)",
        ],
        SciPy = "hypergeom(Population, Marked, Draws)",
        MathNet = "Hypergeometric(Population, Marked, Draws)",
    };

    public override Parameter[] Parameters => Urns.Parameters;

    public override Outcome Describe(Arguments given)
    {
        (Value population, Value marked, Value draws) = Urns.Read(given);
        return Urns.Hypergeometric(population, marked, draws).Tabulated(given);
    }

    public override Measure Complete(Arguments given, Measure known) => new UrnMasses(known, given).Central();
}
