extern alias runtime;

using System.Text.RegularExpressions;
using MathNet.Numerics;

namespace SamplerGen.Generator.Tests.Tables;

/// <summary>Constant laws' quantiles, in their tables and beyond, against closed forms and Math.NET.</summary>
public sealed class QuantileTableTests
{
    private const double Tolerance = 1e-12;

    private static readonly Dictionary<string, Case> Cases = new()
    {
        ["Gamma"] = new(
            "Gamma, Shape = 2.5, Scale = 2",
            x => SpecialFunctions.GammaLowerRegularized(2.5, x / 2),
            x => SpecialFunctions.GammaUpperRegularized(2.5, x / 2)),
        ["Beta"] = new("Beta, Alpha = 2, Beta = 3", x => x * x * (6 - 8 * x + 3 * x * x), x => Math.Pow(1 - x, 3) * (1 + 3 * x)),
        ["Moved"] = new("Normal, Mean = 5, StdDev = 2", x => NormalBelow((x - 5) / 2), x => NormalBelow((5 - x) / 2), 2.69),
        ["Flat"] = new("Normal, Mean = 1e9", x => NormalBelow(x - 1e9), x => NormalBelow(1e9 - x)),
        ["Heavy"] = new("Cauchy", x => Math.Atan2(1, -x) / Math.PI, x => Math.Atan2(1, x) / Math.PI, 2),
        ["Steep"] = new("Pareto, Shape = 0.1", x => 1 - Math.Pow(x, -0.1), x => Math.Pow(x, -0.1)),
        ["Kinked"] = new(
            "Triangular, Min = 0, Mode = 0.3, Max = 1",
            x => x < 0.3 ? x * x / 0.3 : 1 - (1 - x) * (1 - x) / 0.7,
            x => x < 0.3 ? 1 - x * x / 0.3 : x < 1 ? (1 - x) * (1 - x) / 0.7 : 0),
        ["Gapped"] = new(
            "Mixture, Components = new[] { nameof(Near), nameof(Far) }, Weights = new[] { 1.0, 3 }",
            x => 0.25 * Math.Clamp(x, 0, 1) + 0.75 * Math.Clamp(x - 2, 0, 1),
            x => 0.25 * Math.Clamp(1 - x, 0, 1) + 0.75 * Math.Clamp(3 - x, 0, 1)),
        ["Searched"] = new(
            "Lindley, Theta = 1",
            x => 0.5 * (SpecialFunctions.GammaLowerRegularized(2, x) + SpecialFunctions.GammaLowerRegularized(1, x)),
            x => (1 + x / 2) * Math.Exp(-x)),
    };

    private static readonly UserProject Project = UserProject.OfMembers(
        """
        [Sampler(Distribution.Uniform)] public static partial double Near(ref Rng rng);
        [Sampler(Distribution.Uniform, Min = 2, Max = 3)] public static partial double Far(ref Rng rng);
        [Quantile(nameof(Far))] public static partial double FarAt(double p);

        [Sampler(Distribution.Cauchy)] public static partial double Placed(ref Rng rng, double location, double scale);
        [Quantile(nameof(Placed))] public static partial double PlacedAt(double p, double location, double scale);

        [Sampler(Distribution.Beta, Alpha = 2, Beta = 3)]
        public static partial double Stretched(ref Rng rng, double location, double scale);
        [Quantile(nameof(Stretched), Upper = true)]
        public static partial void StretchedOver(ReadOnlySpan<double> p, double location, double scale, Span<double> x);

        [Sampler(Distribution.Gamma, Shape = 2.5, Method = SamplerMethod.Quantile)]
        public static partial void Scaled(ref Rng rng, double scale, Span<double> values);
        [Quantile(nameof(Scaled))] public static partial double ScaledAt(double p, double scale);

        """ + string.Concat(Cases.Select(each => $$"""
            [Sampler(Distribution.{{each.Value.Law}})] public static partial double {{each.Key}}(ref Rng rng);
            [Quantile(nameof({{each.Key}}))] public static partial double {{each.Key}}At(double p);
            [Quantile(nameof({{each.Key}}), Upper = true)] public static partial double {{each.Key}}Upper(double p);
            [Quantile(nameof({{each.Key}}))] public static partial void {{each.Key}}Over(ReadOnlySpan<double> p, Span<double> x);

            """)));

    private delegate void OverSpan(ReadOnlySpan<double> p, Span<double> x);

