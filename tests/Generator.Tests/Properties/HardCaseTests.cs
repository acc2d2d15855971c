using MathNet.Numerics.Distributions;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>
/// Faults that users of other libraries have reported, each against a limit that is known in closed form. The reference
/// cases marked <c>edge</c> hold more, and <see cref="Fit"/> states the false-alarm rate.
/// </summary>
public sealed class HardCaseTests
{
    private const int Draws = 20_000;
    private const double LeastNormal = 2.2250738585072014E-308;

    private static readonly double[] Scores = [-2.5, -1, 0, 1, 2.5];

    [Theory]
    [InlineData(1e-5, "float")]
    [InlineData(LeastNormal, "double")]
    public void TinyAlphasPickACornerInProportion(double unit, string type)
    {
        string alphas = FormattableString.Invariant($"{8 * unit:R}, {unit:R}, {2 * unit:R}");
        Assert.All(Samples(new Declaration($"Distribution.Dirichlet, Alphas = new[] {{ {alphas} }}", type, 3)), values =>
        {
            double[][] points = [.. values.Chunk(3)];
            Assert.DoesNotContain(points, point => !(Math.Abs(point.Sum() - 1) < 2e-7));
            Assert.All([(0, 8), (1, 1), (2, 2)], corner =>
                Assert.True(Fit.IsPlausible(points.Count(point => point[corner.Item1] > 0.5), Draws, corner.Item2 / 11.0, 1e-4)));
        });
    }

    /// <summary>Between the cuts the true mass is under 1e-200, so a false one in the middle shows.</summary>
    [Theory]
    [InlineData("Beta, Alpha = 3e-300, Beta = 1e-300", "float", 1)]
    [InlineData("TiltedBeta, Alpha = 3e-300, Beta = 1e-300, Theta = 1, Nu = 0.5", "float", 1)]
    [InlineData("BetaBinomial, Trials = 1000000, Alpha = 3e-300, Beta = 1e-300", "int", 1e6)]
    public void TinyShapesLeaveNoMassInTheMiddle(string law, string type, double top) =>
        Assert.All(Samples(new Declaration($"Distribution.{law}", type)), values =>
        {
            Assert.Equal([0, top], values.Distinct().Order());
            Assert.True(Fit.IsPlausible(values.Count(x => x == top), Draws, 0.75));
        });

    /// <summary>P(G &lt; 2^-1075) is 2^(-1075·Shape)/Γ(1 + Shape). Redrawing those would leave no zeros.</summary>
    [Theory]
    [InlineData("Gamma, Shape = 0.001", 0)]
    [InlineData("ChiSquared, DegreesOfFreedom = 0.002", 0)]
    [InlineData("InverseGamma, Shape = 0.001", double.PositiveInfinity)]
    public void WhatUnderflowsIsKept(string law, double limit) =>
        Assert.All(Samples(new Declaration($"Distribution.{law}")), values =>
            Assert.True(Fit.IsPlausible(values.Count(x => x == limit), Draws, limit == 0 ? 0.4749 : 0.4920, 1e-3)));

    /// <summary>Each law is normal to a millionth here, so its variance is checked along with its mean.</summary>
    [Theory]
    [InlineData("VonMises, Kappa = 1e300", 0, 1e-300)]
    [InlineData("InverseGaussian, Mean = 1, Shape = 1e20", 1, 1e-20)]
    [InlineData("Gamma, Shape = 1e22", 1e22, 1e22)]
    [InlineData("Poisson, Mean = 1e18", 1e18, 1e18)]
    [InlineData("Binomial, Trials = 4000000000000000000, P = 0.5", 2e18, 1e18)]
    [InlineData("NegativeBinomial, Successes = 1e18, P = 0.5", 1e18, 2e18)]
    [InlineData("Hypergeometric, Population = (long)8e18, Marked = (long)4e18, Draws = (long)4e18", 2e18, 5e17)]
    [InlineData("ConwayMaxwellPoisson, Lambda = 1e36, Nu = 2", 1e18, 5e17)]
    [InlineData("NeymanTypeA, Delta = 1e18, Tau = 1", 1e18, 2e18)]
    [InlineData("DiscreteGaussian, Mu = 1e18, Sigma = 1e9", 1e18, 1e18)]
    [InlineData("IrwinHall, Count = 1200000000000000", 6e14, 1e14)]
    public void HugeParametersKeepTheirVariance(string law, double mean, double variance) => AssertFollows(
        law, x => Normal.CDF(mean, Math.Sqrt(variance), x), [.. Scores.Select(z => mean + z * Math.Sqrt(variance))]);

