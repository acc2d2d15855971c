using SamplerGen.Generator.Laws.Copulas;
using SamplerGen.Generator.Laws.Matrices;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Core;

internal sealed class GaussianCopulaLaw : CopulaLaw
{
    public override LawPage Page => new(
        "Uniforms in (0, 1) that depend on each other as correlated normals do. Covariance is standardised. "
            + "Correlation is that of every pair of the hidden normals; Spearman is the uniforms' own, "
            + "(6/π)·asin(Correlation/2).",
        "Correlation = 0.7",
        "The normal distribution function of each component of a normal vector. "
            + "A marginal that is a function of a normal takes the component itself.",
        "Cario and Nelson (1997), Modeling and generating random vectors with arbitrary marginal distributions "
            + "and correlation matrix")
    {
        Formula =
        [
            "X[i] = Φ(Y[i])",
            "Y is MultivariateNormal with means 0, variances 1 and the given correlations",
        ],
    };

    protected override Parameter[] OwnParameters => [.. Correlation.Parameters, Correlation.SpearmanParameter];

    protected override Copula Join(Arguments given)
    {
        Correlation hidden = Correlation.Read(given);
        return new Copula(hidden.Dimension, margin =>
        {
            Series z = hidden.DrawNormal();
            return Series.Generate(hidden.Dimension, i => margin(i, SymmetricTails.OfNormal(z[i])));
        });
    }
}
