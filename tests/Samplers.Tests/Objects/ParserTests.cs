using System.Globalization;
using System.Text.RegularExpressions;
using MathNet.Numerics.Distributions;
using SamplerGen.Games;
using static SamplerGen.Samplers.Tests.Objects.Agreement;

namespace SamplerGen.Samplers.Tests.Objects;

public sealed partial class ParserTests
{
    private static readonly string[] Valid =
    [
        "Normal",
        "Normal(Mean = -2.5, StdDev = 1E-07, Min = -3, Max = Infinity)",
        "Normal(P10 = 1, P90 = 5)",
        "Categorical(Weights = [1, 0.25, 3], Location = 2)",
        "Mixture(Components = [Normal, Normal(Mean = 3)], Weights = [1, 2])",
        "StoppedSum(Of = Normal(Mean = 1), Number = Categorical(LogWeights = [0, -Infinity, 1]))",
    ];

    public static TheoryData<string> ValidTexts => [.. Valid];

    [Fact]
    public void DefaultsBoundsAndAlternativesMeanWhatTheyDoInAnAttribute()
    {
        double deviation = 2 / Normal.InvCDF(0, 1, 0.9);

        AssertIs(Parse("Normal(StdDev = 2)"), x => Normal.CDF(0, 2, x), -1, 3);
        AssertIs(Parse("Normal(Min = 0)"), x => 2 * Normal.CDF(0, 1, x) - 1, 0.5, 2);
        AssertIs(Parse("Normal(P10 = 1, P90 = 5, Max = 3)"), x => 2 * Normal.CDF(3, deviation, x), 0, 2);
        AssertIs(Parse("Categorical(LogWeights = [0, 0], Location = 4)"), k => k < 4 ? 0 : 0.5, 3, 4);
    }

    [Fact]
    public void FamiliesNest()
    {
        AssertIs(Parse(Valid[4]), x => (Normal.CDF(0, 1, x) + 2 * Normal.CDF(3, 1, x)) / 3, 0, 1.5, 4);
        AssertFollows(
            Parse("StoppedSum(Of = Normal(Mean = 1), Number = Categorical(Weights = [0, 0, 1]))"),
            x => Normal.CDF(2, Math.Sqrt(2), x),
            0,
            3);
    }

    [Fact]
    public void ALawThatDoesNotSuitTheResultIsOnlyAPart()
    {
        AssertIs(ParseWhole("Rounded(Of = Uniform(Min = 0, Max = 4))"), k => (k + 0.5) / 4, 0, 3);
        Assert.Throws<FormatException>(() => ParseWhole("Uniform"));
    }

    [Fact]
    public void IntegersKeepTheirLastDigits()
    {
        var rng = new Rng(1);
        Assert.Equal(
            9007199254740993, ParseWhole("UniformInteger(Min = 9007199254740993, Max = 9007199254740993)").Sample(ref rng));
        Assert.Throws<ArgumentOutOfRangeException>("Max", () => ParseWhole("UniformInteger(Min = 1, Max = 2.5)"));
        Assert.Throws<ArgumentOutOfRangeException>("Max", () => ParseWhole("UniformInteger(Min = 1, Max = 1e19)"));
    }

    [Theory]
    [MemberData(nameof(ValidTexts))]
    public void TheUsualSpellingIsKept(string text) => Assert.Equal(text, Parse(text).ToString());

