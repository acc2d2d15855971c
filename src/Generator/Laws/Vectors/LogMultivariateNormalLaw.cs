using SamplerGen.Generator.Laws.Core;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class LogMultivariateNormalLaw : Law
{
    public override LawPage Page => new(
        "A positive vector whose logarithms are normal. Means and Covariance are those of the logarithms.",
        "Means = new[] { 0.5, -1.0 }, Covariance = new[] { 0.5, 0.3, 0.3, 0.8 }",
        "The Cholesky factor times independent normals, and then the exponential of each component.",
        "Johnson (1987), Multivariate Statistical Simulation")
    {
        Formula =
        [
            "X[i] = exp(Y[i])",
            "Y is MultivariateNormal with those Means and that Covariance",
        ],
    };

    public override Parameter[] Parameters => new MultivariateNormalLaw().Parameters;

    public override Outcome Describe(Arguments given)
    {
        var logs = (RandomVector)new MultivariateNormalLaw().Describe(given);
        return new RandomVector(logs.Dimension, () => logs.Draw().Map(Exp), Interval.HalfLine);
    }
}
