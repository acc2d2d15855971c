using System.Globalization;
using SamplerGen.Generator.Printing;

namespace SamplerGen.Generator.Tests.Output;

public sealed class NumeralTests
{
    [Theory]
    [InlineData(0.2, "0.2")]
    [InlineData(-0.0, "-0.0")]
    [InlineData(100.0, "100.0")]
    [InlineData(1e-7, "1E-7")]
    [InlineData(1e23, "9.999999999999999E22")]
    [InlineData(0.84551240822557006, "0.8455124082255701")]
    [InlineData(double.Epsilon, "4.94065645841247E-324")]
    [InlineData(double.MaxValue, "1.7976931348623157E308")]
    [InlineData(double.NegativeInfinity, "double.NegativeInfinity")]
    public void ALiteralReadsWell(double x, string expected) => Assert.Equal(expected, Literals.Of(x));

    [Fact]
    public void EveryFiniteDoubleRoundTrips()
    {
        var rng = new Rng(1);
        IEnumerable<double> powers = Enumerable
            .Range(-1074, 2098)
            .Select(n => Math.ScaleB(1, n))
            .Concat(
                Enumerable
                    .Range(-323, 632)
                    .Select(n => double.Parse($"1e{n.ToString(CultureInfo.InvariantCulture)}", CultureInfo.InvariantCulture)));
        IEnumerable<double> all = powers
            .SelectMany(x => new[] { x, Math.BitDecrement(x), Math.BitIncrement(x) })
            .Concat(Enumerable.Range(0, 30_000).Select(_ => BitConverter.UInt64BitsToDouble(rng.NextUInt64())));

        foreach (double x in all.Where(double.IsFinite))
        {
            Assert.Equal(x, double.Parse(Literals.Of(x), CultureInfo.InvariantCulture));
            Assert.Equal(x, double.Parse(Literals.Of(x, isShort: false), CultureInfo.InvariantCulture));
        }
    }

    [Theory]
    [InlineData("-0.0", -0.0)]
    [InlineData("5e-324", double.Epsilon)]
    public void AConstantSurvivesTheCompiler(string literal, double expected)
    {
        Func<double> draw = UserProject
            .OfMembers($"[Sampler(Distribution.Normal, Mean = {literal}, StdDev = 0)] public static partial double X();")
            .Method<Func<double>>("X");
        Assert.Equal(BitConverter.DoubleToInt64Bits(expected), BitConverter.DoubleToInt64Bits(draw()));
    }
}