    [Fact]
    public void CaseSpacesOrderAndCultureDoNotMatter()
    {
        CultureInfo own = CultureInfo.CurrentCulture;
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "~");
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal("Normal(Mean = -1.5, StdDev = 0.5)", Parse("\tNORMAL (std dev=.50,mean= -15e-1 )\n").ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = own;
        }
    }

    [Theory]
    [InlineData("", 0, "the name of a law")]
    [InlineData(" Gamma(Shape = 2)", 1, "Normal, Categorical, Mixture or StoppedSum")]
    [InlineData("Normal(Mean = 1", 15, "',' or ')'")]
    [InlineData("Normal(Mean = 1,5)", 16, "the name of a parameter")]
    [InlineData("Normal(Mean = 1 000)", 16, "',' or ')'")]
    [InlineData("Normal(Mean = 1e)", 16, "exponent")]
    [InlineData("Normal(Mean: 1)", 11, "'='")]
    [InlineData("Normal() \0", 9, "U+0000")]
    [InlineData("Normal(Sigma = 1)", 7, "no parameter 'Sigma'")]
    [InlineData("Normal(Mean = 1, mean = 2)", 17, "twice")]
    [InlineData("Normal(Mean = 1, P90 = 2)", 17, "does not go with")]
    [InlineData("Normal(P90 = 2)", 0, "needs P10")]
    [InlineData("Normal(Mean = [1])", 14, "must be a number")]
    [InlineData("Categorical(Weights = [1, true])", 26, "a list of numbers")]
    [InlineData("Mixture(Components = [Normal, Cauchy])", 30, "'Cauchy'")]
    public void BadTextIsRefusedWithItsPosition(string text, int position, string cause)
    {
        string message = Assert.Throws<FormatException>(() => Parse(text)).Message;
        Assert.StartsWith($"At position {position}:", message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Normal(StdDev = -1)", "stdDev")]
    [InlineData("Normal(Mean = NaN)", "mean")]
    [InlineData("Normal(Mean = 1e999)", "mean")]
    [InlineData("Normal(Min = 2, Max = 1)", "max")]
    [InlineData("Normal(P10 = 2, P90 = 1)", "p90")]
    [InlineData("Categorical(Weights = [])", "weights")]
    [InlineData("StoppedSum(Of = Normal, Number = Normal(Min = 0))", "number")]
    public void ABadValueIsRefusedByName(string text, string parameter) =>
        Assert.Equal(parameter, Assert.ThrowsAny<ArgumentException>(() => Parse(text)).ParamName);

    [Fact]
    public void TheTextIsLimited()
    {
        static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
        static string Nested(int depth) => Repeat("Mixture(Components=[", depth - 1) + "Normal" + Repeat("])", depth - 1);

        Assert.Throws<ArgumentNullException>("text", () => Parse(null!));
        Assert.Equal(0.5, Parse(Nested(8)).Cdf(0));
        Assert.Throws<FormatException>(() => Parse(Nested(9)));
        Assert.Equal("Normal", Parse("Normal".PadRight(65_536)).ToString());
        Assert.Throws<FormatException>(() => Parse("Normal".PadRight(65_537)));

        // With its usual spaces, this would be too long to read back.
        Assert.Throws<FormatException>(() => Parse($"Categorical(Weights=[{Repeat("1,", 30_000)}1])"));
    }

    [Fact]
    public void MutatedTextIsReadOrRefused()
    {
        string[] pieces =
        [
            .. Valid.SelectMany(text => Token().Matches(text).Select(token => token.Value)).Distinct(),
            "1e308", "1e-320", "-0", "NaN", "true", "Count", "99999999999999999999", "\0", "é", "\ud800", "",
        ];
        var rng = new Rng(16);
        int read = 0;
        for (int trial = 0; trial < 6000; trial++)
        {
            List<string> tokens = [.. Token().Matches(Valid[trial % Valid.Length]).Select(token => token.Value)];
            for (int edits = rng.Next(1, 3); edits > 0; edits--)
            {
                int at = rng.Next(tokens.Count);
                tokens[at] = pieces[rng.Next(pieces.Length)] + (rng.Chance(0.3) ? tokens[at] : "");
            }

            read += IsRead(string.Concat(tokens)) ? 1 : 0;
        }

        Assert.InRange(read, 100, 5000);
    }

    /// <summary>Text that is read gives numbers, and reads back as the same law.</summary>
    private static bool IsRead(string text)
    {
        Sampler<double> law;
        try
        {
            law = Parse(text);
        }
        catch (FormatException fault)
        {
            Assert.InRange(int.Parse(fault.Message.Split(' ', ':')[2], CultureInfo.InvariantCulture), 0, text.Length);
            return false;
        }
        catch (ArgumentException fault)
            when (fault.ParamName is { } name && text.Contains(name, StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        (Rng first, Rng second) = (new Rng(1), new Rng(1));
        double x = law.Sample(ref first);
        Assert.False(double.IsNaN(x), text);
        Assert.Equal(x, Parse(law.ToString()!).Sample(ref second));
        return true;
    }

    [SamplerParser(Distribution.Normal, Distribution.Categorical, Distribution.Mixture, Distribution.StoppedSum)]
    private static partial Sampler<double> Parse(string text);

    [SamplerParser(Distribution.UniformInteger, Distribution.Rounded, Distribution.Uniform)]
    private static partial Sampler<long> ParseWhole(string text);

    [GeneratedRegex(@"[\w.]+|\S")]
    private static partial Regex Token();
}
