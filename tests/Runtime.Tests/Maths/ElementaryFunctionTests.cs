using System.Numerics;
using static System.Math;
using static SamplerGen.SpecialFunctions;

namespace SamplerGen.Runtime.Tests;

// This file imports both classes, as a user's may: a bare Sin or Pow must still compile, and be Math's.
public sealed class ElementaryFunctionTests
{
    // From mpmath. The last angle is the double that is nearest to a multiple of π/2.
    [Theory]
    [InlineData(0.7853981633974483, 0.7071067811865475, 0.7071067811865476)]
    [InlineData(1.5707963267948966, 1.0, 6.123233995736766e-17)]
    [InlineData(3.141592653589793, 1.2246467991473532e-16, -1.0)]
    [InlineData(355.0, -3.014435335948845e-05, -0.999999999545659)]
    [InlineData(1e+22, -0.8522008497671888, 0.523214785395139)]
    [InlineData(1.7976931348623157e+308, 0.004961954789184062, -0.9999876894265599)]
    [InlineData(5.319372648326541e+255, 1.0, -4.687165924254628e-19)]
    public void SineAndCosineAreWithinAnUlpAtHardAngles(double x, double sine, double cosine)
    {
        AssertNear(sine, SpecialFunctions.Sin(x), 1);
        AssertNear(-sine, SpecialFunctions.Sin(-x), 1);
        AssertNear(cosine, SpecialFunctions.Cos(-x), 1);
    }

    [Fact]
    public void EachFollowsThePlatformsAtEveryExponentAndSpecialValue()
    {
        var random = new Random(1);
        IEnumerable<double> sized = Enumerable.Range(-1074, 2098).Select(exponent => ScaleB(1 + random.NextDouble(), exponent));
        foreach (double x in sized.Concat(Functions.Awkward).Concat(Enumerable.Range(-2000, 4000).Select(i => i / 100.0)))
        {
            AssertNear(Sin(x), SpecialFunctions.Sin(x), 2);
            AssertNear(Cos(x), SpecialFunctions.Cos(x), 2);
            AssertNear(Exp(x), SpecialFunctions.Exp(x), 2);
            AssertNear(Log(x), SpecialFunctions.Log(x), 2);
        }

        Assert.Equal(0, Erf(0));
    }

    [Fact]
    public void PowHasTheSpecialCasesOfIeee754()
    {
        double[] numbers = [.. Functions.Awkward, -2, 3, -3, -2.5, 53, -4503599627370497];
        foreach ((double x, double y) in from x in numbers from y in numbers select (x, y))
        {
            AssertNear(Pow(x, y), SpecialFunctions.Pow(x, y), 2);
        }
    }

    [Fact]
    public void WholePowersAreExact() => Assert.Empty(
        from x in Enumerable.Range(-100, 201)
        from n in Enumerable.Range(0, 54)
        let power = BigInteger.Pow(x, n)
        where BigInteger.Abs(power) <= 1L << 53 && SpecialFunctions.Pow(x, n) != (double)power
        select (x, n));

    private static void AssertNear(double expected, double actual, int ulps) => Assert.True(
        Functions.SameBits(expected, actual)
            || (expected != 0 && Abs(actual - expected) <= ulps * (Abs(expected) - BitDecrement(Abs(expected)))
                && double.IsFinite(expected)),
        $"{actual:R}, not {expected:R}");
}
