using MathNet.Numerics.Distributions;

namespace SamplerGen.Generator.Tests.Functions;

/// <summary>The ways to declare a function of a law, against Math.NET and closed forms.</summary>
public sealed class FunctionFormTests
{
    private static readonly UserProject Project = UserProject.OfMembers("""
        public enum Item { Sword = 5, Shield = 2, Gold = 9 }

        [Sampler(Distribution.LogNormal, Sigma = 0.6)] private static partial double Service(ref Rng rng, double mu);
        [Density(nameof(Service))] public static partial double Density(double x, double mu);
        [Density(nameof(Service), Log = true)] public static partial double LogDensity(double x, double mu);
        [Cdf(nameof(Service))] public static partial double AtMost(double x, double mu);
        [Cdf(nameof(Service), Upper = true)] public static partial double Above(double x, double mu);
        [Quantile(nameof(Service))] public static partial double Percentile(double p, double mu);
        [Quantile(nameof(Service), Upper = true)] public static partial double Exceeded(double p, double mu);
        [Density(nameof(Service))] public static partial void Densities(ReadOnlySpan<double> x, double mu, Span<double> values);
        [Cdf(nameof(Service))] public static partial void AtMosts(ReadOnlySpan<double> x, double mu, Span<double> values);
        [Quantile(nameof(Service))]
        public static partial void Percentiles(ReadOnlySpan<double> p, double mu, Span<double> values);
        [Quantile(nameof(Service))] public static partial void Singles(ReadOnlySpan<float> p, double mu, Span<float> values);

        [Sampler(Distribution.Normal, Min = 1, Max = 3)] private static partial double Cut(ref Rng rng);
        [Density(nameof(Cut))] public static partial double CutDensity(double x);
        [Cdf(nameof(Cut))] public static partial double CutCdf(double x);
        [Quantile(nameof(Cut))] public static partial double CutQuantile(double p);

        [Sampler(Distribution.Poisson, Mean = 4)] private static partial int Calls(ref Rng rng);
        [Cdf(nameof(Calls))] public static partial double CallsAtMost(int k);
        [Cdf(nameof(Calls))] public static partial void CallsAtMosts(ReadOnlySpan<int> k, Span<double> chances);
        [Quantile(nameof(Calls))] public static partial double CallsAt(double p);
        [Quantile(nameof(Calls))] public static partial void Staff(ReadOnlySpan<double> p, Span<int> calls);

        [Sampler(Distribution.Categorical, Weights = new[] { 1.0, 2, 5 })] private static partial Item Drop(ref Rng rng);
        [Cdf(nameof(Drop))] private static partial double DropAtMost(Item item);
        [Cdf(nameof(Drop))] private static partial void DropAtMost(ReadOnlySpan<Item> item, Span<float> chances);
        [Quantile(nameof(Drop))] private static partial Item DropAt(double p);
        public static double ChanceUpTo(int item) => DropAtMost((Item)item);
        public static int ItemAt(double p) => (int)DropAt(p);

        [Sampler(Distribution.Bernoulli, P = 0.25, Accuracy = Accuracy.ErrorBounded)]
        private static partial bool Hit(ref Rng rng);
        [Cdf(nameof(Hit))] public static partial double HitAtMost(bool hit);
        """);

    private delegate void Many<TPoint, TResult>(ReadOnlySpan<TPoint> points, double mu, Span<TResult> results);

    private delegate void ManyOfConstants<TPoint, TResult>(ReadOnlySpan<TPoint> points, Span<TResult> results);

    [Theory]
    [InlineData(20.0)]
    [InlineData(148.0)]
    [InlineData(900.0)]
    public void EachFunctionIsTheLaws(double x)
    {
        double p = LogNormal.CDF(5, 0.6, x);
        Assert.Equal(1, Of("Density")(x, 5) / LogNormal.PDF(5, 0.6, x), 1e-12);
        Assert.Equal(LogNormal.PDFLn(5, 0.6, x), Of("LogDensity")(x, 5), 1e-12);
        Assert.Equal(p, Of("AtMost")(x, 5), 1e-14);
        Assert.Equal(1 - p, Of("Above")(x, 5), 1e-14);
        Assert.Equal(1, Of("Percentile")(p, 5) / x, 1e-11);
        Assert.Equal(1, Of("Exceeded")(1 - p, 5) / x, 1e-11);
    }

