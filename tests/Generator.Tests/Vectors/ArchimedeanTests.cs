using MathNet.Numerics;

namespace SamplerGen.Generator.Tests.Vectors;

public sealed class ArchimedeanTests
{
    private const double Tiny = 2.3e-308, Huge = double.MaxValue;

    private delegate void ThetaDrawer(ref Rng rng, double theta, Span<double> values);

    [Theory]
    [InlineData("Clayton", new[] { -1, -0.7, -Tiny, 0, Tiny, 1e-9, 0.5, 3, 50, 1e9, Huge })]
    [InlineData("Gumbel", new[] { 1, 1 + 1e-15, 1.3, 4, 500, 1e12, Huge })]
    [InlineData("Frank", new[] { -Huge, -900, -3, -Tiny, 0, 1e-9, 0.5, 6, 40, 900, 1e12, Huge })]
    [InlineData("Joe", new[] { 1, 1 + 1e-15, 1.3, 8, 500, 1e12, Huge })]
    [InlineData("AliMikhailHaq", new[] { -1, -0.4, -Tiny, 0, Tiny, 0.5, 0.999, 1 })]
    public void EveryThetaHasUniformMarginsAndItsKendallsTau(string family, double[] thetas)
    {
        ThetaDrawer draw = UserProject.OfMembers($"""
            [Sampler(Distribution.{family}Copula)]
            public static partial void Fill(ref Rng rng, double theta, Span<double> values);
            """).Method<ThetaDrawer>("Fill");
        foreach (double theta in thetas)
        {
            var sample = new Sample((ref rng, values) => draw(ref rng, theta, values), 2, 40_000, $"{family} {theta}");
            sample.AssertUniformMargins();
            sample.AssertKendall(Tau(family, theta), 0, 1);
        }
    }

    [Theory]
    [InlineData("Clayton", 0, new[] { 0, 1e-9, 2, Huge })]
    [InlineData("Clayton", 300, new[] { 300, 301, 1e9 })]
    [InlineData("Gumbel", 1, new[] { 1, 1 + 1e-15, 3, Huge })]
    [InlineData("Frank", 0, new[] { 0, 1e-9, 5, 900, Huge })]
    [InlineData("Frank", 30, new[] { 30, 30 + 1e-12, 33, 70, 1e9 })]
    [InlineData("Joe", 1, new[] { 1, 1 + 1e-15, 1.5, 4, Huge })]
    [InlineData("Joe", 20, new[] { 20, 21, 60, 1e9 })]
    [InlineData("AliMikhailHaq", 0, new[] { 0, 1e-9, 0.6, 1 })]
    public void NestingHoldsAtEveryTheta(string family, int parent, double[] children)
    {
        ThetaDrawer draw = UserProject.OfMembers($$"""
            [Sampler(Distribution.{{family}}Copula, Dimension = 17)]
            private static partial double[] Child(ref Rng rng, double theta);

            [Sampler(Distribution.{{family}}Copula, Theta = {{parent}}, Dimension = 1, Components = new[] { nameof(Child) })]
            public static partial void Fill(ref Rng rng, double theta, Span<double> values);
            """).Method<ThetaDrawer>("Fill");
        foreach (double theta in children)
        {
            var sample = new Sample((ref rng, values) => draw(ref rng, theta, values), 18, 5000, $"{family} {parent}, {theta}");
            sample.AssertUniformMargins();
            sample.AssertKendall(Tau(family, parent), 0, 17);
            sample.AssertKendall(Tau(family, theta), 1, 2);
            sample.AssertKendall(Tau(family, theta), 9, 17);
        }
    }

