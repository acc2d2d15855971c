using MathNet.Numerics.Distributions;

namespace SamplerGen.Generator.Tests.Discrete;

/// <summary>Methods and sizes that the reference cases do not reach. <see cref="Fit"/> states the false-alarm rate.</summary>
public sealed class DiscreteShapeTests
{
    private const long Draws = 60_000;

    /// <summary>At these sizes each law is normal to within 1e-4, far below what the draws can show.</summary>
    [Theory]
    [InlineData("Hypergeometric, Population = (long)9e18, Marked = (long)3e18, Draws = (long)4.5e18", 1.5e18, 5e17)]
    [InlineData(
        "FisherHypergeometric, Population = (long)6e18, Marked = (long)3e18, Draws = (long)3e18, Odds = 4",
        2e18, 1e18 / 3)]
    [InlineData(
        "WalleniusHypergeometric, Population = (long)8e15, Marked = (long)4e15, Draws = (long)5e15, Odds = 2",
        3e15, 4.375e14)]
    [InlineData("NegativeBinomial, Successes = 1e16, P = 0.25", 3e16, 1.2e17)]
    [InlineData("BetaBinomial, Trials = (long)4e15, Alpha = 3e15, Beta = 1e15", 3e15, 1.5e15)]
    [InlineData("ConwayMaxwellPoisson, Lambda = 1e32, Nu = 2", 1e16, 5e15)]
    [InlineData("ZeroTruncatedPoisson, Lambda = 1e17", 1e17, 1e17)]
    [InlineData("NeymanTypeA, Delta = 1e16, Tau = 3", 3e16, 1.2e17)]
    [InlineData("DiscreteGaussian, Mu = -1e15, Sigma = 1e12", -1e15, 1e24)]
    public void AHugeLawHasTheRightMeanAndVariance(string law, double mean, double variance)
    {
        double deviation = Math.Sqrt(variance);
        double[] cuts = [.. Enumerable.Range(-5, 11).Select(i => mean + 0.6 * i * deviation)];
        AssertFollows(law, k => Normal.CDF(mean, deviation, k), cuts);
    }

    [Theory]
    [InlineData(-3, 50)]
    [InlineData(-0.5, 20_000)]
    [InlineData(-9000, 20_000)]
    [InlineData(0, 20_000)]
    [InlineData(1, 20_000)]
    public void ZipfTakesAnyExponent(double exponent, int count) => AssertHasMasses(
        FormattableString.Invariant($"Zipf, Exponent = {exponent}, Count = {count}"),
        [0, .. Enumerable.Range(1, count).Select(k => Math.Pow((double)k / count, -exponent))]);

    [Theory]
    [InlineData(1000, 400, 600, 2.5)]
    [InlineData(1000, 30, 500, 0.4)]
    [InlineData(300, 200, 290, 0.2)]
    public void LeapsThroughWalleniusUrnMatchTakingEachBall(int population, int marked, int draws, double odds)
    {
        double[] masses = [1];
        for (int drawn = 0; drawn < draws; drawn++)
        {
            double[] before = [.. masses, 0];
            double Taken(int k) =>
                before[k] == 0 ? 0 : odds * (marked - k) / (odds * (marked - k) + (population - marked - drawn + k));
            masses = [.. before.Select((mass, k) => mass * (1 - Taken(k)) + (k == 0 ? 0 : before[k - 1] * Taken(k - 1)))];
        }

        string urn = $"Population = {population}, Marked = {marked}, Draws = {draws}";
        AssertHasMasses(FormattableString.Invariant($"WalleniusHypergeometric, {urn}, Odds = {odds}"), masses);
    }

    [Fact]
    public void AFewMarkedBallsInAHugeUrnAreBinomial() => AssertHasMasses(
        "Hypergeometric, Population = (long)9e18, Marked = 12, Draws = (long)6e18",
        [.. Enumerable.Range(0, 13).Select(k => Binomial.PMF(2.0 / 3, 12, k))]);

    [Fact]
    public void ZeroIsLeftOutWhereRejectionTakesOver() => AssertHasMasses(
        "ZeroTruncatedPoisson, Lambda = 10", [0, .. Enumerable.Range(1, 60).Select(k => Poisson.PMF(10, k))], 400_000);

    [Fact]
    public void ABetaBinomialWithManyTrialsIsTabulatedAroundItsPeak() => AssertHasMasses(
        "BetaBinomial, Trials = 5000, Alpha = 900, Beta = 30",
        [.. Enumerable.Range(0, 5001).Select(k => Math.Exp(BetaBinomial.PMFLn(5000, 900, 30, k)))]);

    [Fact]
    public void LogUniformIntegersReachTheGreatestLong() => AssertFollows(
        "LogUniformInteger, Max = long.MaxValue", k => Math.Max(0, Math.Log2(k + 1) + 1) / 64, [-1, 0, 255, 1L << 40, 1L << 62]);

    [Fact]
    public void MinTruncatesLogUniformIntegersThoughMaxIsTheirOwn() => AssertHasMasses(
        "LogUniformInteger, Min = 3, Max = 9", [0, 0, 0, 0.5, 0.25, 0.25, 0.25, 0.25, 0.5, 0.5]);

    [Fact]
    public void AFarTailOfAnUrnIsDrawn() => AssertHasMasses(
        "Hypergeometric, Population = 500, Marked = 200, Draws = 60, Min = 52",
        [.. Enumerable.Range(0, 61).Select(k => k < 52 ? 0 : Math.Exp(Hypergeometric.PMFLn(500, 200, 60, k)))]);

    /// <summary>The masses start at 0, and need not add up to 1.</summary>
    private static void AssertHasMasses(string law, double[] masses, long draws = Draws)
    {
        double total = masses.Sum(), sum = 0;
        double[] below = [.. masses.Select(mass => Math.Min(1, (sum += mass) / total))];
        double[] levels = [1e-3, 0.02, 0.1, 0.25, 0.4, 0.5, 0.6, 0.75, 0.9, 0.98, 0.999];
        double[] cuts = [0, .. levels.Select(level => Math.Max(0, Array.FindIndex(below, p => p >= level) - 1))];
        AssertFollows(law, k => below[(int)k], cuts, draws);
    }

    private static void AssertFollows(string law, Func<double, double> cdf, double[] cuts, long draws = Draws)
    {
        UserProject project = new Declaration($"Distribution.{law}", "long").Compile();
        foreach (Way way in new[] { Way.ByFill, Way.SinglyAtRunTime })
        {
            Fit.AssertFollows(project.Method<Drawer>(way.ToString()), cdf, cuts, draws);
        }
    }
}
