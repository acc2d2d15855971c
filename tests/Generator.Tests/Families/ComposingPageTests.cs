using System.Text.RegularExpressions;
using MathNet.Numerics.Distributions;
using static System.Math;

namespace SamplerGen.Generator.Tests.Families;

/// <summary>The named laws of docs/composing.md against their formulas. <see cref="Fit"/> states the false-alarm rate.</summary>
public sealed partial class ComposingPageTests
{
    private const double Any = double.PositiveInfinity;
    private const int Draws = 100_000;

    private static readonly double[] Positive = [0.05, 0.3, 0.7, 1.2, 2, 3], Unit = [0, 0.01, 0.2, 0.5, 0.8, 0.99];
    private static readonly double[] Line = [-12, -2, -0.5, 0, 1, 3, 9], Whole = [0, 1, 2, 4, 9];
    private static readonly double[][] Square = [[0.2, 0.3], [0.5, 0.5], [0.9, 0.4], [0.7, 0.95]];
    private static readonly double[][] Episodes = [[0.5, 1], [1, 3], [4, 3], [5, 20], [30, 40]];

    private static readonly Dictionary<string, (double[] Cuts, Func<double, double> Cdf)> Numbers = new()
    {
        ["BetaNormal"] = (Line, x => x > 0 ? 1 - Beta.CDF(0.1, 0.1, Phi(-x)) : Beta.CDF(0.1, 0.1, Phi(x))),
        ["BiweightWeibull"] = OverWeibull(g => 15.0 / 8 * (g - 2 * Pow(g, 3) / 3 + Pow(g, 5) / 5)),
        ["ExpWeibull"] = OverWeibull(g => (1 - Exp(-3 * g)) / (1 - Exp(-3))),
        ["AlphaPowerWeibull"] = OverWeibull(g => (Pow(5, g) - 1) / 4),
        ["ExponentiatedWeibull"] = OverWeibull(g => g * g * g),
        ["TransmutedWeibull"] = OverWeibull(g => 1.6 * g - 0.6 * g * g),
        ["CubicRankTransmutedWeibull"] = OverWeibull(g => 0.3 * g + 0.5 * g * g + 0.2 * g * g * g),
        ["NormalWeibullLogistic"] = OverWeibull(g => Phi(Log(g / (1 - g)))),
        ["GammaWeibull"] = OverWeibull(g => Gamma.CDF(2, 1, -Log(1 - g))),
        ["OddLogLogisticWeibull"] = OverWeibull(g => Pow(g, 3) / (Pow(g, 3) + Pow(1 - g, 3))),
        ["GeneralizedOddGammaWeibull"] = OverWeibull(g => Gamma.CDF(2, 1, g * g / (1 - g * g))),
        ["RayleighRayleigh"] = (Positive, x => 1 - Rayleigh.CDF(1, -Log(Rayleigh.CDF(1, x)))),
        ["GeneralizedGammaWeibull"] = OverWeibull(g => 1 - Gamma.CDF(2, 1, Pow(-Log(g), 3))),
        ["ExponentialPoisson"] = (Positive, x => 1 - Generating(Exp(-x))),
        ["PoissonExponential"] = (Positive, x => Generating(1 - Exp(-x))),
        ["GeometricZeroTruncatedPoisson"] = (Whole, k => Generating(1 - Pow(0.7, k))),
        ["RightTruncatedWeibull"] = (Unit, x => (1 - Exp(-3 * x * x)) / (1 - Exp(-3))),
        ["CompoundPoissonGamma"] = (Whole, x => Exp(-3) + Episode(n => Poisson.PMF(3, n), 2, 3)(x, 40)),
        ["InverseExponential"] = (Positive, x => Exp(-1 / x)),
        ["LengthBiasedBeta"] = (Unit, x => Beta.CDF(3, 3, x)),
        ["AreaBiasedBeta"] = (Unit, x => Beta.CDF(4, 3, x)),
        ["ZeroInflatedBeta"] = (Unit, x => 0.2 + 0.8 * Beta.CDF(2, 3, x)),
        ["HurdlePoisson"] = (Whole, k => 0.4 + 0.6 * (Poisson.CDF(3, k) - Exp(-3)) / (1 - Exp(-3))),
        ["ZeroAndOneInflatedUnitLindley"] = (Unit, x => 0.06 + 0.8 * (1 - (1 + 0.6 * x / (1 - x)) * Exp(-1.5 * x / (1 - x)))),
        ["Grassia"] = (Unit[1..], x => x * (1 - Log(x))),
        ["GrassiaComplement"] = (Unit, x => 1 - (1 - x) * (1 - Log(1 - x))),
        ["LogitNormal"] = (Unit, x => Phi((Log(x / (1 - x)) - 0.5) / 1.5)),
        ["SkewNormal"] = (Line, x => Phi(x) * Phi(x)),
        ["SplitNormal"] = (Line, x => x < 0 ? 0.5 * Phi(x) : 1.5 * Phi(x / 3) - 0.5),
        ["SquareOfUniform"] = (Unit, Sqrt),
    };