    [Theory]
    [InlineData("Density", -1, 0)]
    [InlineData("Density", double.PositiveInfinity, 0)]
    [InlineData("Density", double.NaN, double.NaN)]
    [InlineData("LogDensity", -1, double.NegativeInfinity)]
    [InlineData("AtMost", double.NegativeInfinity, 0)]
    [InlineData("AtMost", double.PositiveInfinity, 1)]
    [InlineData("AtMost", double.NaN, double.NaN)]
    [InlineData("Above", -1, 1)]
    [InlineData("Percentile", 0, 0)]
    [InlineData("Percentile", 1, double.PositiveInfinity)]
    [InlineData("Exceeded", 0, double.PositiveInfinity)]
    [InlineData("Exceeded", 1, 0)]
    public void TheEndsAreTheSupports(string function, double at, double expected) => Assert.Equal(expected, Of(function)(at, 5));

    [Theory]
    [InlineData("Densities", "Density", 300)]
    [InlineData("AtMosts", "AtMost", 300)]
    [InlineData("Percentiles", "Percentile", 1)]
    public void ASpanHasTheBitsOfSingleCalls(string many, string one, double reach) => Assert.All([0, 5, 16, 701], length =>
    {
        double[] points = [.. Enumerable.Range(0, length).Select(i => reach * i / (length - 1.0))], values = new double[length];
        Project.Method<Many<double, double>>(many)(points, 5, values);
        Assert.Equal(points.Select(x => Of(one)(x, 5)), values);

        Project.Method<Many<double, double>>(many)(points, 5, points);
        Assert.Equal(values, points);
    });

