using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace SamplerGen.Generator.Tests.Vectors;

/// <summary>What every draw must satisfy, mostly in more dimensions than are unrolled.</summary>
public sealed class StructureTests
{
    private const int N = 20;

    private static readonly double[] Ramp = [.. Enumerable.Range(0, N).Select(i => (double)i)];
    private static readonly string Counts = $"Counts = new[] {{ {string.Join(", ", Enumerable.Repeat(1_000_000, N))} }}";

    [Theory]
    [InlineData(2.3e-308)]
    [InlineData(0.5)]
    [InlineData(1e308)]
    public void DirichletSharesSumToOne(double alpha)
    {
        foreach (Sample sample in Sample.BothWays($"Dirichlet, Alphas = {Sample.List(Enumerable.Repeat(alpha, N))}", N, 5000))
        {
            sample.AssertAlways(row => row.Min() >= 0 && Math.Abs(row.Sum() - 1) < 1e-14);
            double expected = alpha > 1 ? 1 : alpha < 0.1 ? 0.95 : Beta.CDF(alpha, (N - 1) * alpha, 0.1);
            sample.AssertChance(expected, row => row[N - 1] <= 0.1);
        }
    }

    [Fact]
    public void PartitionsAndSoftmaxHaveTheirSums()
    {
        Sample.Of("UniformSum, Dimension = 20, Sum = 7", N, 1000).AssertAlways(row => Math.Abs(row.Sum() - 7) < 1e-13);
        Sample softmax = Sample.Of($"GumbelSoftmax, Weights = {Sample.List(Ramp)}, Temperature = 1e-300", N);
        softmax.AssertAlways(row => row[0] == 0 && row.Sum() == 1);
        softmax.AssertChance(0.1, row => row[N - 1] == 1);
    }

    [Fact]
    public void PointsLieOnTheSphereOrInTheBall()
    {
        Sample.Of("OnSphere, Dimension = 20, Radius = 3", N, 1000).AssertAlways(row => Math.Abs(Length(row) - 3) < 1e-14);
        Sample ball = Sample.Of("InBall, Dimension = 20", N);
        ball.AssertAlways(row => Length(row) <= 1);
        ball.AssertChance(Math.Pow(0.95, N), row => Length(row) <= 0.95);
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(3, 1e12)]
    [InlineData(N, 1e12)]
    public void DirectionsHaveUnitLength(int dimension, double kappa)
    {
        double[] mean = Ramp[^dimension..];
        double Gap(double[] row) => Length([.. row.Zip(mean, (x, m) => x - m / Length(mean))]);

        string means = Sample.List(mean.Select(each => each * 1e300));
        foreach (Sample sample in Sample.BothWays($"VonMisesFisher, Means = {means}, Kappa = {kappa:F0}", dimension, 5000))
        {
            // A tight law is normal across its mean, with variance 1/Kappa.
            sample.AssertAlways(row => Math.Abs(Length(row) - 1) < 1e-14);
            sample.AssertChance(
                kappa == 0 ? 1.0 / 3 : ChiSquared.CDF(dimension - 1, dimension),
                row => Gap(row) <= (kappa == 0 ? 1 : Math.Sqrt(dimension / kappa)));
        }
    }

    [Theory]
    [InlineData("Wishart")]
    [InlineData("InverseWishart")]
    public void MatricesAreSymmetricAndPositiveDefinite(string law)
    {
        const int Order = 6;
        string attribute = $"{law}, Covariance = {Sample.List(Sample.Autoregression(Order, 0.6))}, DegreesOfFreedom = 9.5";
        foreach (Sample sample in Sample.BothWays(attribute, Order * Order, 4000))
        {
            sample.AssertAlways(row => Matrix<double>.Build.Dense(Order, Order, row) is var matrix
                && matrix.IsSymmetric() && matrix.Cholesky().Determinant > 0);
            sample.AssertChance(
                law == "Wishart" ? ChiSquared.CDF(9.5, 8) : ChiSquared.CDF(9.5 - Order + 1, 4),
                row => law == "Wishart" ? row[^1] <= 8 : row[^1] >= 0.25);
        }
    }

    [Fact]
    public void AnInverseWishartMatrixOverflowsWithoutNaN() =>
        Sample.Of("InverseWishart, Covariance = new[] { 1.0, 0.5, 0.5, 1.0 }, DegreesOfFreedom = 1.001", 4, 1000)
            .AssertAlways(row => row[0] > 0 && row[3] > 0 && row[1] == row[2]);

    [Fact]
    public void ALargeNormalMatrixHasTheProductOfItsCorrelations()
    {
        string rows = Sample.List(Sample.Autoregression(4, 0.8)), columns = Sample.List(Sample.Autoregression(5, -0.625));
        Sample.Of($"MatrixNormal, Covariance = {rows}, Covariance2 = {columns}", N).AssertKendall(-1.0 / 3, 13, 19);
    }

