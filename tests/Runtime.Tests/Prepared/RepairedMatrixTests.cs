using MathNet.Numerics.LinearAlgebra;

namespace SamplerGen.Runtime.Tests;

public sealed class RepairedMatrixTests
{
    [Fact]
    public void HighamsExampleGetsHisAnswer()
    {
        double[] nearest = CovarianceFactor.Nearest([1, 1, 0, 1, 1, 1, 0, 1, 1], out double distance).ToArray();

        double[] published = [1, 0.7607, 0.1573, 0.7607, 1, 0.7607, 0.1573, 0.7607, 1];
        Assert.All(published.Zip(nearest), entry => Assert.Equal(entry.First, entry.Second, 5e-5));
        Assert.Equal(0.5278, distance, 5e-5);
    }

    /// <summary>X is the nearest if some diagonal D makes X - A - D semidefinite, and orthogonal to X.</summary>
    [Theory]
    [InlineData(2, 3)]
    [InlineData(8, 100)]
    [InlineData(30, 0.3)]
    [InlineData(30, 1)]
    public void TheNearestCorrelationsMeetTheConditionsOfOptimality(int order, double size)
    {
        Matrix<double> estimate = Estimate(order, size);
        Matrix<double> nearest = MatrixOf(CovarianceFactor.Nearest(estimate.ToRowMajorArray(), out double distance));

        Matrix<double> change = nearest - estimate;
        Matrix<double> multiplier = change - Matrix<double>.Build.DenseOfDiagonalVector((nearest * change).Diagonal());
        Assert.InRange((nearest * multiplier).FrobeniusNorm(), 0, 1e-10 * size * size);
        Assert.All(multiplier.Evd(Symmetricity.Symmetric).EigenValues, value => Assert.True(value.Real > -1e-10 * size * size));
        Assert.All(nearest.Diagonal(), variance => Assert.Equal(1, variance, 1e-12));
        Assert.InRange(distance, 0.01, double.MaxValue);
        Assert.Equal(change.FrobeniusNorm(), distance, 1e-11 * size);
    }

    [Fact]
    public void UnitsChangeNeitherTheCorrelationsNorTheVariances()
    {
        Matrix<double> estimate = Estimate(4, 1), units = Matrix<double>.Build.DenseOfDiagonalArray([1e-9, 3, 1e6, 0.1]);
        Matrix<double> plain = MatrixOf(CovarianceFactor.Nearest(estimate.ToRowMajorArray(), out _));
        Matrix<double> scaled =
            MatrixOf(CovarianceFactor.Nearest((units * estimate * units).ToRowMajorArray(), out double moved));

        Assert.InRange((units.Inverse() * scaled * units.Inverse() - plain).FrobeniusNorm(), 0, 1e-11);
        Assert.Equal(1, (units * (plain - estimate) * units).FrobeniusNorm() / moved, 1e-6);
    }

    [Fact]
    public void AValidMatrixDoesNotMove()
    {
        double[] valid = [4, 1, 1, 0.25];
        Assert.Equal(valid, CovarianceFactor.Nearest(valid, out double distance).ToArray());
        Assert.Equal(0, distance);
    }

    [Fact]
    public void AVariableWithNoVarianceLosesItsCovariances()
    {
        Assert.Equal([0, 0, 0, 9], CovarianceFactor.Nearest([0, 1, 1, 9], out double distance).ToArray());
        Assert.Equal(Math.Sqrt(2), distance, 1e-15);
    }

    [Fact]
    public void APrecisionGivesItsInverse()
    {
        Matrix<double> root = Estimate(9, 1), precision = root * root + 0.1 * Matrix<double>.Build.DenseIdentity(9);
        Matrix<double> covariance = MatrixOf(CovarianceFactor.FromPrecision(precision.ToRowMajorArray()));
        Assert.InRange((covariance - precision.Inverse()).FrobeniusNorm(), 0, 1e-13 * covariance.FrobeniusNorm());
    }

    [Theory]
    [InlineData(new[] { 1.0, 2, 3 }, "3 entries")]
    [InlineData(new[] { 1.0, 0, 0.5, 1 }, "not symmetric")]
    [InlineData(new[] { 1.0, double.NaN, double.NaN, 1 }, "must be finite")]
    [InlineData(new[] { 1.0, 0, 0, -2 }, "variance 1 is -2")]
    [InlineData(new[] { 1.0, 500, 500, 1 }, "correlation of 500")]
    public void WhatCannotBeRepairedIsRefused(double[] matrix, string cause) => Assert.Equal(
        "covariance", Refusal.Says<ArgumentException>(cause, () => CovarianceFactor.Nearest(matrix, out _)).ParamName);

    [Theory]
    [InlineData(new[] { 1.0, 0, 0.5, 1 }, "not symmetric")]
    [InlineData(new[] { 1.0, 2, 2, 1 }, "not positive definite")]
    [InlineData(new[] { 0.1, -0.1, 0, -0.1, 0.8, -0.7, 0, -0.7, 0.7 }, "not positive definite")]
    [InlineData(new[] { 1e-320 }, "too great")]
    public void APrecisionWithNoInverseIsRefused(double[] matrix, string cause) => Assert.Equal(
        "precision", Refusal.Says<ArgumentException>(cause, () => CovarianceFactor.FromPrecision(matrix)).ParamName);

    private static Matrix<double> Estimate(int order, double size) =>
        Matrix<double>.Build.Dense(order, order, (i, j) => i == j ? 1 : size * Math.Sin(1 + 7.0 * i * j + i * i + j * j));

    private static Matrix<double> MatrixOf(CovarianceFactor factor) =>
        Matrix<double>.Build.DenseOfRowMajor(factor.Dimension, factor.Dimension, factor.ToArray());
}