    private delegate void PlacedOverSpan(ReadOnlySpan<double> p, double location, double scale, Span<double> x);

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void BothTailsHaveTheirDigits(string name)
    {
        Case law = Cases[name];
        Func<double, double> lower = Function(name + "At"), upper = Function(name + "Upper");
        double Slack(double x) => Tolerance * Math.Max(Math.Abs(x), law.Spread);
        Assert.All(Tails(), q =>
        {
            double x = lower(q), y = upper(q);
            Assert.InRange(q, law.Below(x - Slack(x)), law.Below(x + Slack(x)));
            Assert.InRange(q, law.Above(y + Slack(y)), law.Above(y - Slack(y)));
        });
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void ItNeverFallsFromOneDoubleToTheNext(string name)
    {
        // Every seam of any layout, with some ends of cells beyond the table; then the insides of pieces and of cells.
        IEnumerable<double> seams =
            from octave in Enumerable.Range(1, 34)
            let pieces = Math.Max(8, 256 >> (int)Math.Log2(octave))
            from piece in Enumerable.Range(1, pieces)
            select Math.ScaleB(1 + (double)piece / pieces, -1 - octave);
        double[] tails = [.. seams.Concat(Tails().Take(150)).Concat([1e-30, 1e-100]).SelectMany(Around)];
        double[] points = [.. tails.Concat(tails.SelectMany(q => Around(1 - q).Take(2))).Where(p => p < 1).Order()];
        Func<double, double> lower = Function(name + "At"), upper = Function(name + "Upper");
        double[] rising = [.. points.Select(lower)], falling = [.. points.Select(upper)];

        Assert.Empty(Enumerable.Range(1, points.Length - 1)
            .Where(i => !(rising[i - 1] <= rising[i] && falling[i - 1] >= falling[i])).Select(i => points[i]));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void ASpanHasTheBitsOfSingleCalls(string name)
    {
        double[] points = [.. Enumerable.Range(1, 1023).Select(i => i / 1024.5), 0, 1, .. Tails()], values = [.. points];
        Project.Method<OverSpan>(name + "Over")(points, values);
        Assert.Equal(points.Select(Function(name + "At")), values);
    }

    [Theory]
    [InlineData("Gamma", 3, 0)]
    [InlineData("Flat", 3, 0)]
    [InlineData("Searched", 3, 0)]
    [InlineData("Heavy", 4, 0)]
    [InlineData("Steep", 6, 0)]
    [InlineData("Kinked", 5, 1)]
    public void OnlyAKinkIsLeftOutOfATableThatIsAsCoarseAsItMayBe(string name, int pieceBits, int holes)
    {
        var table = (runtime::SamplerGen.CompilerServices.IQuantileTable)Activator.CreateInstance(
            Project.Assembly.GetTypes().Single(type => type.Name == TableOf(name + "At")))!;
        Assert.Equal((pieceBits, holes + 2), (table.PieceBits, table.Coefficients.Count(double.IsNaN)));
        Assert.Equal(32 * 1024, Buffer.ByteLength(table.Coefficients));
    }

    [Fact]
    public void EveryFormAndScaleOfALawReadsOneTable()
    {
        Assert.All(["GammaUpper", "GammaOver", "Scaled", "ScaledAt"], name => Assert.Equal(TableOf("GammaAt"), TableOf(name)));
        Assert.Equal(Cases.Count, Cases.Keys.Select(name => TableOf(name + "At")).Distinct().Count());
        Assert.Equal(Function("GammaAt")(0.7), Project.Method<Func<double, double, double>>("ScaledAt")(0.7, 2));
    }

    [Fact]
    public void ALawThatIsPlacedAtRunTimeReadsTheStandardTable()
    {
        Assert.Equal(TableOf("HeavyAt"), TableOf("PlacedAt"));
        Assert.Equal(10 + 3, Project.Method<Func<double, double, double, double>>("PlacedAt")(0.75, 10, 3), Tolerance);
    }

    [Fact]
    public void ABoundedLawThatEndsAtZeroKeepsItsDigitsThere()
    {
        // A distance d from the upper end has the mass d³·(4 - 3d) beyond it.
        double[] distances = [.. Enumerable.Range(1, 32).Select(k => Math.ScaleB(1, -k))], x = [.. distances], y = [.. distances];
        double[] masses = [.. distances.Select(d => d * d * d * (4 - 3 * d))];
        Project.Method<PlacedOverSpan>("StretchedOver")(masses, -2, 2, x);
        Project.Method<PlacedOverSpan>("StretchedOver")(masses, 1, 2, y);

        Assert.Equal(TableOf("BetaAt"), TableOf("StretchedOver"));
        Assert.All(x.Zip(distances), each => Assert.Equal(-2, each.First / each.Second, 2 * Tolerance));
        Assert.All(y.Zip(distances), each => Assert.Equal(3 - 2 * each.Second, each.First, 2 * Tolerance));
    }

    [Fact]
    public void TheUniformNeedsNoTable() => Assert.Empty(TableOf("FarAt"));

    [Fact]
    public void TheMassBeforeAGapGivesItsNearSide() => Assert.Equal(1, Function("GappedAt")(0.25), Tolerance);

    [Fact]
    public void TheEndsAreThoseOfTheSupport() => Assert.Equal(
        [0, double.PositiveInfinity, double.PositiveInfinity, 0],
        [Function("GammaAt")(0), Function("GammaAt")(1), Function("GammaUpper")(0), Function("GammaUpper")(1)]);

    private static Func<double, double> Function(string name) => Project.Method<Func<double, double>>(name);

    private static string TableOf(string method) => Regex.Match(Project.CodeOf(method), @"Quantiles_\w+").Value;

    private static double NormalBelow(double z) => 0.5 * SpecialFunctions.Erfc(-z / Math.Sqrt(2));

    /// <summary>Tails from a half down to 2^-44, which is past every table, with most of them in the body.</summary>
    private static IEnumerable<double> Tails()
    {
        var random = new Random(14);
        return Enumerable.Range(0, 3000).Select(_ => Math.Pow(2, -1 - 43 * Math.Pow(random.NextDouble(), 2)));
    }

    private static IEnumerable<double> Around(double p) =>
        Enumerable.Range(-1, 9).Select(k => BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(p) + k));

    /// <summary>A law, its tails, and its interquartile range if it crosses zero.</summary>
    private sealed record Case(string Law, Func<double, double> Below, Func<double, double> Above, double Spread = 0);
}