    [Fact]
    public void VonMisesWithATinyKappaIsUniform() => AssertFollows("VonMises, Kappa = 1e-300", x => 0.5 + x / Math.Tau, Scores);

    [Fact]
    public void AnInverseGaussianWithAVastMeanIsLevys() => AssertFollows(
        "InverseGaussian, Mean = 1e200, Shape = 1", x => 2 * Normal.CDF(0, 1, -1 / Math.Sqrt(x)), [0.2, 1, 10, 1e4]);

    [Theory]
    [InlineData("0.9999999999999999")]
    [InlineData("1.0000000000000002")]
    public void StableBesideOneIsCauchys(string alpha) =>
        AssertFollows($"Stable, Alpha = {alpha}", x => Cauchy.CDF(0, 1, x), Scores);

    [Theory]
    [InlineData("Binomial, Trials = 60000000000000000, P = 6e-17")]
    [InlineData("BetaBinomial, Trials = 60000000000000000, Alpha = 6e13, Beta = 1e30")]
    [InlineData("Hypergeometric, Population = 1000000000000000000, Marked = 2000000000, Draws = 1800000000")]
    public void RareSuccessesAreNotRoundedAway(string law) => AssertFollows(law, k => Poisson.CDF(3.6, k), [0, 1, 3, 5, 9]);

    /// <summary>A geometric count passes n with probability exp(-P·n).</summary>
    [Theory]
    [InlineData("Geometric, P = 1e-19", "long", 0.39759)]
    [InlineData("NegativeBinomial, Successes = 1, P = 1e-9", "int", 0.11678)]
    [InlineData("Zeta, Exponent = 1.0000000000000002", "long", 1)]
    public void CountsSaturateAndNeverWrap(string law, string type, double chance) =>
        Assert.All(Samples(new Declaration($"Distribution.{law}", type)), values =>
        {
            Assert.True(values.Min() >= 0);
            Assert.True(Fit.IsPlausible(
                values.Count(x => x == (type == "int" ? int.MaxValue : long.MaxValue)), Draws, chance, 1e-5));
        });

    [Fact]
    public void AUniformIntegerSpansAllOfInt() => Assert.All(
        Samples(new Declaration("Distribution.UniformInteger, Min = int.MinValue, Max = int.MaxValue", "int")), values =>
        {
            Assert.All([-0.45, 0, 0.45], share =>
                Assert.True(Fit.IsPlausible(values.Count(x => x < Math.ScaleB(share, 32)), Draws, 0.5 + share)));
            Assert.True(Fit.IsPlausible(values.Count(x => x % 2 == 0), Draws, 0.5));
        });

    /// <summary>The standard error is 0.0007, so a false alarm takes 7 of them.</summary>
    [Theory]
    [InlineData("Min = 10", 10.0981)]
    [InlineData("Max = -10", -10.0981)]
    public void AFarNormalTailHasItsMeanOnEitherSide(string range, double mean) => Assert.All(
        Samples(new Declaration($"Distribution.Normal, {range}")), values => Assert.Equal(mean, values.Average(), 0.005));

    /// <summary>The mean of the rarer outcome is 10 at the switch, and P is mirrored at a half.</summary>
    [Fact]
    public void BinomialIsRightAroundItsSwitches()
    {
        Subject example = Subject.Of("Binomial");
        Caller[] callers =
            Caller.Compile(new Caller(example, typeof(double), Fills: true), new Caller(example, typeof(int), Fills: false));
        (int Trials, double P)[] switches = [(20, 0.5), (19, 0.5), (21, 0.5), (1000, 0.01), (1000, 0.99), (1000, 0.5)];
        foreach ((int trials, double p) in switches.SelectMany(at => new[] { -1e-12, 0, 1e-12 }, (at, step) =>
            (at.Trials, at.P + step)))
        {
            Subject subject =
                example with { Open = [new NumberSetting("Trials", Number.Of(trials)), new NumberSetting("P", Number.Of(p))] };
            Assert.All(callers, caller =>
            {
                Graph.Value[] counts = caller.Draw(subject, new MeteredSource(1, long.MaxValue), Draws);
                Assert.All(Scores.Select(z => Math.Floor(trials * p + z * Math.Sqrt(trials * p * (1 - p)))), k =>
                    Assert.True(Fit.IsPlausible(counts.Count(x => x.Real <= k), Draws, Binomial.CDF(p, trials, k)),
                        $"{subject} at {k}"));
            });
        }
    }

