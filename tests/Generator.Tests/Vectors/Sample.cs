using System.Globalization;

namespace SamplerGen.Generator.Tests.Vectors;

/// <summary>Seeded draws of a vector law. Each comparison has the false-alarm rate that <see cref="Fit"/> states.</summary>
internal sealed class Sample
{
    private readonly string label;

    public Sample(Drawer draw, int dimension, int count, string label)
    {
        double[] values = new double[dimension * count];
        var rng = new Rng(7);
        draw(ref rng, values);
        (Rows, this.label) = ([.. values.Chunk(dimension)], label);
    }

    public double[][] Rows { get; }

    /// <summary>One Fill with constant parameters.</summary>
    public static Sample Of(string attribute, int dimension, int count = 20_000, string members = "")
    {
        UserProject project = UserProject.OfMembers(
            $"{members}\n[Sampler(Distribution.{attribute})] public static partial void Fill(ref Rng rng, Span<double> values);");
        return new Sample(project.Method<Drawer>("Fill"), dimension, count, attribute);
    }

    /// <summary>Fill with constant parameters, and single draws with all of them, the dimension too, at run time.</summary>
    public static Sample[] BothWays(string attribute, int dimension, int count = 20_000)
    {
        UserProject project = new Declaration($"Distribution.{attribute}", Dimension: dimension).Compile();
        Way[] ways = [Way.ByFill, Way.SinglyAtRunTime];
        return [.. ways.Select(way => new Sample(project.Method<Drawer>($"{way}"), dimension, count, $"{attribute} {way}"))];
    }

    /// <summary>An array as C# source.</summary>
    public static string List(IEnumerable<double> values) =>
        $"new double[] {{ {string.Join(", ", values.Select(value => value.ToString("R", CultureInfo.InvariantCulture)))} }}";

    /// <summary>The matrix whose entry (i, j) is rho^|i - j|, row after row.</summary>
    public static double[] Autoregression(int order, double rho) =>
        [.. Enumerable.Range(0, order * order).Select(k => Math.Pow(rho, Math.Abs(k / order - k % order)))];

    public void AssertAlways(Func<double[], bool> holds)
    {
        double[]? fault = Array.Find(Rows, row => !holds(row));
        Assert.True(fault is null, $"{label} drew ({string.Join(", ", fault ?? [])})");
    }

    public void AssertChance(double probability, Func<double[], bool> occurs) =>
        AssertCount(Rows.Count(occurs), Rows.Length, probability);

    /// <summary>Two independent draws are concordant with probability (1 + tau)/2.</summary>
    public void AssertKendall(double tau, int i, int j) =>
        AssertCount(Rows.Chunk(2).Count(two => two[0][i] < two[1][i] == two[0][j] < two[1][j]), Rows.Length / 2, (1 + tau) / 2);

    public void AssertUniformMargins()
    {
        AssertAlways(row => Array.TrueForAll(row, u => u is > 0 and < 1));
        for (int i = 0; i < Rows[0].Length; i++)
        {
            Array.ForEach([0.01, 0.3, 0.7, 0.99], cut => AssertChance(cut, row => row[i] <= cut));
        }
    }

    private void AssertCount(int count, int draws, double probability) =>
        Assert.True(Fit.IsPlausible(count, draws, probability, 1e-6), $"{label}: {count} in {draws}, not {probability}");
}
