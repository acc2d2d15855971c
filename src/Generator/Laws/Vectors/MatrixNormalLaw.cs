using SamplerGen.Generator.Laws.Matrices;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class MatrixNormalLaw : Law
{
    public override LawPage Page => new(
        "A normal matrix, row after row, with Covariance among its rows and Covariance2 among its columns: entries (i, j) and "
            + "(k, l) have covariance Covariance[i, k]·Covariance2[j, l].",
        "Covariance = new[] { 1.0, 0.6, 0.6, 2.0 }, Covariance2 = new[] { 1.0, -0.3, -0.3, 1.0 }",
        "A matrix of normals between the two Cholesky factors.",
        "Dawid (1981), Some matrix-variate distribution theory")
    {
        Formula =
        [
            "X = Means + A·Y·D′",
            "A and D are any matrices with A·A′ = Covariance and D·D′ = Covariance2",
            "Y is a matrix of independent standard normals",
        ],
        Limits = Matrix.Limits,
        SciPy = "matrix_normal(Means, Covariance, Covariance2)",
        MathNet = "MatrixNormal(Means, Covariance, Covariance2), whose sampler in version 5.0 uses the inverse of Covariance2, "
            + "and another order of entries",
    };

    public override Parameter[] Parameters =>
        [CovarianceRoot.MeansParameter, CovarianceRoot.Parameter(Key.Covariance), CovarianceRoot.Parameter(Key.Covariance2)];

    public override Outcome Describe(Arguments given)
    {
        CovarianceRoot left = Matrix.ReadScale(given, Key.Covariance), right = Matrix.ReadScale(given, Key.Covariance2);
        Value rows = left.Dimension, columns = right.Dimension;
        Func<Series, Series> addMeans = CovarianceRoot.AddMeans(given, rows * columns);
        Series Draw()
        {
            Matrix z = Matrix.Generate(rows, columns, (_, _) => Normal());
            Matrix y = Matrix.Generate(rows, columns, (i, j) => Matrix.SumOfProducts(0, j, k => right[j, k], k => z[i, k]));
            Matrix x = Matrix.Generate(rows, columns, (i, j) => Matrix.SumOfProducts(0, i, k => left[i, k], k => y[k, j]));
            return addMeans(x.Entries);
        }

        return new RandomVector(rows * columns, Draw, Interval.Line);
    }
}
