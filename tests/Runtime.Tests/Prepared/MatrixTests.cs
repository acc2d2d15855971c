using MathNet.Numerics.LinearAlgebra;
using SamplerGen.CompilerServices;

namespace SamplerGen.Runtime.Tests;

public sealed class MatrixTests
{
    private const int Order = 10;

    private static readonly Matrix<double> Lower =
        Matrix<double>.Build.Dense(Order, Order, (i, j) => j > i ? 0 : i == j ? 2 + i : Math.Sin(1 + i * Order + j));

    [Fact]
    public void AFactorIsTheTriangleThatMadeTheMatrix()
    {
        var factor = new CovarianceFactor((Lower * Lower.Transpose()).ToRowMajorArray());
        var vector = Vector<double>.Build.Dense(Order, i => Math.Cos(i));
        Assert.Equal((Order, Order * (Order + 1) / 2), (Prepared.Order(factor), Prepared.Factor(factor).Length));
        Assert.All((Lower * vector).Index(), row =>
            Assert.Equal(row.Item, Cholesky.RowTimes(Prepared.Factor(factor), row.Index, vector.ToArray()), 1e-13));
    }

    [Theory]
    [InlineData(new[] { 4.0, 2, 2, 1 }, new[] { 2.0, 1, 0 })]
    [InlineData(new[] { 0.0, 0, 0, 9 }, new[] { 0.0, 0, 3 })]
    [InlineData(new[] { 1.0, 1, 2, 1, 1, 2, 2, 2, 13 }, new[] { 1.0, 1, 0, 2, 0, 3 })]
    public void ASingularMatrixHasAColumnOfZeros(double[] matrix, double[] packed) =>
        Assert.Equal(packed, new CovarianceFactor(matrix).Packed);

    // Six variables of two factors are singular in theory, and often indefinite once rounded.
    [Theory]
    [InlineData(1e-200)]
    [InlineData(1)]
    [InlineData(1e200)]
    public void RoundingIsForgivenAtAnyScale(double scale) => Assert.All(Enumerable.Range(0, 12), seed =>
    {
        var loadings = Matrix<double>.Build.Dense(6, 2, (i, j) => Math.Sin(seed + (j + 1) * (1 + 0.05 * i)));
        Matrix<double> matrix = loadings * loadings.Transpose();
        matrix[0, 1] = Math.BitIncrement(matrix[0, 1]);
        double[] packed = new CovarianceFactor((scale * matrix).ToRowMajorArray()).Packed;
        var lower = Matrix<double>.Build.Dense(6, 6, (i, j) => j > i ? 0 : packed[i * (i + 1) / 2 + j] / Math.Sqrt(scale));
        Assert.InRange((lower * lower.Transpose() - matrix).InfinityNorm(), 0, 1e-12);
    });

    [Theory]
    [InlineData(1f, 0.1f, 0.1f, 0.01f)]
    [InlineData(2.9971988f, -0.08021994f, -0.08021995f, 0.70280135f)]
    public void FloatsAreForgivenAFloatsRounding(params float[] matrix) => AssertFactorsFloats(matrix, 3e-7);

    // The covariance of three factors, summed in floats: singular in theory, and indefinite as computed.
    [Theory]
    [InlineData(10, 1e-15f)]
    [InlineData(20, 1f)]
    [InlineData(100, 1e15f)]
    public void FloatVariancesAreRaisedLittleMoreThanTheyNeed(int order, float scale)
    {
        var loadings = Matrix<float>.Build.Dense(order, 3, (i, j) => scale * (float)Math.Sin((j + 1) * (1 + 0.7 * i)));
        Matrix<float> matrix = loadings * loadings.Transpose();
        Matrix<double> correlations = matrix.ToDouble()
            .MapIndexed((i, j, entry) => entry / Math.Sqrt((double)matrix[i, i] * matrix[j, j]));
        double need = -correlations.Evd(Symmetricity.Symmetric).EigenValues.Min(each => each.Real);
        Assert.InRange(need, 1e-10, 1e-5);
        AssertFactorsFloats(matrix.ToRowMajorArray(), Math.Max(4 * need, 1.2e-7));
    }

    [Theory]
    [InlineData("they differ by 1E-08, and rounding explains 1.45E-12", 2.9971988, -0.08021994, -0.08021995, 0.70280135)]
    [InlineData("they differ by 0.000977, and rounding explains 4E-05", 4.0, 1.0, 1.0009765625, 4.0)]
    [InlineData("it is -1E-09, even with 2.1E-14 of each variance added", 1.0, 0.1, 0.1, 0.009999999)]
    [InlineData("it is -0.000971, even with 2.9E-06 of each variance added", 1.0, 1.0, 1.0, 0.9990234375)]
    [InlineData("row 0 has no variance left, but a covariance of 0.5", 0.0, 0.5, 0.5, 1.0)]
    [InlineData("it has 0 entries")]
    [InlineData("it has 3 entries", 1.0, 0.0, 1.0)]
    [InlineData("entry [0, 1] is NaN", 1.0, double.NaN, 0.0, 1.0)]
    [InlineData("entry [1, 0] is Infinity", 1.0, 0.0, double.PositiveInfinity, 1.0)]
    [InlineData("entry [0, 1] is 1 and [1, 0] is 1.000000001", 4.0, 1.0, 1.000000001, 4.0)]
    [InlineData("not symmetric", 1e-30, 1e-20, 2e-20, 1e8)]
    [InlineData("pivot 0 is negative", -1e-300)]
    [InlineData("pivot 1 is negative", 1.0, 1.0, 1.0, 0.999999999999)]
    [InlineData("pivot 1 is negative", 1e-9, 1e-9, 1e-9, 0.999999999999e-9)]
    [InlineData("pivot 1 is negative", 0.0, 1e-30, 1e-30, 1.0)]
    public void ABadMatrixIsRefusedWithItsCause(string cause, params double[] matrix) =>
        Assert.Equal("covariance", Refusal.Says<ArgumentException>(cause, () => _ = new CovarianceFactor(matrix)).ParamName);

    [Fact]
    public void TheGreatestOrderAndVarianceAreAccepted()
    {
        Assert.Equal([Math.Sqrt(double.MaxValue)], new CovarianceFactor([double.MaxValue]).Packed);
        Assert.Equal(10_000, Cholesky.Order(10_000 * 10_000, "matrix"));
        Refusal.Says<ArgumentException>("10001 rows", () => Cholesky.Order(10_001 * 10_001, "matrix"));
    }

    [Fact]
    public void ATriangleTimesItsInverseIsTheIdentity()
    {
        double[] inverse = new double[Order * Order];
        Triangles.Invert(Lower.ToRowMajorArray(), Order, inverse);
        Matrix<double> product = Lower * Matrix<double>.Build.DenseOfRowMajor(Order, Order, inverse);
        Assert.InRange((product - Matrix<double>.Build.DenseIdentity(Order)).InfinityNorm(), 0, 1e-14);
    }

    private static void AssertFactorsFloats(float[] matrix, double share)
    {
        var factor = new CovarianceFactor([.. matrix]);
        int n = factor.Dimension;
        var lower = Matrix<double>.Build.Dense(n, n, (i, j) => j > i ? 0 : factor.Packed[i * (i + 1) / 2 + j]);
        Assert.All((lower * lower.Transpose()).EnumerateIndexed(), entry =>
        {
            (int i, int j, double product) = entry;
            Assert.Equal(matrix[i * n + j], product, share * Math.Sqrt((double)matrix[i * n + i] * matrix[j * n + j]));
        });
    }
}
