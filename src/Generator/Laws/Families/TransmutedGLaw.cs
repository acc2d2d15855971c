namespace SamplerGen.Generator.Laws.Families;

internal sealed class TransmutedGLaw : Law
{
    public override LawPage Page => new(
        "Baseline, reshaped by a quadratic in its distribution function. Eta = 1 gives the lesser of two draws, and Eta = -1 the "
            + "greater.",
        "Baseline = nameof(Life), Eta = 0.6",
        "Inversion: Baseline's quantile function at the root of the quadratic.",
        "Shaw and Buckley (2007), The alchemy of probability distributions")
    {
        Formula = ["F(x) = (1 + Eta)·F_Baseline(x) - Eta·F_Baseline(x)²"],
        ExampleMembers = [ExampleParts.Life],
    };

    public override Parameter[] Parameters => [NumberPart.Baseline, new(Key.Eta, Domain.Closed(-1, 1))];

    public override Outcome Describe(Arguments given)
    {
        // The density's heights at 0 and at 1. In these terms every sum is of positive numbers, so nothing cancels.
        Value left = 1 + given[Key.Eta], right = 1 - given[Key.Eta];
        Tails Quantile(Tails p)
        {
            Value height = Name("height", Sqrt(left * left * p.Above + right * right * p.Below));
            return new Tails(2 * p.Below / (left + height), 2 * p.Above / (right + height));
        }

        return new Distortion(() => Quantile(Tails.Of(Uniform())))
        {
            LogDensity = (g, logs) =>
                Densities.LogOfSum(left * g.Above + right * g.Below, Log(left) + logs.Above, Log(right) + logs.Below),
            Cdf = g => new Tails(g.Below * (left * g.Above + g.Below), g.Above * (right * g.Below + g.Above)),
            Quantile = Quantile,
        }.OverBaseline(given);
    }
}
