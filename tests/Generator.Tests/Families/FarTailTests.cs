using MathNet.Numerics.Distributions;
using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Tests.Properties;
using static SamplerGen.Generator.Tests.Families.Parts;

namespace SamplerGen.Generator.Tests.Families;

/// <summary>
/// Families that reach where a part's probabilities underflow or cancel, against closed forms. <see cref="Fit"/> states the
/// false-alarm rate.
/// </summary>
public sealed class FarTailTests
{
    private static readonly string Members = Part("Z", "Normal") + Part("Link", "Logistic") + Part("Peaked", "Laplace")
        + Part("Steep", "Weibull, Shape = 200") + Part("Money", "LogNormal, Sigma = 0.1") + Part("Highest", "Gumbel")
        + Part("Lean", "Gamma, Shape = 40") + Part("Flat", "Uniform, Min = -1") + Part("Moved", "Normal, Mean = 1")
        + Part("Wide", "Lomax, Shape = 0.1") + Part("Decay", "Exponential") + Part("Edge", "MarshallOlkin, Alpha = 1e14")
        + Part("Pinned", "Beta, Alpha = 1, Beta = 8.218407461554972e307")
        + Part("Ends", "Beta, Alpha = 0.001, Beta = 0.003") + Part("Top", "Beta, Alpha = 2, Beta = 0.01");

    private static readonly Dictionary<string, (Func<double, double> Cdf, double[] Cuts)> Laws = new()
    {
        ["ExponentiatedG, Baseline = @Z, Shape = 0.0005"] = (z => Math.Exp(0.0005 * LogPhi(z)), [-150, -80, -40, -30]),
        ["ExponentiatedG, Baseline = @Z, Shape = 0.05, Max = -60"] =
            (z => Math.Exp(0.05 * (LogPhi(z) - LogPhi(-60))), [-61.5, -60.5, -60.1]),
        ["ExponentiatedG, Baseline = @Money, Shape = 0.0005"] =
            (x => Math.Exp(0.0005 * LogPhi(10 * Math.Log(x))), [1e-6, 1e-3, 0.01]),
        ["ExponentiatedG, Baseline = @Peaked, Shape = 1e-200"] = (x => Math.Exp(1e-200 * x), [-5e200, -1e200, -1e199]),
        ["ExponentiatedG, Baseline = @Highest, Shape = 1e-6"] = (x => Math.Exp(-1e-6 * Math.Exp(-x)), [-15, -14, -10]),
        ["ExponentiatedG, Baseline = @Steep, Shape = 0.005"] = (x => x, [0.001, 0.01, 0.02, 0.5]),
        ["GFamily, Of = @Ends, Baseline = @Link"] =
            (x => x < 0 ? 0.75 * Math.Exp(0.001 * x) : 1 - 0.25 * Math.Exp(-0.003 * x), [-4000, -1000, -100, 100, 800, 1500]),
        ["TransformedTransformer, Of = @Wide, Baseline = @Steep, Through = @Decay"] =
            (x => 1 - Math.Pow(1 + Math.Pow(x, 200), -0.1), [0.99, 1.02, 1.05, 1.2]),
        ["GFamily, Of = @Pinned, Baseline = @Link"] = (x => 1 - Math.Exp(-Math.Exp(x + 709)), [-713, -710.5, -709, -708]),

        // The density is level across the wide side's share of the range.
        ["TwoPiece, Of = @Z, LeftScale = 1, RightScale = 1e18, Max = 2"] = (
            x => (x < 0 ? Normal.CDF(0, 1, x) : 0.5 + x * Normal.PDF(0, 1, 0)) / (0.5 + 2 * Normal.PDF(0, 1, 0)),
            [-1, 0, 0.3, 1.5]),
        ["TwoPiece, Of = @Link, LeftScale = 1e100, RightScale = 1, Min = -2"] =
            (x => x < 0 ? (x + 2) / 4 : 1 / (1 + Math.Exp(-x)), [-1.5, -0.3, 0, 2]),
        ["TwoPiece, Of = @Peaked, LeftScale = 1, RightScale = 1e15, Max = 1"] =
            (x => (x < 0 ? Math.Exp(x) : 1 + x) / 2, [-1, 0, 0.05, 0.7]),
        ["Reciprocal, Of = @Z, Min = 1e15"] = (x => 1 - 1e15 / x, [1.05e15, 2e15, 1e16, 1e18]),
    };

    public static TheoryData<string> Names => [.. Laws.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void ItFollowsItsLaw(string law) => AssertFollows(law, Used(law), Laws[law].Cdf, Laws[law].Cuts);

    [Theory]
    [InlineData("ExponentiatedG, Baseline = @Lean, Shape = 0.02", "SMPL017", "Shape is 0.02")]
    [InlineData("GFamily, Of = @Top, Baseline = @Lean", "SMPL017", "The Beta of Of is 0.01")]
    [InlineData("TransformedTransformer, Of = @Wide, Baseline = @Lean, Through = @Decay", "SMPL017", "far upper tail is 0.5")]
    [InlineData("GFamily, Of = @Edge, Baseline = @Z", "SMPL017", "far upper tail")]
    [InlineData("TwoPiece, Of = @Flat, LeftScale = 1, RightScale = 1e15, Max = 1", "SMPL017", "too little mass")]
    [InlineData("Reciprocal, Of = @Moved, Min = 1e14", "SMPL017", "too little mass")]
    public Task WhatWouldBeBiasedIsRefused(string law, string id, string cause) =>
        AssertOneErrorAsync(Used(law) + Part("M", law), id, cause);

    /// <summary>Both are inherited by copies of a law, so this finds one that a recipe has left behind.</summary>
    [Fact]
    public void EveryFarTailAndSizeMeetsItsLawsDistributionFunction()
    {
        const double Log = -650;
        using var graph = new GraphBuilder(CancellationToken.None);
        Assert.All(Continuous.ConstantLaw.Names.Concat(["Normal", "Exponential", "Gamma", "LogGamma"]), name =>
        {
            var law = (Variate)Subject.Of(name).Outcome;
            foreach ((FarTail? tail, bool isUpper) in new[] { (law.Measure.FarBelow, false), (law.Measure.FarAbove, true) })
            {
                // Beside a finite end other than 0 the point rounds to that end.
                if (tail?.PointAt(Log).Real is { } x && Math.Abs(x) is > 1e-300 and < 1e300
                    && x != law.Support.Low.Real && x != law.Support.High.Real)
                {
                    Assert.Equal(Log, tail.LogAt(x).Real, 1e-8);
                    Assert.Equal(Log, Math.Log(law.Measure.TailsAt(x).MirroredIf(isUpper).Below.Real), 1e-8);
                }
            }

            Assert.All(law.Folded is null ? [] : (double[])[9e-4, 0.5, 5], x =>
                Assert.Equal(1 - 2 * law.Measure.TailsAt(-x).Below.Real, law.Folded!.Measure.TailsAt(x).Below.Real, 1e-13));
        });
    }

    private static string Used(string law) => string.Join("\n", Members.Split('\n').Where(member =>
        law.Split(", ").Any(setting => member.Contains($" {setting.Split('@')[^1]}(", StringComparison.Ordinal))));

    /// <summary>Laplace's continued fraction for Mills' ratio, for z below -10.</summary>
    private static double LogPhi(double z) => -0.5 * z * z - 0.5 * Math.Log(Math.Tau)
        - Math.Log(Enumerable.Range(1, 30).Reverse().Aggregate(-z, (rest, k) => -z + k / rest));
}