    private static readonly Dictionary<string, (double[][] Cuts, Func<double, double, double> Cdf)> Pairs = new()
    {
        ["BivariateGammaGeometric"] = (Episodes, Episode(n => Geometric.PMF(0.3, n), 2, 3)),
        ["BivariateExponentialGeometric"] = (Episodes, Episode(n => Geometric.PMF(0.3, n), 1, 1)),
        ["GammaMixtureDiscretePareto"] = (Episodes, Episode(n => SpellOutlasts(n - 1) - SpellOutlasts(n), 2, 3)),
        ["CorrelatedUniforms"] = (Square, (u, v) => GaussianCopula(0.7, u, v)),
        ["RankCorrelatedUniforms"] = (Square, (u, v) => GaussianCopula(2 * Sin(0.1 * PI), u, v)),
        ["CorrelatedExponentials"] = (Square, (x, y) => GaussianCopula(0.7, 1 - Exp(-2 * x), 1 - Exp(-0.5 * y))),
        ["PoissonHierarchy"] = ([[0, 0], [2, Any], [Any, 1], [1, 4]], PoissonHierarchy),
        ["UpperBound"] = (Square, Min),
        ["LowerBound"] = (Square, (u, v) => Max(u + v - 1, 0)),
        ["Product"] = (Square, (u, v) => u * v),
        ["Archimedean"] = (Square, (u, v) => 1 / Sqrt(1 / (u * u) + 1 / (v * v) - 1)),
    };

    private static readonly Dictionary<string, Lazy<UserProject>> Projects = ReadPage();

    public static TheoryData<string> Names => [.. Projects.Keys];

    [Fact]
    public void ThePageDeclaresEveryNamedLaw() => Assert.Equal(Numbers.Keys.Concat(Pairs.Keys).Order(), Projects.Keys.Order());

    [Theory]
    [MemberData(nameof(Names))]
    public void ANamedLawFollowsItsFormula(string name)
    {
        Drawer draw = Projects[name].Value.Method<Drawer>(name);
        if (Numbers.TryGetValue(name, out (double[] Cuts, Func<double, double> Cdf) law))
        {
            Fit.AssertFollows(draw, law.Cdf, law.Cuts, Draws);
            return;
        }

        (double[][] cuts, Func<double, double, double> cdf) = Pairs[name];
        double[] chances = [.. cuts.Select(cut => cdf(cut[0], cut[1]))];
        Fit.AssertFollows(draw, new ReferenceCase(name, new Declaration(name, Dimension: 2), cuts, chances, 0, Any), Draws);
    }

    private static Dictionary<string, Lazy<UserProject>> ReadPage()
    {
        string page = File.ReadAllText(Repository.PathOf("docs/composing.md")).Split("## Named laws")[1];
        Dictionary<string, Lazy<UserProject>> projects = [];
        foreach (Match block in CodeBlock().Matches(page))
        {
            MatchCollection samplers = PublicSampler().Matches(block.Value);
            IEnumerable<string> drawers = samplers.Select(sampler =>
            {
                string name = sampler.Groups["name"].Value;
                string target = sampler.Groups["pair"].Success ? "(v[i], v[++i])" : "v[i]";
                return $"static void {name}(ref Rng rng, Span<double> v) "
                    + $"{{ for (int i = 0; i < v.Length; i++) {target} = {block.Groups["type"].Value}.{name}(ref rng); }}";
            });
            var project = new Lazy<UserProject>(() => UserProject.Of(
                "using System;\n" + block.Groups["code"].Value, $"{UserProject.Usings}class S {{ {string.Concat(drawers)} }}"));
            foreach (Match sampler in samplers)
            {
                projects.Add(sampler.Groups["name"].Value, project);
            }
        }

        return projects;
    }

    [GeneratedRegex(@"```csharp\n(?<code>.*?class (?<type>\w+).*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"public static partial (\w+|(?<pair>\(.*?\))) (?<name>\w+)\(")]
    private static partial Regex PublicSampler();

    private static double Phi(double z) => Normal.CDF(0, 1, z);

    private static (double[], Func<double, double>) OverWeibull(Func<double, double> distortion) =>
        (Positive, x => distortion(Weibull.CDF(1.5, 1, x)));

    /// <summary>The generating function of the zero-truncated Poisson law with Lambda 3.</summary>
    private static double Generating(double z) => (Exp(3 * z) - 1) / (Exp(3) - 1);

    private static double SpellOutlasts(int n) => Pow(1 - 1.5 * n * Log(0.7), -1 / 1.5);

    private static Func<double, double, double> Episode(Func<int, double> mass, double shape, double rate) =>
        (sum, count) => Enumerable.Range(1, (int)count).Sum(n => mass(n) * Gamma.CDF(n * shape, rate, sum));

    private static double GaussianCopula(double rho, double u, double v) => MathNet.Numerics.Integrate.OnClosedInterval(
        z => Normal.PDF(0, 1, z) * Phi((Normal.InvCDF(0, 1, v) - rho * z) / Sqrt(1 - rho * rho)), -9, Normal.InvCDF(0, 1, u));

    private static double PoissonHierarchy(double first, double second)
    {
        static double AtMost(double k, double mean, double z) =>
            k == Any ? 1 : 1 - MathNet.Numerics.SpecialFunctions.GammaLowerRegularized(k + 1, -mean * Log(Phi(-z)));
        static double Mean(Func<double, double> f) =>
            Enumerable.Range(-35, 71).Sum(i => 0.2 * Normal.PDF(0, 1, 0.2 * i) * f(0.2 * i));
        return Mean(z => AtMost(first, 2, z) * Mean(w => AtMost(second, 3, 0.7 * z + Sqrt(0.51) * w)));
    }
}