    [Fact]
    public void NothingIsAllocated()
    {
        double[] p = [.. Enumerable.Range(0, 301).Select(i => i / 300.0)], values = new double[p.Length];
        Many<double, double>[] all = [.. ((string[])["Densities", "AtMosts", "Percentiles"]).Select(Many)];
        static Many<double, double> Many(string name) => Project.Method<Many<double, double>>(name);
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (Many<double, double> many in all)
            {
                many(p, 5, values);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first call reads the table.
        _ = Allocated();
        Assert.Equal(0, Allocated());
    }

    [Fact]
    public void FloatsAreRoundedOnce()
    {
        float[] p = [.. Enumerable.Range(1, 99).Select(i => i / 100f)], values = new float[99];
        Project.Method<Many<float, float>>("Singles")(p, 5, values);
        Assert.Equal(p.Select(each => (float)LogNormal.InvCDF(5, 0.6, each)), values);
    }

    [Theory]
    [InlineData(-0.1)]
    [InlineData(1.1)]
    [InlineData(double.NaN)]
    public void ABadProbabilityThrowsAndChangesNothing(double bad)
    {
        Assert.Equal("p", Assert.Throws<ArgumentOutOfRangeException>(() => Of("Percentile")(bad, 5)).ParamName);
        double[] p = [.. Enumerable.Range(0, 600).Select(i => i == 555 ? bad : 0.5)], values = new double[600];
        Assert.Contains(
            "p[555]",
            Assert.Throws<ArgumentOutOfRangeException>(() => Project.Method<Many<double, double>>("Percentiles")(p, 5, values))
                .Message,
            StringComparison.Ordinal);
        Assert.All(values, x => Assert.Equal(0, x));
    }

    [Fact]
    public void SpansMustMatchAndParametersAreChecked()
    {
        Many<double, double> many = Project.Method<Many<double, double>>("AtMosts");
        double[] memory = new double[40];
        Assert.Throws<ArgumentException>(() => many(memory, 5, new double[39]));
        Assert.Throws<ArgumentException>(() => many(memory.AsSpan(0, 30), 5, memory.AsSpan(1, 30)));
        Assert.Equal("mu", Assert.Throws<ArgumentOutOfRangeException>(() => many(memory, double.NaN, memory)).ParamName);
    }

    [Fact]
    public void TruncationIsIncluded()
    {
        double mass = Normal.CDF(0, 1, 3) - Normal.CDF(0, 1, 1), p = (Normal.CDF(0, 1, 2) - Normal.CDF(0, 1, 1)) / mass;
        Func<double, double> density = Project.Method<Func<double, double>>("CutDensity"),
            quantile = Project.Method<Func<double, double>>("CutQuantile");
        Assert.Equal(Normal.PDF(0, 1, 2) / mass, density(2), 1e-13);
        Assert.Equal([0, 0], [density(0.99), density(3.01)]);
        Assert.Equal(p, Project.Method<Func<double, double>>("CutCdf")(2), 1e-13);
        Assert.Equal(2, quantile(p), 1e-11);
        Assert.Equal([1, 3], [quantile(0), quantile(1)]);
    }

    [Fact]
    public void ACountMayBeAnInteger()
    {
        int[] counts = [.. Enumerable.Range(-2, 20)], found = new int[12];
        double[] chances = new double[20];
        Project.Method<ManyOfConstants<int, double>>("CallsAtMosts")(counts, chances);
        Assert.All(counts, k => Assert.Equal(k < 0 ? 0 : Poisson.CDF(4, k), chances[k + 2], 1e-13));
        Assert.Equal(chances[5], Project.Method<Func<int, double>>("CallsAtMost")(3));

        Project.Method<ManyOfConstants<double, int>>("Staff")([.. chances.Skip(2).Take(12).Select(p => p - 1e-9)], found);
        Assert.Equal(Enumerable.Range(0, 12), found);
        Assert.Equal(double.PositiveInfinity, Project.Method<Func<double, double>>("CallsAt")(1));
    }

    [Fact]
    public void ACategoryMayBeAMemberAndACoinABool()
    {
        int[] items = [5, 2, 9];
        double[] levels = [0.1, 0.3, 0.4];
        Assert.Equal(
            [0.125, 0.375, 1], items.Select(Project.Method<Func<int, double>>("ChanceUpTo")).Select(p => Math.Round(p, 14)));
        Assert.Equal(items, levels.Select(Project.Method<Func<double, int>>("ItemAt")));
        Assert.Equal(0.75, Project.Method<Func<bool, double>>("HitAtMost")(false));
    }

    [Theory]
    [InlineData("SMPL002", "[Cdf(nameof(Open))] private static partial double F(double x);")]
    [InlineData("SMPL003", "[Cdf(nameof(Noise)), Density(nameof(Noise))] private static partial double F(double x);")]
    [InlineData("SMPL003", "[Cdf(nameof(Noise)), Sampler(nameof(Noise))] private static partial double F(double x);")]
    [InlineData("SMPL004", "[Cdf(nameof(Noise))] private static partial double F(double x, double shape);")]
    [InlineData("SMPL007", "[Cdf(nameof(Noise))] private static partial int F(double x);")]
    [InlineData("SMPL007", "[Quantile(nameof(Noise))] private static partial int F(double p);")]
    [InlineData("SMPL007", "[Cdf(nameof(Noise))] private static partial void F(ReadOnlySpan<double> x, double y);")]
    [InlineData("SMPL011", "[Cdf(nameof(Noise))] private static double F(double x) => x;")]
    [InlineData("SMPL014", "[Cdf(nameof(Noise))] private static partial double F();")]
    [InlineData("SMPL014", "[Cdf(nameof(Noise))] private static partial double F(ref Rng rng, double x);")]
    [InlineData("SMPL014", "[Cdf(nameof(Noise))] private static partial double F(string x);")]
    [InlineData("SMPL014", "[Cdf(nameof(Noise))] private static partial double F(ReadOnlySpan<double> x);")]
    [InlineData("SMPL014", "[Cdf(nameof(Noise))] private static partial void F(double x, Span<double> y);")]
    [InlineData("SMPL014", "[Quantile(nameof(Noise))] private static partial double F(int p);")]
    [InlineData("SMPL015", "[Cdf(nameof(ToString))] private static partial double F(double x);")]
    [InlineData("SMPL015", "[Cdf(nameof(F))] private static partial double F(double x);")]
    [InlineData("SMPL021", "[Density(nameof(Loss))] private static partial double F(double x);")]
    [InlineData("SMPL021", "[Cdf(nameof(Direction))] private static partial double F(double x);")]
    public async Task AMistakeGetsOneError(string rule, string member)
    {
        UserProject project = UserProject.OfMembers(member + """

            [Sampler(Distribution.Normal)] private static partial double Noise(ref Rng rng);
            [Sampler(Distribution.Normal)] private static partial double Open(ref Rng rng, double mean);
            [Sampler(Distribution.Inflated, Of = nameof(Noise), P = 0.3)] private static partial double Loss(ref Rng rng);
            [Sampler(Distribution.OnSphere)] private static partial (double, double) Direction(ref Rng rng);
            """);
        Assert.Equal(rule, Assert.Single(await project.DiagnoseAsync()).Id);
    }

    private static Func<double, double, double> Of(string name) => Project.Method<Func<double, double, double>>(name);
}
