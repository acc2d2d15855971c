using MathNet.Numerics.Distributions;

namespace SamplerGen.Generator.Tests.Continuous;

/// <summary>The algorithms and refusals that the reference misses. <see cref="Fit"/> states the false-alarm rate.</summary>
public sealed class RegimeTests
{
    private const int Draws = 100_000;

    private static readonly double[] Scores = [-3, -1.5, -0.5, 0, 0.5, 1.5, 3];

    [Theory]
    [InlineData(513)]
    [InlineData(1025)]
    [InlineData(4_000_000_000_000_000_000)]
    public void LongSumsOfUniformsFollowEdgeworthsSeries(long count)
    {
        double middle = 0.5 * count, deviation = Math.Sqrt(count / 12.0);
        double Cdf(double x)
        {
            double z = (x - middle) / deviation;
            return Normal.CDF(0, 1, z) + Normal.PDF(0, 1, z) * (z * z - 3) * z / (20.0 * count);
        }

        AssertFollows($"Distribution.IrwinHall, Count = {count}", Cdf, [.. Scores.Select(z => middle + z * deviation)]);
    }

    [Fact]
    public void NegativeOffsetGivesTwoPeaks()
    {
        static double Beyond(double x) => 0.5 * Normal.CDF(0, 1, 1.5 - Math.Abs(x)) / Normal.CDF(0, 1, 1.5);

        AssertFollows("Distribution.OffsetSymmetricGaussian, Offset = -1.5", x => x < 0 ? Beyond(x) : 1 - Beyond(x), Scores);
    }

    [Fact]
    public void StudentWithATinyDegreeIsDrawnThroughLogarithms() => AssertFollows(
        "Distribution.StudentT, DegreesOfFreedom = 0.05", x => StudentT.CDF(0, 1, 0.05, x), [-1e6, -10, -0.1, 0, 1, 1e4]);

    [Fact]
    public void FisherWithTinyDegreesIsDrawnThroughLogarithms() => AssertFollows(
        "Distribution.FisherF, DegreesOfFreedom = 0.01, DegreesOfFreedom2 = 0.03",
        x => FisherSnedecor.CDF(0.01, 0.03, x),
        [1e-200, 1e-50, 1e-5, 1, 1e10]);

    [Fact]
    public void WeibullThatIsSquaredThriceKeepsItsLaw() => AssertFollows(
        "Distribution.Weibull, Shape = 0.15", x => Weibull.CDF(0.15, 1, x), [1e-25, 1e-10, 1e-3, 1, 1e3, 1e6]);

    [Theory]
    [InlineData("Triangular, Min = 0, Mode = 2, Max = 1", "Mode is 2, but must be from Min to Max")]
    [InlineData("Pert, Min = 3, Mode = 2, Max = 1", "Max is 1, but must be at least Min")]
    [InlineData("GeneralizedGamma, Shape = 1, Exponent = 0", "Exponent is 0, but must be other than 0")]
    [InlineData("NormalInverseGaussian, Alpha = 1, Beta = -1", "Beta is -1, but must be less than Alpha in size")]
    [InlineData("SkewedGeneralizedT, Lambda = 0, P = 2, Q = 1", "Q is 1, but must be greater than 2/P")]
    [InlineData("GeometricStable, Alpha = 1.6, Tau = 0.3", "Tau is 0.3, but must be at most 2/Alpha - 1")]
    [InlineData("PiecewiseLinear, Points = new[] { 0.0, 2, 1 }, Weights = new[] { 1.0, 1, 1 }", "step between Points is -1")]
    [InlineData("PiecewiseLinear, Points = new[] { 0.0 }, Weights = new[] { 1.0 }", "length of Points is 1")]
    [InlineData("PiecewiseConstant, Points = new[] { 0.0, 1 }, Weights = new[] { 1.0, 1 }", "length of Weights is 2")]
    [InlineData("Beckmann, Covariance = new[] { 1.0 }", "order of Covariance is 1")]
    public async Task ParametersThatConflictAreRefusedAtBuildAndAtRunTime(string settings, string message)
    {
        var declaration = new Declaration($"Distribution.{settings}");
        UserProject project = declaration.Compile();
        Assert.Contains(await project.DiagnoseAsync(), fault => fault.ToString().Contains(message, StringComparison.Ordinal));

        string atRunTime = declaration.Class("S", (head, parameters, arguments) => $"""
            [Sampler({head})] private static partial double One(Random random{parameters});
            public static double Draw() => One(new Random(1){arguments});
            """);
        Func<double> draw = UserProject.Of(UserProject.Usings + atRunTime).Method<Func<double>>("Draw");
        Assert.ThrowsAny<ArgumentException>(() => draw());
    }

    private static void AssertFollows(string attribute, Func<double, double> cdf, double[] cuts)
    {
        UserProject project = new Declaration(attribute).Compile();
        foreach (Way way in Enum.GetValues<Way>())
        {
            Fit.AssertFollows(project.Method<Drawer>(way.ToString()), cdf, cuts, Draws);
        }
    }
}
