using System.Numerics;
using static SamplerGen.Exact.Tests.Readings;

namespace SamplerGen.Exact.Tests;

public class PartialUniformTests
{
    private static readonly QuantileBounds Square = (p, gap) => (p * p - gap / 3, p * p + gap / 2);

    [Fact]
    public void ComparisonsAreExact()
    {
        Enumeration.Of(60, bits => new PartialUniform(bits, -1, 2).IsLessThan(new Ratio(1, 5)))
            .Brackets(true, new Ratio(2, 5), 1e-18);
        Enumeration.Of(18, bits => new PartialUniform(bits, 0, 3).IsLessThan(new PartialUniform(bits)))
            .Brackets(true, new Ratio(1, 6), 0.005);
    }

    [Fact]
    public void ThreeNumbersFallInEachOrderEqually()
    {
        var tree = Enumeration.Of(16, bits =>
        {
            PartialUniform a = new(bits), b = new(bits), c = new(bits);
            return (a.IsLessThan(b), b.IsLessThan(c), a.IsLessThan(c));
        });
        Assert.Equal(6, tree.Outcomes.Count());
        Assert.All(tree.Outcomes, order => tree.Brackets(order, new Ratio(1, 6), 0.04));
    }

    [Fact]
    public void DigitsAreDrawnOnDemandAndKept()
    {
        var bits = ScriptedSource.Bits(0b1011, 4);
        var u = new PartialUniform(bits);
        Assert.Equal((0, "[0, 1)", false), (bits.BitsUsed, u.ToString(), u.IsLessThan(u)));
        Assert.Equal((1, 0, "[5/8, 3/4)"), (u.Digit(3), u.Digit(2), u.ToString()));
        Assert.InRange(u.ToRatio(300) - u.ToRatio(4), 0, new Ratio(1, 16));
        Assert.Equal((new Ratio(11, 16), 300, 300), (u.ToRatio(4), u.DigitCount, bits.BitsUsed));
        Assert.Throws<ArgumentOutOfRangeException>("precision", () => u.ToRatio(4097));
    }

    [Theory]
    [InlineData("bounds")]
    [InlineData("lipschitz")]
    [InlineData("holder")]
    [InlineData("modulus")]
    public void AQuantileIsWithinEachToleranceAskedOfTheSameNumber(string method)
    {
        var bits = Seeded(1);
        for (int i = 0; i < 100; i++)
        {
            var u = new PartialUniform(bits);
            foreach (var tolerance in new[] { 5, new(1, 10), new(1, 1000), Ratio.Pow(2, -200) })
            {
                var value = method switch
                {
                    "bounds" => Quantiles.FromBounds(u, Square, tolerance),
                    "lipschitz" => Quantiles.FromLipschitz(u, Square, 2, tolerance),
                    "holder" => Quantiles.FromHolder(u, Square, 2, new(2, 3), tolerance),
                    _ => Quantiles.FromModulus(u, Square, delta => 2 * delta, tolerance),
                };
                Assert.True(value - u.Lower * u.Lower <= tolerance && u.Upper * u.Upper - value <= tolerance);
            }

            Assert.InRange(u.DigitCount, 180, method == "holder" ? 303 : 204);
        }
    }

    [Fact]
    public void AHolderQuantileIsWithinToleranceWhereItIsSteepest()
    {
        static (Ratio, Ratio) Root(Ratio p, Ratio gap) =>
            ((Ratio)Math.Sqrt(p.ToDouble()) - gap / 2, (Ratio)Math.Sqrt(p.ToDouble()) + gap / 2);

        Ratio tolerance = new(1, 1024);
        Assert.InRange(Quantiles.FromHolder(new(ScriptedSource.Bits(0, 64)), Root, 1, new(1, 2), tolerance), 0, tolerance / 2);
    }

    [Fact]
    public void AnInfiniteQuantileIsNeverAskedFor()
    {
        var u = new PartialUniform(ScriptedSource.Bits((BigInteger.One << 70) - 1, 70));
        var value = Quantiles.FromBounds(u, (p, _) => (1 / (1 - p), 1 / (1 - p)), 1);
        Assert.InRange(value, 1 / (1 - u.Upper) - 1, 1 / (1 - u.Lower) + 1);
    }

    // Discarding a point near a cell's edge, rather than refining it, would leave these edge zones 7% and not 25%.
    [Fact]
    public void TighteningATolerancePutsTheRightMassAtTheEdgesOfCells()
    {
        var tree = Enumeration.Of(12, bits =>
        {
            var u = new PartialUniform(bits);
            QuantileBounds loose = (p, gap) => (p - gap / 2, p + gap / 2);
            Quantiles.FromLipschitz(u, loose, 1, new(1, 4));
            return (int)(32 * Quantiles.FromLipschitz(u, loose, 1, new(1, 1024))) % 8 is 0 or 7;
        });
        tree.Brackets(true, new Ratio(1, 4), 0);
    }

    [Fact]
    public void RejectionSamplesTheDensityExactly()
    {
        DensityBounds rising = (from, to) => (3 + from, 3 + to);
        var tree = Enumeration.Of(17, bits => Rejection.Sample(bits, 0, 1, rising).Digit(1));
        tree.Brackets(0, new Ratio(13, 28), 0.025);

        var source = Seeded(2);
        DensityBounds cubic = (from, to) => (from * from * from, to * to * to);
        Fit.Uniform(5000, () => Math.Pow(Rejection.Sample(source, 0, 3, cubic).ToRatio(60).ToDouble() / 3, 4));
    }

    [Fact]
    public void BoundsThatBreakTheirPromiseAreErrorsAndNotHangs()
    {
        PartialUniform U() => new(Seeded(3));
        Assert.Throws<InvalidOperationException>(() => Quantiles.FromBounds(U(), (p, _) => (p, p + 1), new(1, 8)));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => Quantiles.FromBounds(U(), Square, 0));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => Quantiles.FromModulus(U(), Square, _ => 1, new(1, 8)));
        Assert.Throws<ArgumentException>("u", () => Quantiles.FromBounds(new(Seeded(3), 0, 2), Square, 1));
        Assert.Throws<InvalidOperationException>(() => Rejection.Sample(Seeded(3), 0, 1, (_, _) => (0, 1)));
    }
}
