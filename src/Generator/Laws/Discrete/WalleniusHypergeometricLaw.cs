using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class WalleniusHypergeometricLaw : Law
{
    /// <summary>The most steps that the compiler spends on a table's masses.</summary>
    private const double MostWork = 1 << 24;

    public override LawPage Page => new(
        "The number of marked balls among Draws that are taken one by one from Population balls, of which Marked are marked. "
            + "A marked ball is Odds times as likely to be taken next as another.",
        "Population = 500, Marked = 200, Draws = 60, Odds = 2.5",
        "An alias table for constant parameters with up to about 4,000 draws. Otherwise leaps, by order statistics of the balls' "
            + "exponential clocks, that each take at least half of the draws left; the last 64 balls are taken one by one.",
        "Wallenius (1963), Biased sampling: the noncentral hypergeometric probability distribution")
    {
        Formula =
        [
            "p(k) = c·∫[0..1] (1 - t^(Odds/d))^k·(1 - t^(1/d))^(Draws - k) dt, for k = 0, …, Draws",
            "c = choose(Marked, k)·choose(Population - Marked, Draws - k)",
            "d = Odds·(Marked - k) + Population - Marked - (Draws - k)",
        ],
        Limits = "Without a table, time grows with Draws up to 64, and with its logarithm from there."
            + WalleniusMasses.Limits,
        SciPy = "nchypergeom_wallenius(Population, Marked, Draws, Odds)",
    };

    public override Parameter[] Parameters => [.. Urns.Parameters, new(Key.Odds, Domain.NonNegative)];

    public override Outcome Describe(Arguments given)
    {
        (Value population, Value marked, Value draws) = Urns.Read(given);
        Value odds = given[Key.Odds];
        if (odds.Is(1))
        {
            return Urns.Hypergeometric(population, marked, draws).Tabulated(given);
        }

        Interval support = Urns.Support(population, marked, draws);
        Variate law = new Measure(support) { IsDiscrete = true }
            .DrawnBy(() => Wallenius.Draw(population, marked, draws, odds, given.Target));
        Value isSmall = (support.High < MassTables.MaxLength) & ((support.High + 1.0) * draws <= MostWork);
        return AreConstant(population, odds) && isSmall.IsTrue
            ? law.WithMasses(() => Wallenius.Masses(population.Integer, marked.Integer, draws.Integer, odds.Real))
            : law;
    }

    public override Measure Complete(Arguments given, Measure known) =>
        given[Key.Odds].Is(1) ? new UrnMasses(known, given).Central() : new WalleniusMasses(given).Complete(known);
}