    [Fact]
    public void ALargeSemidefiniteCovarianceKeepsItsConstraint()
    {
        string centring = Sample.List(Enumerable.Range(0, N * N).Select(k => (k / N == k % N ? 1 : 0) - 1.0 / N));
        foreach (Sample sample in Sample.BothWays($"MultivariateT, Covariance = {centring}, DegreesOfFreedom = 5", N, 3000))
        {
            sample.AssertAlways(row => Math.Abs(row.Sum()) < 1e-12);
            sample.AssertChance(StudentT.CDF(0, Math.Sqrt(0.95), 5, 1), row => row[N - 1] <= 1);
        }
    }

    [Fact]
    public void PicksAreDistinctAndNeverOfWeightZero()
    {
        foreach (Sample sample in Sample.BothWays($"GumbelTopK, Weights = {Sample.List(Ramp)}, Count = 19", 19, 5000))
        {
            sample.AssertAlways(row => row.Order().SequenceEqual(Ramp[1..]));
            sample.AssertChance(0.1, row => row[0] == 19);
        }

        Sample.Of("GumbelTopK, LogWeights = new[] { 0, 1e300, 0 }, Count = 2", 2).AssertChance(0.5, row => row is [1, 0]);
    }

    [Fact]
    public void FlipsAreCountedByAlpha()
    {
        string bits = string.Join(", ", Enumerable.Repeat(1, N));
        Sample sample = Sample.Of($"BitFlips, Bits = new[] {{ {bits} }}, Alpha = 2", N);
        sample.AssertChance(0.25 / (1 - Math.Pow(0.5, N + 1)), row => row.Sum() == 1);
    }

    [Fact]
    public void MultinomialCountsSumToTheTrials()
    {
        foreach (Sample sample in Sample.BothWays($"Multinomial, Trials = 1000, Weights = {Sample.List(Ramp)}", N, 5000))
        {
            sample.AssertAlways(row => row[0] == 0 && row.Sum() == 1000);
            sample.AssertChance(Binomial.CDF(0.1, 1000, 95), row => row[N - 1] <= 95);
        }

        Sample.Of("Multinomial, Trials = 1000000000000000000, Weights = new[] { 1e308, 1e290 }", 2)
            .AssertChance(Math.Exp(-1), row => row[1] == 0);
    }

    // With equal weights all three urns are the same law, which at this size is normal.
    [Theory]
    [InlineData("MultivariateHypergeometric")]
    [InlineData("MultivariateFisher")]
    [InlineData("MultivariateWallenius")]
    public void AVastUrnGivesItsDraws(string law)
    {
        string weights = law == "MultivariateHypergeometric" ? "" : $", Weights = {Sample.List(Enumerable.Repeat(1e-300, N))}";
        foreach (Sample sample in Sample.BothWays($"{law}, {Counts}{weights}, Draws = 10000000", N, 2000))
        {
            sample.AssertAlways(row => row.Sum() == 1e7);
            sample.AssertChance(Normal.CDF(5e5, Math.Sqrt(2.5e5 * 0.95), 500_400.5), row => row[N - 1] <= 500_400);
        }
    }

    [Theory]
    [InlineData("MultivariateFisher")]
    [InlineData("MultivariateWallenius")]
    public void WeightsThatSpanTheDoublesEmptyTheUrnInOrder(string law)
    {
        Sample sample = Sample.Of(
            $"{law}, Counts = new[] {{ 5, 50, 50, 9 }}, Weights = new[] {{ 1e308, 1e-320, 1e-320, 0 }}, Draws = 15", 4, 5000);
        sample.AssertAlways(row => row is [5, _, _, 0] && row.Sum() == 15);
        sample.AssertChance(Hypergeometric.CDF(100, 50, 10, 4), row => row[1] <= 4);
    }

    [Fact]
    public void WalleniusLeapsAgreeWithTakingEachBall()
    {
        // The chance of each count of the first colour, followed through every draw. The other two colours weigh the same.
        double[] chances = [1, .. new double[150]];
        for (int drawn = 0; drawn < 200; drawn++)
        {
            for (int k = Math.Min(drawn, 149); k >= 0; k--)
            {
                double moved = chances[k] * 3 * (150 - k) / (3 * (150 - k) + 250 - (drawn - k));
                (chances[k], chances[k + 1]) = (chances[k] - moved, chances[k + 1] + moved);
            }
        }

        Sample sample = Sample.Of(
            "MultivariateWallenius, Counts = new[] { 150, 30, 220 }, Weights = new[] { 3.0, 1, 1 }, Draws = 200", 3, 40_000);
        Array.ForEach([105, 110, 115], cut => sample.AssertChance(chances[..(cut + 1)].Sum(), row => row[0] <= cut));
    }

    private static double Length(double[] vector) => Math.Sqrt(vector.Sum(x => x * x));
}
