using System.CommandLine;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Risk.Tests;

public sealed class RiskTests
{
    private const double Level = 0.99;

    /// <summary>Each comparison allows 6 standard errors, so a false alarm is rarer than 1e-6 even with these tails.</summary>
    [Fact]
    public async Task EachLineAgreesWithItsFormulas()
    {
        static void AssertNear(double expected, Estimate estimate) =>
            Assert.InRange((estimate.Value - expected) / estimate.StandardError, -6, 6);

        Summary summary = await new Simulation(1, 2_000_000).RunAsync(_ => { }, CancellationToken.None);

        double z = Normal.InvCDF(0, 1, Level), propertyMean = Math.Exp(4.125);
        AssertNear(Math.Exp(4 + 0.5 * z), summary[0].ValueAtRisk(Level));
        AssertNear(propertyMean * Normal.CDF(0, 1, 0.5 - z) / (1 - Level), summary[0].ExpectedShortfall(Level));

        double liability = 25 * Math.Pow(1 - Level, -1.0 / 3);
        AssertNear(liability, summary[1].ValueAtRisk(Level));
        AssertNear(1.5 * liability, summary[1].ExpectedShortfall(Level));

        double catastrophe = 50 * (Math.Pow((1 - Level) / 0.3, -0.3) - 1) / 0.3;
        AssertNear(catastrophe, summary[2].ValueAtRisk(Level));
        AssertNear((catastrophe + 50) / 0.7, summary[2].ExpectedShortfall(Level));

        AssertNear(6 * Math.Exp(0.72), summary[3].Mean());
        AssertNear(propertyMean + 37.5 + 0.3 * 50 / 0.7 + 6 * Math.Exp(0.72), summary.Total.Mean());
    }

    /// <summary>A deviation over 150 runs is good to about 6%, so these bounds are over 5 of its own deviations away.</summary>
    [Fact]
    public void StandardErrorsAreTheSpreadOverSeeds()
    {
        LossHistogram[] runs = [.. Enumerable.Range(0, 150).Select(seed => new Chunk((ulong)seed, 0, 20_000).Simulate()[0])];
        foreach (Func<LossHistogram, Estimate> measure in (Func<LossHistogram, Estimate>[])
            [run => run.Mean(), run => run.ValueAtRisk(Level), run => run.ExpectedShortfall(Level)])
        {
            Estimate[] estimates = [.. runs.Select(measure)];
            double spread = estimates.Select(each => each.Value).StandardDeviation();
            Assert.InRange(spread / estimates.Average(each => each.StandardError), 0.7, 1.35);
        }
    }

    [Fact]
    public async Task TheSameSeedGivesTheSameReport()
    {
        string report = await ReportAsync("--years 600000 --seed 5", width: 1);
        Assert.Contains("600,000 years", report, StringComparison.Ordinal);
        Assert.Equal(report, await ReportAsync("--years 600000 --seed 5", width: 8));
        Assert.NotEqual(Figures(report), Figures(await ReportAsync("--years 600000 --seed 6", width: 8)));
    }

    [Fact]
    public async Task CancellingEndsARun()
    {
        using var cancellation = new CancellationTokenSource();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => new Simulation(1, 1_000_000_000_000).RunAsync(_ => cancellation.Cancel(), cancellation.Token));
    }

    [Theory]
    [InlineData("--years 100", "--years must be from 10,000")]
    [InlineData("--years -1", "--years must be from")]
    [InlineData("--years 9000000000000000000", "--years must be from")]
    [InlineData("--years many", "many")]
    [InlineData("--years", "--years")]
    [InlineData("--level", "--level")]
    [InlineData("--level 1", "--level must be")]
    [InlineData("--level NaN", "--level must be")]
    [InlineData("--level high", "--level must be")]
    public void BadOptionsGetOneError(string options, string message) =>
        Assert.Contains(
            message, Assert.Single(new RiskCommand("").Root.Parse(options).Errors).Message, StringComparison.Ordinal);

    private static string Figures(string report) =>
        report.Split('\n').Single(line => line.Contains("All together", StringComparison.Ordinal));

    private static async Task<string> ReportAsync(string options, int width)
    {
        var command = new RiskCommand("");
        command.Root.SetAction((given, cancellation) => command.ReportAsync(
            given, (run, progress) => run.RunAsync(chunk => Task.Run(chunk.Simulate), width, progress, cancellation)));
        using var output = new StringWriter();
        var streams = new InvocationConfiguration { Output = output, Error = TextWriter.Null };
        Assert.Equal(0, await command.Root.Parse(options).InvokeAsync(streams));
        return output.ToString();
    }
}
