namespace SamplerGen.Generator.Tests.Harness;

/// <summary>Compares draws with known probabilities.</summary>
/// <remarks>
/// A count fails when Chernoff's bound on its binomial tail is below e^-21, so one comparison raises a false alarm with
/// probability under 1.6e-9, even for a probability near 0 or 1. The whole suite makes about 60,000: under 1e-4 in all.
/// </remarks>
internal static class Fit
{
    public const double LogOfRarity = 21;

    private const int DrawsInABatch = 4099;

    /// <summary>Whether a count is believable for a probability that is known to within a slack.</summary>
    public static bool IsPlausible(long count, long draws, double probability, double slack = 0) =>
        Surprise(count, draws, probability, slack) < LogOfRarity;

    /// <summary>The negative logarithm of Chernoff's bound on the chance of a count so far from its mean.</summary>
    public static double Surprise(long count, long draws, double probability, double slack)
    {
        static double Term(double share, double chance) => share == 0 ? 0 : share * Math.Log(share / chance);

        double share = (double)count / draws,
            nearest = Math.Clamp(share, probability - slack, probability + slack);
        return draws * (Term(share, nearest) + Term(1 - share, 1 - nearest));
    }

    /// <summary>Checks a law of numbers against a distribution function, at the given points in increasing order.</summary>
    public static void AssertFollows(Drawer draw, Func<double, double> cdf, double[] cuts, long draws = 500_000) =>
        AssertFollows(
            draw,
            new ReferenceCase(
                "the law",
                new Declaration(""),
                [.. cuts.Select(cut => new[] { cut })],
                [.. cuts.Select(cdf)],
                double.NegativeInfinity,
                double.PositiveInfinity),
            draws);

    public static void AssertFollows(Drawer draw, ReferenceCase reference, long draws, string way = "")
    {
        string? fault = Misfit(draw, reference, draws);
        Assert.True(fault is null, $"{reference.Declaration.Attribute} {way}: {fault}");
    }

    /// <summary>What is wrong with the draws, or null: a value outside the support, NaN, or an implausible count.</summary>
    public static string? Misfit(Drawer draw, ReferenceCase reference, long draws, ulong seed = 1)
    {
        int dimension = reference.Declaration.Dimension;
        double[] values = new double[DrawsInABatch * dimension];
        long[] counts = new long[reference.Cuts.Length];
        (double least, double greatest) = SupportOf(reference);
        var rng = new Rng(seed);
        long drawn = 0;
        for (; drawn < draws; drawn += DrawsInABatch)
        {
            draw(ref rng, values);
            if (Counting.Within(values, least, greatest) < values.Length)
            {
                double stray = Array.Find(values, value => !(value >= least && value <= greatest));
                return $"{stray:R} is outside [{reference.Least:R}, {reference.Greatest:R}]";
            }

            Counting.AddAtMost(values, reference.Cuts, counts);
        }

        return Miscount(reference, counts, drawn);
    }

    /// <summary>The bounds of any value. A point on a sphere or a simplex may round a few ulps past them.</summary>
    public static (double Least, double Greatest) SupportOf(ReferenceCase reference)
    {
        double Margin(double end) => reference.Declaration.Dimension == 1 || double.IsInfinity(end) ? 0 : 1e-15 * Math.Abs(end);
        return (reference.Least - Margin(reference.Least), reference.Greatest + Margin(reference.Greatest));
    }

    /// <summary>The first implausible count of the draws at or below a cut, or null.</summary>
    public static string? Miscount(ReferenceCase reference, long[] counts, long drawn, bool isExact = false)
    {
        // Each reference probability is good to 1e-6, and to 1% of the smaller of it and its complement.
        return reference
            .Cdf.Select(
                (p, cut) =>
                    IsPlausible(counts[cut], drawn, p, isExact ? 0 : Math.Min(1e-6, 0.01 * Math.Min(p, 1 - p)))
                        ? null
                        : $"P(X <= {string.Join(", ", reference.Cuts[cut])}) is {(double)counts[cut] / drawn} "
                            + $"in {drawn} draws, not {p}")
            .FirstOrDefault(fault => fault is not null);
    }
}
