using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class MultivariateHypergeometricLaw : Law
{
    public override LawPage Page => new(
        "How many balls of each colour are among Draws taken without replacement, from an urn that has Counts of each.",
        "Counts = new[] { 10, 25, 15 }, Draws = 18",
        "Each count is hypergeometric, given those before it.",
        "Johnson, Kotz and Balakrishnan (1997), Discrete Multivariate Distributions")
    {
        Formula =
        [
            "p(k) = (1/choose(n, Draws))·Π[i] choose(Counts[i], k[i]), for counts k[i] that sum to Draws",
            "n = Σ[i] Counts[i]",
        ],
        Limits = "A draw takes time in the number of colours, whatever the counts are.",
        SciPy = "multivariate_hypergeom(Counts, Draws)",
    };

    public override Parameter[] Parameters => [ColouredUrn.CountsParameter, ColouredUrn.DrawsParameter("the sum of Counts")];

    public override Outcome Describe(Arguments given)
    {
        ColouredUrn urn = ColouredUrn.Read(given);
        return urn.Taken(() => Scan(urn.Colours, [ToInteger(urn.Balls.Sum()), urn.Draws], (i, left) =>
        {
            Value balls = ToInteger(urn.Balls[i]);
            Value taken = Name("taken", Choose(
                i < urn.Colours - 1,
                () => ToInteger(Urns.Hypergeometric(left[0], balls, left[1]).Tabulated(given).Draw()),
                () => left[1]));
            return (taken, [left[0] - balls, left[1] - taken]);
        }).Elements);
    }
}
