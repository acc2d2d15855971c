using System.Text.RegularExpressions;

namespace SamplerGen.Generator.Tests.Functions;

/// <summary>The figures in a constant sampler's remarks, against closed forms and SciPy.</summary>
public sealed partial class StatisticsTests
{
    [Theory]
    [InlineData("Normal, Mean = 170, StdDev = 8", "170", "8", "151.4, 170 and 188.6")]
    [InlineData("Normal, Mean = 1e6", "1000000", "1", "999997.674, 1000000 and 1000002.33")]
    [InlineData("Normal, Min = 0", "0.7979", "0.6028", "0.01253, 0.6745 and 2.576")]
    [InlineData("Gamma, Shape = 0.2", "0.2", "0.4472", "6.525E-11, 0.02075 and 2.202")]
    [InlineData("LogNormal, Mu = 5, Sigma = 0.6", "177.7", "117", "36.75, 148.4 and 599.3")]
    [InlineData("Triangular, Min = 0, Mode = 1, Max = 4", "1.667", "0.8498", "0.2, 1.551 and 3.654")]
    [InlineData("Poisson, Mean = 10", "10", "3.162", "3, 10 and 18")]
    [InlineData("Poisson, Mean = 1e6", "1000000", "1000", "997674, 1000000 and 1002327")]
    [InlineData("UniformInteger, Min = 1, Max = 6", "3.5", "1.708", "1, 3 and 6")]
    [InlineData("StudentT, DegreesOfFreedom = 2", "0", null, "-6.965, 0 and 6.965")]
    [InlineData("Pareto, Shape = 1.5", "3", null, "1.007, 1.587 and 21.54")]
    [InlineData("Cauchy", null, null, "-31.82, 0 and 31.82")]
    public void TheRemarksGiveWhatExists(string law, string? mean, string? deviation, string percentiles)
    {
        string moments = mean is null ? ""
            : deviation is null ? $"Its mean is {mean}. "
            : $"Its mean is {mean}, and its standard deviation is {deviation}. ";
        Assert.Contains(
            $"<remarks> {moments}Its 1st, 50th and 99th percentiles are {percentiles}.",
            Remarks($"[Sampler(Distribution.{law})] public static partial double Draw(ref Rng rng);"),
            StringComparison.Ordinal);
    }

    [Fact]
    public void ARunTimeParameterLeavesThemOut() => Assert.DoesNotContain(
        "percentiles",
        Remarks("[Sampler(Distribution.Normal)] public static partial double Draw(ref Rng rng, double mean);"),
        StringComparison.Ordinal);

    [Fact]
    public async Task ALimitThatRestsOnAUsersFunctionStopsNoBuild() => Assert.Empty(await UserProject.OfMembers("""
        private static double GoOn(long k) => 0.9 / k;
        [Sampler(Distribution.GeneralizedGeometric, Function = nameof(GoOn))] private static partial long Count(ref Rng rng);
        [Sampler(Distribution.Exponential)] private static partial double Wait(ref Rng rng);
        [Sampler(Distribution.Minimum, Of = nameof(Wait), Number = nameof(Count))]
        public static partial double Draw(ref Rng rng);
        [Cdf(nameof(Draw))] public static partial double AtMost(double x);
        """).DiagnoseAsync());

    private static string Remarks(string member) => Margin().Replace(UserProject.OfMembers(member).CodeOf("Draw"), " ");

    [GeneratedRegex(@"\s*///\s*")]
    private static partial Regex Margin();
}
