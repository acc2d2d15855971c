using System.Numerics;
using MathNet.Numerics.Distributions;
using SamplerGen.CompilerServices;
using static SamplerGen.Exact.Tests.Readings;

namespace SamplerGen.Exact.Tests;

public class ContinuousLawTests
{
    private static readonly ExactScale Standard = new(0, 1, 53);

    // Faults in this loop are known to give means of 6.52 and 1.32 at precision 10, and a hang at rate 2.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void ExponentialHasTheMassOfEachCell(int rate)
    {
        var scale = new Ratio(1, rate);
        var tree = Enumeration.Of(20, new ExactExponential(new(0, scale, 1)).SampleFraction);
        Assert.All(
            Enumerable.Range(0, 8),
            k => tree.Brackets(new Ratio(k, 2) * scale, Interval.Exp(new(-k, 2)) - Interval.Exp(new(-k - 1, 2)), 0.03));

        var (bits, law) = (Seeded(1), new ExactExponential(new(0, scale, 10)));
        Fit.Uniform(50_000, () => 1 - Math.Exp(-rate * (bits.Read(law.SampleFraction).ToDouble() + 0.5 / 1024 / rate)));
    }

    [Fact]
    public void UniformIsExact()
    {
        var tree = Enumeration.Of(5, new ExactUniform(new(new(1, 3), 3, 3)).SampleFraction);
        Assert.All(Enumerable.Range(0, 32), k => tree.Brackets(new Ratio(1, 3) + new Ratio(3 * k, 32), new Ratio(1, 32), 0));
    }

    // The bits spell a uniform u, so the CDF a tolerance to each side of the result must lie to each side of u.
    [Theory]
    [InlineData(false, 3)]
    [InlineData(false, 200)]
    [InlineData(true, 3)]
    [InlineData(true, 200)]
    public void AQuantileLawIsWithinItsToleranceOfTheTrueQuantile(bool logistic, int precision)
    {
        Interval one = Ratio.One, half = new Ratio(1, 2);
        Interval Cdf(Ratio x) => logistic ? one / (one + Interval.Exp(-x, 400))
            : x < 0 ? half * Interval.Exp(x, 400)
            : one - half * Interval.Exp(-x, 400);

        var (scale, tolerance) = (new ExactScale(1, 5, precision), Ratio.Pow(2, -precision));
        Reading<Ratio> law = logistic ? new ExactLogistic(scale).SampleFraction : new ExactLaplace(scale).SampleFraction;
        var source = Seeded(2);
        for (int i = 0; i < 100; i++)
        {
            var random = source.Read((ref bits) => bits.Append(0, 400)).Big >> (i % 50);
            var digits = i < 50 ? random : (BigInteger.One << 400) - 1 - random;
            var value = ScriptedSource.Bits(digits, 400).Read(law);
            Assert.InRange(
                digits * Ratio.Pow(2, -400), Cdf((value - tolerance - 1) / 5).High, Cdf((value + tolerance - 1) / 5).Low);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void ALongRunOfEqualBitsEndsInsideTheSupport(int bit)
    {
        Ratio Draw(IFractionLaw law) => ScriptedSource.Bits(((BigInteger.One << 4096) - 1) * bit, 4096).Read(law.SampleFraction);
        Assert.InRange(Draw(new ExactUniform(Standard)), 0, 1);
        Assert.InRange(Draw(new ExactBeta(new(3, 2), new(601, 2), Standard)), 0, 1);
        Assert.InRange(Draw(new ExactPower(new(1, 3), Standard)), 0, 1);
        Assert.InRange(Draw(new ExactExponential(Standard)), 0, 4096);
        Assert.InRange(Draw(new ExactNormal(Standard)), -4096, 4096);
        Assert.InRange(Draw(new ExactLaplace(Standard)) * (2 * bit - 1), 2838, 2860);
    }

    [Fact]
    public void BetaWithWholeShapesIsExact()
    {
        // The CDF of Beta(2, 2) is 3x² - 2x³.
        static Ratio Cdf(Ratio x) => x * x * (3 - 2 * x);
        var tree = Enumeration.Of(18, new ExactBeta(2, 2, new(0, 1, 0)).SampleFraction);
        Assert.All(Enumerable.Range(0, 4), k => tree.Brackets(new(k, 4), Cdf(new(k + 1, 4)) - Cdf(new(k, 4)), 0.02));
    }

    [Theory]
    [InlineData(1.5, 1)]
    [InlineData(1.001, 1.999)]
    [InlineData(1.9, 300.5)]
    [InlineData(200.25, 140.75)]
    public void BetaWithFractionalShapesIsRight(double a, double b)
    {
        var (bits, law) = (Seeded(3), new ExactBeta(Ratio.Simplest(a), Ratio.Simplest(b), Standard));
        Fit.Uniform(40_000, () => Beta.CDF(a, b, bits.Read(law.SampleFraction).ToDouble()));
    }

    [Fact]
    public void BetaIsPromptAndRightAtItsGreatestShape()
    {
        var (bits, law) = (Seeded(4), new ExactBeta(1_000_000_000_000_000_000, new(3, 2), Standard));
        Fit.Uniform(3000, () => Gamma.CDF(1.5, 1e18, (1 - bits.Read(law.SampleFraction)).ToDouble()));
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.999)]
    [InlineData(1)]
    public void PowerIsRightFarBelowItsTolerance(double shape)
    {
        var (bits, law) = (Seeded(5), new ExactPower(Ratio.Simplest(shape), Standard));
        Fit.Uniform(40_000, () => Math.Pow(bits.Read(law.SampleFraction).ToDouble(), shape));
        Assert.Equal(0, bits.Read(new ExactPower(Ratio.Pow(10, -300), Standard).SampleFraction));
    }
}