    [Theory]
    [InlineData("Normal, Mean = 3, StdDev = 0", 3)]
    [InlineData("Stable, Alpha = 0.001, Location = 3, Scale = 0", 3)]
    [InlineData("Bernoulli, P = 0", 0)]
    [InlineData("Binomial, Trials = 7, P = 1", 7)]
    [InlineData("Binomial, Trials = 0, P = 0.5", 0)]
    [InlineData("Poisson, Mean = 0", 0)]
    [InlineData("Zeta, Exponent = 1e308", 1)]
    [InlineData("Categorical, Weights = new[] { 0, 0, 5e-324, 0 }", 2)]
    public void DegenerateLawsGiveTheirOneValue(string law, double only) =>
        Assert.All(Samples(new Declaration($"Distribution.{law}")), values => Assert.Equal([only], values.Distinct()));

    [Theory]
    [InlineData("Categorical, Weights = new[] { 0, 1.0, 0, 1, 0 }")]
    [InlineData("Categorical, Weights = new[] { 0, 1.0, 0, 1, 0 }, Method = SamplerMethod.GumbelMax")]
    [InlineData("Categorical, Weights = new[] { 0, double.MaxValue, 0, double.MaxValue, 0 }, Method = SamplerMethod.TableFree")]
    public void AZeroWeightIsNeverPickedWhateverTheWords(string law)
    {
        UserProject project =
            UserProject.OfMembers($"[Sampler(Distribution.{law})] public static partial int Pick(IRandomSource source);");
        var pick = project.Method<Func<MeteredSource, int>>("Pick");
        IEnumerable<int> picks = MeteredSource.ExtremeStarts.Select(start => pick(new MeteredSource(1, 100, start)));
        Assert.Equal([1, 3], picks.Distinct().Order());
    }

    /// <summary>A squared-exponential kernel on close points, whose least eigenvalues are lost in rounding.</summary>
    [Fact]
    public void AKernelMatrixThatIsIndefiniteOnlyByRoundingIsDrawn()
    {
        const int Order = 24;
        static double Kernel(int i, int j) => Math.Exp(-0.5 * Math.Pow((i - j) / 12.0, 2));
        string entries = string.Join(", ", Enumerable.Range(0, Order * Order)
            .Select(k => FormattableString.Invariant($"{Kernel(k / Order, k % Order):R}")));
        Assert.All(Samples(
            new Declaration($"Distribution.MultivariateNormal, Covariance = new[] {{ {entries} }}", "double", Order)), values =>
            Assert.All([(0, 1), (0, 23), (22, 23)], pair =>
            {
                (int i, int j) = pair;
                int within = values.Chunk(Order).Count(x => x[i] - x[j] < Math.Sqrt(2 - 2 * Kernel(i, j)));
                Assert.True(Fit.IsPlausible(within, Draws, Normal.CDF(0, 1, 1)));
            }));
    }

    private static void AssertFollows(string law, Func<double, double> cdf, double[] cuts)
    {
        UserProject project = new Declaration($"Distribution.{law}").Compile();
        Assert.All(Enum.GetNames<Way>(), way => Fit.AssertFollows(project.Method<Drawer>(way), cdf, cuts, Draws));
    }

    /// <summary>Draws in each <see cref="Way"/>.</summary>
    private static IEnumerable<double[]> Samples(Declaration declaration)
    {
        UserProject project = declaration.Compile();
        foreach (string way in Enum.GetNames<Way>())
        {
            var rng = new Rng(1);
            double[] values = new double[Draws * declaration.Dimension];
            project.Method<Drawer>(way)(ref rng, values);
            yield return values;
        }
    }
}
