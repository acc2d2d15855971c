using SamplerGen.Generator.Findings;
using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;

namespace SamplerGen.Generator.Tests.Discrete;

/// <summary>Every law on a grid of parameters that reaches the ends of their domains.</summary>
public sealed class DiscreteExtremeTests
{
    private const int MostPoints = 400;

    private static readonly Value[] Integers = [0, 1, 2, 77, 5000, 1L << 56, long.MaxValue - 1, long.MaxValue];

    private static readonly Value[] Reals =
    [
        double.MinValue, -1e18, -2.5, 0.0, Recipe.LeastNormal, 1e-200, 1e-17, 0.004, 0.5, Math.BitDecrement(1), 1.0,
        Math.BitIncrement(1), 2.5, 800.0, 1e6, 1e18, 1e300, double.MaxValue,
    ];

    private delegate void GridDrawer(ref Rng rng, double[] reals, long[] integers, Span<double> values);

    public static TheoryData<string> Laws => [.. DiscreteLaws.Names];

    [Theory(Timeout = 120_000)]
    [MemberData(nameof(Laws))]
    public Task DrawsAndTailsStayInRange(string name) => Task.Run(() =>
    {
        Law law = Law.Find(name)!;
        GridDrawer draw = Compile(law);
        double[] values = new double[264];
        var rng = new Rng(1);
        int accepted = 0;
        foreach (Value[] point in Grid(law))
        {
            using var graph = new GraphBuilder(default);
            if (TryDescribe(law, point) is not { } variate)
            {
                continue;
            }

            accepted++;
            string where = $"{name}({string.Join(", ", point.Select(x => x.IsInteger ? $"{x.Integer}" : $"{x.Real:R}"))})";
            draw(ref rng, [.. point.Select(x => x.Real)], [.. point.Select(x => x.Integer)], values);
            foreach (double k in values)
            {
                Assert.True(k == Math.Floor(k) && variate.Support.Contains(k).IsTrue, $"{where} gave {k:R}");
            }

            if (variate.Measure.Cdf is not null && Math.Abs(values[0]) < 1e15)
            {
                // What was drawn must be believable, so neither tail that holds it may vanish.
                Tails at = variate.Measure.TailsAt(values[0]), before = variate.Measure.TailsAt(values[0] - 1);
                Assert.True(
                    at.Below.Real > 1e-12 && before.Above.Real > 1e-12 && Math.Abs(at.Below.Real + at.Above.Real - 1) < 1e-9,
                    $"{where} at {values[0]:R} has tails {at.Below.Real:R} and {at.Above.Real:R}, after {before.Above.Real:R}");
            }
        }

        Assert.True(accepted > 3);
    });

    [Theory]
    [InlineData("Geometric, P = 1", 0)]
    [InlineData("Geometric, P = 1e-300", long.MaxValue)]
    [InlineData("BoundedGeometric, P = 0, Count = long.MaxValue - 1", long.MaxValue - 1)]
    [InlineData("NegativeBinomial, Successes = 0, P = 0.5", 0)]
    [InlineData("Hypergeometric, Population = long.MaxValue, Marked = (1L << 62) + 7, Draws = long.MaxValue", (1L << 62) + 7)]
    [InlineData("FisherHypergeometric, Population = 10, Marked = 6, Draws = 7, Odds = 0", 3)]
    [InlineData("WalleniusHypergeometric, Population = 1000, Marked = 600, Draws = 700, Odds = 0", 300)]
    [InlineData("Zipf, Exponent = -1e300, Count = long.MaxValue - 1", long.MaxValue - 1)]
    [InlineData("Zeta, Exponent = 1e300", 1)]
    [InlineData("ZeroTruncatedPoisson, Lambda = 0", 1)]
    [InlineData("DiscreteGaussian, Mu = -2.7, Sigma = 0", -3)]
    [InlineData("Sibuya, Alpha = 1", 1)]
    [InlineData("BellTouchard, Alpha = 1000", long.MaxValue)]
    [InlineData("LogUniformInteger, Max = 0", 0)]
    public void ACertainOrSaturatedValueComesOut(string law, long expected)
    {
        UserProject project = new Declaration($"Distribution.{law}", "long")
        {
            Members = [$"public static bool IsExact(Rng r) => One(ref r) == {expected};"],
        }.Compile();
        Assert.True(project.Method<Func<Rng, bool>>("IsExact")(new Rng(1)));
        foreach (Way way in Enum.GetValues<Way>())
        {
            var rng = new Rng(2);
            double[] values = new double[300];
            project.Method<Drawer>(way.ToString())(ref rng, values);
            Assert.All(values, value => Assert.Equal(expected, value));
        }
    }

    private static Variate? TryDescribe(Law law, Value[] point)
    {
        try
        {
            return DiscreteLaws.Describe(law, law.PlainParameters.Select(parameter => parameter.Name).Zip(point));
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    private static IEnumerable<Value[]> Grid(Law law)
    {
        static Value[] With(Value[] start, Value x) => [.. start, x];

        Value[][] points = law.PlainParameters
            .Select(each => (each.Domain!.IsInteger ? Integers : Reals).Where(x => each.Domain.Contains(x).IsTrue).ToArray())
            .Aggregate<Value[], Value[][]>(
                [[]], (starts, axis) => [.. starts.SelectMany(start => axis.Select(x => With(start, x)))]);
        new Random(1).Shuffle(points);
        return points.Take(MostPoints);
    }

    /// <summary>Draws the first few values singly and the rest by Fill, with every parameter at run time.</summary>
    private static GridDrawer Compile(Law law)
    {
        Parameter[] own = law.PlainParameters;
        string parameters = string.Concat(
            own.Select(each => $", {(each.Domain!.IsInteger ? "long" : "double")} @{each.Name.ToLowerInvariant()}"));
        string arguments = string.Concat(own.Select((each, i) => $", {(each.Domain!.IsInteger ? "n" : "x")}[{i}]"));
        return UserProject.OfMembers($$"""
            [Sampler(Distribution.{{law.Name}})] private static partial void Fill(ref Rng rng{{parameters}}, Span<double> output);
            [Sampler(Distribution.{{law.Name}})] private static partial double One(ref Rng rng{{parameters}});
            static void Draw(ref Rng rng, double[] x, long[] n, Span<double> values)
            {
                for (int i = 0; i < 8; i++) values[i] = One(ref rng{{arguments}});
                Fill(ref rng{{arguments}}, values.Slice(8));
            }
            """).Method<GridDrawer>("Draw");
    }
}