    [Theory]
    [InlineData("Clayton", 0.5, 1.5, 4)]
    [InlineData("Gumbel", 1.2, 2, 3)]
    [InlineData("Frank", 1, 4, 5)]
    [InlineData("Joe", 1.2, 3, 3.5)]
    [InlineData("AliMikhailHaq", 0.2, 0.6, 0.95)]
    public void ThreeLevelsHaveTheirJointDistribution(string family, double top, double middle, double bottom)
    {
        (Func<double, double, double> inverse, Func<double, double, double> generator) = Generators(family);
        double Join(double theta, params double[] uniforms) => generator(uniforms.Sum(u => inverse(u, theta)), theta);

        FormattableString root = $"{family}Copula, Theta = {top}, Dimension = 1, Components = new[] {{ nameof(Middle) }}";
        Sample sample = Sample.Of(FormattableString.Invariant(root), 5, 60_000, FormattableString.Invariant($$"""
            [Sampler(Distribution.{{family}}Copula, Theta = {{bottom}}, Dimension = 3)]
            private static partial void Bottom(ref Rng rng, Span<float> values);

            [Sampler(Distribution.{{family}}Copula, Theta = {{middle}}, Dimension = 1, Components = new[] { nameof(Bottom) })]
            private static partial void Middle(ref Rng rng, Span<float> values);
            """));
        foreach (double[] cut in new double[][] { [0.9, 0.8, 0.7, 0.7, 0.7], [0.5, 0.4, 0.3, 0.6, 0.3], [1, 1, 0.5, 0.5, 0.5] })
        {
            double cdf = Join(top, cut[0], Join(middle, cut[1], Join(bottom, cut[2..])));
            sample.AssertChance(cdf, row => row.Zip(cut).All(pair => pair.First <= pair.Second));
        }
    }

    [Fact]
    public void ADeepTreeJoinsEachPairAtItsOwnLevel()
    {
        static string Level(int theta) => theta == 9
            ? "GumbelCopula, Theta = 9"
            : $"GumbelCopula, Theta = {theta}, Dimension = 1, Components = new[] {{ nameof(Level{theta + 1}) }}";

        Sample sample = Sample.Of(Level(1), 10, 10_000, string.Concat(Enumerable.Range(2, 8).Select(theta =>
            $"[Sampler(Distribution.{Level(theta)})] private static partial double[] Level{theta}(ref Rng rng);")));
        sample.AssertUniformMargins();
        Assert.All(Enumerable.Range(1, 9), theta => sample.AssertKendall(Tau("Gumbel", theta), theta - 1, 9));
    }

    [Fact]
    public void ARunTimeDimensionServesBothSignsOfTheta()
    {
        Assert.All(Sample.BothWays("ClaytonCopula, Theta = -0.5, Dimension = 2", 2), each => each.AssertKendall(-1.0 / 3, 0, 1));
        Assert.All(Sample.BothWays("ClaytonCopula, Theta = 2, Dimension = 20", 20), each => each.AssertKendall(0.5, 3, 19));
    }

    /// <summary>Nelsen (2006), section 5.1. Beyond the cut-offs tau is within 1e-6 of its limit.</summary>
    private static double Tau(string family, double theta) => family switch
    {
        _ when Math.Abs(theta) > 1e7 => Math.Sign(theta),
        _ when Math.Abs(theta) < 1e-6 => 0,
        "Clayton" => theta / (theta + 2),
        "Gumbel" => 1 - 1 / theta,
        "Frank" when theta < 0 => -Tau(family, -theta),
        "Frank" => 1 - 4 / theta
            + 4 / (theta * theta) * Integrate.GaussLegendre(t => t / (Math.Exp(t) - 1), 0, Math.Min(theta, 50), 128),
        "Joe" => 1 - 4 * Enumerable.Range(1, 10_000).Sum(k => 1 / (k * (theta * k + 2) * (theta * (k - 1) + 2))),
        _ when theta == 1 => 1.0 / 3,
        _ => 1 - 2 * (theta + (1 - theta) * (1 - theta) * Math.Log(1 - theta)) / (3 * theta * theta),
    };

    private static (Func<double, double, double> Inverse, Func<double, double, double> Generator) Generators(string family) =>
        family switch
        {
            "Clayton" => ((u, a) => Math.Pow(u, -a) - 1, (t, a) => Math.Pow(1 + t, -1 / a)),
            "Gumbel" => ((u, a) => Math.Pow(-Math.Log(u), a), (t, a) => Math.Exp(-Math.Pow(t, 1 / a))),
            "Frank" => (
                (u, a) => -Math.Log((Math.Exp(-a * u) - 1) / (Math.Exp(-a) - 1)),
                (t, a) => -Math.Log(1 + Math.Exp(-t) * (Math.Exp(-a) - 1)) / a),
            "Joe" => ((u, a) => -Math.Log(1 - Math.Pow(1 - u, a)), (t, a) => 1 - Math.Pow(1 - Math.Exp(-t), 1 / a)),
            _ => ((u, a) => Math.Log((1 - a + a * u) / u), (t, a) => (1 - a) / (Math.Exp(t) - a)),
        };
}
