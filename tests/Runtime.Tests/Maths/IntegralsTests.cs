using static SamplerGen.CompilerServices.Integrals;

namespace SamplerGen.Runtime.Tests;

/// <summary>
/// At awkward parameters, each density must integrate to the change in its tails. The two come from different integrands, so a
/// peak or a cliff that the quadrature misses shows as a mismatch. FunctionAccuracyTests compares them with mpmath.
/// </summary>
public sealed class IntegralsTests
{
    private const int Points = 200;

    private readonly Random random = new(14);

    [Fact]
    public void Stable() => Check(() =>
    {
        double alpha = Index(), beta = Skew();
        return new(x => StableLogDensity(alpha, beta, x), x => StableLogOdds(alpha, beta, x), Anywhere());
    });

    [Fact]
    public void GeometricStable() => Check(() =>
    {
        double alpha = Index(), rho = Math.Min(1, alpha * OneOf(random.NextDouble(), 0.5, 1));
        return new(
            x => GeometricStableLogDensity(alpha, rho, x) - Math.Log(alpha),
            x => GeometricStableLogOdds(alpha, rho, x),
            Signed(-2, 2));
    });

    [Fact]
    public void GeneralGeometricStable() => Check(() =>
    {
        double alpha = Index(), beta = Skew(), drift = OneOf(0, Signed(-3, 9), Anywhere());
        return new(
            x => GeneralGeometricStableLogDensity(alpha, beta, drift, x),
            x => GeneralGeometricStableLogOdds(alpha, beta, drift, x),
            Anywhere());
    });

    [Fact]
    public void SkewNormal() => Check(() =>
    {
        double lambda = Anywhere(), xi = OneOf(0, Signed(-2, 2));
        return new(x => SkewNormalLogDensity(lambda, xi, x), x => SkewNormalLogOdds(lambda, xi, x), Signed(-3, 1));
    });

    [Fact]
    public void NormalInverseGaussian() => Check(() =>
    {
        double alpha = OneOf(Size(-3, 3), Size(-200, 6)), beta = alpha * Skew() * (1 - 1e-15);
        return new(
            x => NormalInverseGaussianLogDensity(alpha, beta, x), x => NormalInverseGaussianLogOdds(alpha, beta, x), Anywhere());
    });

    [Fact]
    public void LogGammaDifference() => Check(() =>
    {
        double a = Size(-6, 4), b = Size(-6, 4), weight = OneOf(0, Signed(-1, 1), Signed(-9, 9));
        return new(
            x => LogGammaDifferenceLogDensity(a, b, weight, x), x => LogGammaDifferenceLogOdds(a, b, weight, x), Signed(-2, 3));
    });

    [Fact]
    public void Beckmann() => Check(() =>
    {
        double a = OneOf(0, Size(-2, 2)), b = OneOf(0, Size(-2, 2)), deviation = OneOf(0, 1, random.NextDouble(), Size(-16, 0));
        double r = Math.Abs(double.Hypot(a, b) + Signed(-1, 1));
        return new(x => BeckmannLogDensity(a, b, deviation, x), x => BeckmannLogOdds(a, b, deviation, x), r);
    });

    [Fact]
    public void IrwinHall() => Check(() =>
    {
        double count = Math.Floor(Size(1.5, 7));
        return new(
            x => IrwinHallLogDensity(count, x), x => IrwinHallLogOdds(count, x), count / 2 + Math.Sqrt(count) * Signed(-2, 0.4));
    });

    [Fact]
    public void NoncentralGamma() => Check(() =>
    {
        double a = Size(-6, 5), mean = OneOf(0, Size(-6, 7));
        double y = OneOf(Size(-300, 2), Math.Abs(a + mean + Math.Sqrt(a + mean) * Signed(-1, 1.3)));
        return new(
            x => NoncentralGammaLogDensity(a, mean, x, Math.Log(x)) - Math.Log(x),
            x => NoncentralGammaLogOdds(a, mean, x, Math.Log(x)),
            y);
    });

    [Fact]
    public void NoncentralRatio() => Check(() =>
    {
        double a = Size(-6, 4), b = Size(-6, 4), mean = OneOf(0, Size(-6, 7), Size(0, 60));
        return new(
            x => NoncentralRatioLogDensity(a, b, mean, x),
            x => NoncentralRatioLogOdds(a, b, mean, x),
            Math.Log((a + mean) / b) + Signed(-2, 3));
    });

    private static void Check(Func<Probe> next)
    {
        int compared = 0;
        for (int i = 0; i < Points; i++)
        {
            (Func<double, double> logDensity, Func<double, double> logOdds, double x) = next();
            double log = logDensity(x), odds = logOdds(x), sign = odds < 0 ? 1 : -1;
            Assert.False(double.IsNaN(log) || double.IsNaN(odds), $"Point {i} gives NaN.");

            // Gauss's rule of three points, over a step that changes the lesser tail by a few parts in a thousand.
            double Tail(double y) => 1 / (1 + Math.Exp(-sign * logOdds(y)));
            double tail = Tail(x), radius = 1e-3 * Math.Min(Math.Exp(Math.Log(tail) - log), Math.Abs(x));
            if (tail > 1e-100 && radius > 1e-9 * Math.Abs(x))
            {
                double Mass(double node) => Math.Exp(logDensity(x + node * radius) + Math.Log(radius) - Math.Log(tail));
                double integral = (5 * Mass(-Math.Sqrt(0.6)) + 8 * Mass(0) + 5 * Mass(Math.Sqrt(0.6))) / 9;
                Assert.Equal(integral, sign * (Tail(x + radius) - Tail(x - radius)) / tail, 2e-10);
                compared++;
            }
        }

        Assert.InRange(compared, Points / 3, Points);
    }

    private double OneOf(params double[] choices) => choices[random.Next(choices.Length)];

    private double Size(double least, double greatest) => Math.Pow(10, least + (greatest - least) * random.NextDouble());

    private double Signed(double least, double greatest) => OneOf(-1, 1) * Size(least, greatest);

    private double Anywhere() => OneOf(Signed(-1, 1), Signed(-3, 3), Signed(-20, 20), Signed(-300, 300));

    private double Index() => OneOf(0.1 + 1.9 * random.NextDouble(), 1, 2 - Size(-15, -1), 1 + Signed(-4, -1), Size(-3, -1));

    private double Skew() => OneOf(-1, 1) * OneOf(0, 1, random.NextDouble(), 1 - Size(-15, -1), Size(-15, -1));

    private sealed record Probe(Func<double, double> LogDensity, Func<double, double> LogOdds, double X);
}
