namespace SamplerGen.Generator.Tests.Functions;

/// <summary>The functions of laws that call a method of the user's, and so cannot fold, against closed forms.</summary>
public sealed class UserFunctionLawTests
{
    private static readonly Lazy<UserProject> Project = new(() => UserProject.Of(UserProject.Usings + """
        static partial class Laws
        {
            // P(X > k) = 1/(k + 1)!
            static double GoOn(long k) => 1.0 / (k + 1);
            [Sampler(Distribution.GeneralizedGeometric, Function = nameof(GoOn))] private static partial long Walk(ref Rng rng);
            [Density(nameof(Walk), Log = true)] public static partial double WalkLogMass(double k);
            [Cdf(nameof(Walk))] public static partial double WalkBelow(double k);
            [Cdf(nameof(Walk), Upper = true)] public static partial double WalkAbove(double k);
            [Quantile(nameof(Walk), Upper = true)] public static partial double WalkExceeded(double p);

            static double Always(long k) => 1;
            [Sampler(Distribution.GeneralizedGeometric, Function = nameof(Always))]
            private static partial long Endless(ref Rng rng);
            [Cdf(nameof(Endless))] public static partial double EndlessBelow(double k);

            static double Height(double x) => x < 0.1 ? 30 : 10;
            static double Area(double x) => x < 0.1 ? 3 * x : x + 0.2;
            [Sampler(Distribution.MonotoneDensity, Function = nameof(Height), Cdf = nameof(Area))]
            private static partial double Stair(ref Rng rng);
            [Density(nameof(Stair))] public static partial double StairDensity(double x);

            static double Lean(double x) => x * x * x;
            [Sampler(Distribution.Logistic)] private static partial double Link(ref Rng rng);
            [Sampler(Distribution.SkewSymmetric, Of = nameof(Link), Baseline = nameof(Link), Function = nameof(Lean))]
            private static partial double Skewed(ref Rng rng);
            [Density(nameof(Skewed), Log = true)] public static partial double SkewedLogDensity(double x);
        }
        """));

    public static TheoryData<string, double, double> Values => new()
    {
        { "WalkLogMass", 3, Math.Log(1.0 / 6 - 1.0 / 24) },
        { "WalkLogMass", 300, Math.Log(300) - Enumerable.Range(1, 301).Sum(n => Math.Log(n)) },
        { "WalkBelow", 2.5, 5.0 / 6 },
        { "WalkBelow", 1e300, 1 },
        { "WalkAbove", 80, Enumerable.Range(1, 81).Aggregate(1.0, (product, n) => product / n) },
        { "WalkExceeded", 1.0 / 24, 3 },
        { "WalkExceeded", 0.04, 4 },
        { "StairDensity", 0.05, 2.5 },
        { "StairDensity", 0.7, 1 / 1.2 },
        { "SkewedLogDensity", 1, Math.Log(2 * Math.Exp(-1) / Math.Pow(1 + Math.Exp(-1), 3)) },
        { "SkewedLogDensity", -50, Math.Log(2) - 50 - 125_000 },
    };

    [Theory]
    [MemberData(nameof(Values))]
    public void AFunctionMatchesItsClosedForm(string function, double x, double expected) =>
        Assert.Equal(expected, Project.Value.Method<Func<double, double>>(function, "Laws")(x), 1e-12 * Math.Abs(expected));

    [Fact]
    public void AWalkPastTheLimitThrows() =>
        Assert.Throws<InvalidOperationException>(() => Project.Value.Method<Func<double, double>>("EndlessBelow", "Laws")(1e12));
}
