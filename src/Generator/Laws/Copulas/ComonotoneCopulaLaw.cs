using SamplerGen.Generator.Laws.Vectors;

namespace SamplerGen.Generator.Laws.Copulas;

internal sealed class ComonotoneCopulaLaw : CopulaLaw
{
    public override LawPage Page => new(
        "The same uniform in every component: the Fréchet–Hoeffding upper bound. Marginals rise and fall together.",
        "Dimension = 2",
        "One uniform, repeated.",
        "Nelsen (2006), An Introduction to Copulas")
    {
        Formula = ["C(u) = min(u[0], u[1], …)"],
    };

    protected override Parameter[] OwnParameters => [Dimensions.PairByDefault];

    protected override Copula Join(Arguments given)
    {
        Value n = Dimensions.Read(given);
        return new Copula(n, margin =>
        {
            Tails shared = Tails.Of(Uniform());
            return Series.Generate(n, i => margin(i, shared));
        });
    }
}
