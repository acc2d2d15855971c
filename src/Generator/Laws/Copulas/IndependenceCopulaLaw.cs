using SamplerGen.Generator.Laws.Vectors;

namespace SamplerGen.Generator.Laws.Copulas;

internal sealed class IndependenceCopulaLaw : CopulaLaw
{
    public override LawPage Page => new(
        "Independent uniforms in (0, 1): the product copula.",
        "Dimension = 2",
        "One uniform for each component.",
        "Nelsen (2006), An Introduction to Copulas")
    {
        Formula = ["C(u) = Π[i] u[i]"],
    };

    protected override Parameter[] OwnParameters => [Dimensions.PairByDefault];

    protected override Copula Join(Arguments given)
    {
        Value n = Dimensions.Read(given);
        return new Copula(n, margin => Series.Generate(n, i => margin(i, Tails.Of(Uniform()))));
    }
}
