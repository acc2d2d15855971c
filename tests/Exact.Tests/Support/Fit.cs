using MathNet.Numerics.Distributions;

namespace SamplerGen.Exact.Tests;

/// <summary>Goodness of fit. Each check raises a false alarm at most once in a million seeds.</summary>
internal static class Fit
{
    private const double FalseAlarm = 1e-6;

    /// <summary>Pearson's test of draws that number the cells, with all the cells that expect under 10 pooled.</summary>
    public static void Cells(int draws, IReadOnlyList<double> weights, Func<long> draw)
    {
        long[] counts = new long[weights.Count];
        for (int i = 0; i < draws; i++)
        {
            counts[draw()]++;
        }

        double total = weights.Sum();
        var cells = weights.Select((weight, i) => (Seen: counts[i], Expected: draws * (weight / total))).ToList();
        var rare = cells.Where(cell => cell.Expected < 10).ToList();
        Assert.All(rare.Where(cell => cell.Expected == 0), cell => Assert.Equal(0, cell.Seen));
        Count(rare.Sum(cell => cell.Seen), draws, rare.Sum(cell => cell.Expected) / draws, 2);
        var common = cells.Where(cell => cell.Expected >= 10).ToList();
        double statistic = common.Sum(cell => Math.Pow(cell.Seen - cell.Expected, 2) / cell.Expected);
        Assert.True(1 - ChiSquared.CDF(common.Count, statistic) > FalseAlarm / 2, $"χ² is {statistic} on {common.Count} cells.");
    }

    /// <summary>Tests that draws, already passed through their CDF, are uniform.</summary>
    public static void Uniform(int draws, Func<double> draw) =>
        Cells(draws, Enumerable.Repeat(1.0, 32).ToArray(), () => Math.Min((int)(32 * draw()), 31));

    /// <summary>The exact two-sided binomial test, as one of <paramref name="family"/> that share the false-alarm rate.</summary>
    public static void Count(long seen, int draws, double p, int family = 1)
    {
        double atMost = seen == draws ? 1 : MathNet.Numerics.SpecialFunctions.BetaRegularized(draws - seen, seen + 1, 1 - p);
        double atLeast = seen == 0 ? 1 : MathNet.Numerics.SpecialFunctions.BetaRegularized(seen, draws - seen + 1, p);
        Assert.True(Math.Min(atMost, atLeast) > FalseAlarm / 2 / family, $"Saw {seen} of {draws}, not about {p * draws}.");
    }
}
