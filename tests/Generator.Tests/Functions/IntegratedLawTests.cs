using System.Text.RegularExpressions;

namespace SamplerGen.Generator.Tests.Functions;

/// <summary>The printed functions of laws that have no closed form, with run-time parameters, against their samplers.</summary>
public sealed class IntegratedLawTests
{
    private const int Draws = 20_000;

    private static readonly string[] Laws =
    [
        "Stable(alpha: 1, beta: 0.7, location: 2, scale: 9)",
        "Stable(alpha: 0.6, beta: -1, location: 0, scale: 1)",
        "Stable(alpha: 2, beta: 1, location: 0, scale: 1)",
        "VonMises(mean: 3, kappa: 0)",
        "ExtendedSkewNormal(lambda: -2, xi: -40)",
        "LogSkewNormal(lambda: -3, mu: 1, sigma: 2)",
        "NoncentralChiSquared(degreesOfFreedom: 0.7, noncentrality: 0)",
        "NoncentralF(degreesOfFreedom: 4, degreesOfFreedom2: 1, noncentrality: 900)",
        "RiceNorton(nu: 3, sigma: 2, shape: 0.4)",
        "IrwinHall(count: 1)",
        "IrwinHall(count: 90)",
        "NormalInverseGaussian(alpha: 0.3, beta: -0.2, scale: 2)",
        "GammaExponential(shape: 0.4, shape2: 6, nu: -3, exponent: 2)",
        "Beckmann(means: new[] { 1.0, -3 }, covariance: new[] { 1.0, -1.5, -1.5, 4 })",
        "MittagLeffler(alpha: 1, scale: 2)",
        "GeometricStable(alpha: 0.5, lambda: 2, tau: -1)",
        "GeneralGeometricStable(alpha: 1, beta: -1, mu: 0.5, sigma: 4)",
        "GeneralGeometricStable(alpha: 0.7, beta: 1, mu: -2, sigma: 1)",
        "GeneralGeometricStable(alpha: 1.5, beta: 0, mu: -2, sigma: 0)",
    ];

    private static readonly string[] Points =
    [
        "Stable(alpha: 1, beta: 1, location: 5, scale: 0)",
        "LogSkewNormal(lambda: 1, mu: 0, sigma: 0)",
        "Rice(nu: 5, sigma: 0)",
        "IrwinHall(count: 0)",
        "Beckmann(means: new[] { 3.0, 4 }, covariance: new[] { 0.0, 0, 0, 0 })",
        "GeometricStable(alpha: 1.5, lambda: 0, tau: 0.1)",
        "GeneralGeometricStable(alpha: 1, beta: 1, mu: 0, sigma: 0)",
    ];

    private static readonly string[] All = [.. Laws, .. Points];

    private static readonly UserProject Project = UserProject.OfMembers(string.Concat(All.Select(Members)));

    public static TheoryData<string> Spread => [.. Laws];

    public static TheoryData<string> Degenerate => [.. Points];

    /// <summary>Each share may be off by five deviations, so the false-alarm rate is about 1 in 15,000 in all.</summary>
    [Theory]
    [MemberData(nameof(Spread))]
    public void TheFunctionsAreThoseOfTheDraws(string law)
    {
        double[] draws = Sample(law);
        Assert.All([0.02, 0.25, 0.5, 0.75, 0.98], p =>
        {
            double x = Function(law, "Quantile")(p), step = 1e-5 * Math.Abs(x) + 1e-9;
            double rise = Function(law, "Cdf")(x + step) - Function(law, "Cdf")(x - step);
            Assert.Equal(p, draws.Count(draw => draw <= x) / (double)Draws, 5 * Math.Sqrt(p * (1 - p) / Draws));
            Assert.Equal(p, Function(law, "Cdf")(x), 1e-12);
            Assert.Equal(1, rise / (2 * step) / Function(law, "Density")(x), 1e-4);
        });
    }

    [Theory]
    [MemberData(nameof(Spread))]
    public void NoPointGivesNaN(string law)
    {
        double[] sizes = [double.Epsilon, 1e-200, 1, 1e200, double.MaxValue, double.PositiveInfinity];
        double[] points = [.. sizes.Reverse().Select(size => -size), 0, .. sizes];
        double[] below = [.. points.Select(Function(law, "Cdf"))];
        Assert.All(points, x => Assert.InRange(Function(law, "Density")(x), 0, double.PositiveInfinity));
        Assert.All(below.Zip(below.Skip(1)), pair => Assert.InRange(pair.First, 0, pair.Second + 1e-12));
    }

    [Theory]
    [MemberData(nameof(Degenerate))]
    public void ASinglePointHasAllTheMass(string law)
    {
        double point = Sample(law)[0];
        Assert.Equal([0, 1], new[] { point - 1e-9, point }.Select(Function(law, "Cdf")));
        Assert.All([0, 0.3, 1], p => Assert.Equal(point, Function(law, "Quantile")(p), 1e-15));
    }

    private static Func<double, double> Function(string law, string name) =>
        Project.Method<Func<double, double>>($"{name}At{Array.IndexOf(All, law)}");

    private static double[] Sample(string law) => Project.Method<Func<double[]>>($"Sample{Array.IndexOf(All, law)}")();

    private static string Members(string law, int i)
    {
        string name = law[..law.IndexOf('(')], arguments = law[(name.Length + 1)..^1];
        string type = name switch { "Beckmann" => "ReadOnlySpan<double>", "IrwinHall" => "int", _ => "double" };
        string parameters = string.Join(", ", Regex.Matches(arguments, @"\w+(?=:)").Select(match => $"{type} {match.Value}"));
        return $$"""
            [Sampler(Distribution.{{name}})] public static partial double Draw{{i}}(ref Rng rng, {{parameters}});
            public static double[] Sample{{i}}()
            {
                var rng = new Rng(14);
                var draws = new double[{{Draws}}];
                for (int i = 0; i < draws.Length; i++) draws[i] = Draw{{i}}(ref rng, {{arguments}});
                return draws;
            }

            """ + string.Concat(((string[])["Density", "Cdf", "Quantile"]).Select(function => $$"""
            [{{function}}(nameof(Draw{{i}}))] public static partial double {{function}}{{i}}(double x, {{parameters}});
            public static double {{function}}At{{i}}(double x) => {{function}}{{i}}(x, {{arguments}});

            """));
    }
}
