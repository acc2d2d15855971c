namespace SamplerGen.Generator.Tests.Functions;

/// <summary>What folding cannot show of discrete laws: their tables, and their quantiles on the very edge of a step.</summary>
public sealed class DiscreteStepTests
{
    private static readonly string[] Ids =
    [
        "bernoulli", "categorical", "uniform", "poisson", "binomial", "geometric", "laplace", "pareto", "hypergeometric",
        "hypergeometric-large", "beta-binomial-wide", "gaussian", "zeta", "neyman", "wallenius",
    ];

    private static readonly FunctionCase[] Cases =
        [.. Ids.Select(id => FunctionCase.Files["discrete.json"].Single(each => each.Id == id))];

    private static readonly Lazy<UserProject> Project = new(() => UserProject.Of(
        "#pragma warning disable SMPL101, SMPL108\n" + UserProject.Usings + string.Concat(Cases.Select((each, i) => $$"""
            static partial class Case{{i}}
            {
                [Sampler({{each.Attribute}})] private static partial double Subject(ref Rng rng);
                [Density(nameof(Subject))] public static partial double Mass(double k);
                [Cdf(nameof(Subject))] public static partial double Below(double k);
                [Cdf(nameof(Subject), Upper = true)] public static partial double Above(double k);
                [Quantile(nameof(Subject))] public static partial double FromBelow(double p);
                [Quantile(nameof(Subject), Upper = true)] public static partial double FromAbove(double p);
            }
            """))));

    public static TheoryData<string> Names => [.. Ids];

    [Theory]
    [MemberData(nameof(Names))]
    public void AConstantLawMatchesTheReference(string id)
    {
        FunctionCase reference = Cases[Array.IndexOf(Ids, id)];
        void AssertNear(double expected, double actual) => Assert.Equal(expected, actual, reference.Tolerance * expected);

        foreach (FunctionPoint point in reference.Points)
        {
            AssertNear(Math.Exp(point.LogDensity!.Value), Function(id, "Mass")(point.X));
            AssertNear(point.Below!.Value, Function(id, "Below")(point.X));
            AssertNear(point.Above!.Value, Function(id, "Above")(point.X));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void TheQuantileOfAValuesTailIsThatValue(string id)
    {
        IEnumerable<double> values = Cases[Array.IndexOf(Ids, id)].Points
            .Where(point => Math.Abs(point.X) < 1e9)
            .SelectMany(point => Enumerable.Range(-20, 41).Select(step => Math.Floor(point.X) + step));
        (double Tail, double Value, double Found)[] trips =
        [
            .. from k in values
               from side in (string[])["Below", "Above"]
               let tail = Function(id, side)(k)
               where tail is > 0 and < 1 && Function(id, "Mass")(k) > 1e-11 * tail
               select (tail, k, Function(id, "From" + side)(tail)),
        ];
        Assert.NotEmpty(trips);
        Assert.DoesNotContain(trips, trip => trip.Found != trip.Value);
    }

    [Fact]
    public void ALawThatIsTooSlowToFoldStillHasItsFunctions()
    {
        UserProject project = UserProject.Of(UserProject.Usings + """
            static partial class Slow
            {
                [Sampler(Distribution.NeymanTypeA, Delta = 1000, Tau = 0.001, Min = 1)]
                private static partial long Subject(ref Rng rng);

                [Cdf(nameof(Subject))] public static partial double Below(double k);
            }
            """);
        double none = Math.Exp(1000 * double.ExpM1(-0.001)), one = none * Math.Exp(-0.001);
        Assert.Equal(one / (1 - none), project.Method<Func<double, double>>("Below", "Slow")(1), 1e-12);
    }

    private static Func<double, double> Function(string id, string name) =>
        Project.Value.Method<Func<double, double>>(name, $"Case{Array.IndexOf(Ids, id)}");
}
