using SamplerGen.Generator.Laws.Matrices;

namespace SamplerGen.Generator.Laws.Core;

internal sealed class MultivariateNormalLaw : Law
{
    public override LawPage Page => new(
        "A normal vector with those means and that covariance, which may be singular.",
        "Means = new[] { 3.0, 0.0 }, Covariance = new[] { 1.0, 0.6, 0.6, 2.0 }",
        "The Cholesky factor times independent normals. Up to 16 dimensions the product is unrolled, without its zeros.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula =
        [
            "X = Means + A·Y",
            "A is any matrix with A·A′ = Covariance, and Y is a vector of independent standard normals",
        ],
        Limits = "A draw takes time in n². A span is factored on every call, in n³; a CovarianceFactor is not. "
            + "A singular Covariance has no density.",
        SciPy = "multivariate_normal(Means, Covariance)",
        MathNet = "MatrixNormal(Means, Covariance, k), where Means is one column and k is the 1×1 identity",
    };

    public override Parameter[] Parameters => [CovarianceRoot.MeansParameter, CovarianceRoot.Parameter(Key.Covariance)];

    public override Outcome Describe(Arguments given)
    {
        CovarianceRoot root = CovarianceRoot.Read(given, Key.Covariance);
        Func<Series, Series> addMeans = CovarianceRoot.AddMeans(given, root.Dimension);
        return new RandomVector(root.Dimension, () => addMeans(root.DrawNormal()), Interval.Line)
        {
            LogDensity = x => -0.5 * root.SquaredDistance(root.Centred(x, given))
                - (root.LogDeterminant(given, Key.Covariance) + 0.5 * Log(2 * Pi) * root.Dimension),
        };
    }
}
