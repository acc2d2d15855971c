using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using CsCheck;

namespace SamplerGen.Exact.Tests;

public partial class RatioFuzzTests
{
    private static readonly int Scale =
        int.TryParse(Environment.GetEnvironmentVariable("SAMPLERGEN_FUZZ"), out int scale) ? scale : 1;

    /// <summary>The oracle is the documented grammar, as a regular expression.</summary>
    [Fact]
    public void TextIsReadExactlyWhenItIsInTheGrammar()
    {
        Gen<char> letters = Gen.Frequency((12, Gen.Char["0011279"]), (6, Gen.Char["-+/. "]), (1, Gen.Char["\0\t\u00A0,e−٣"]));
        Gen<string> texts = Gen.String[letters, 0, 8];
        var pcg = new PCG(1, 1);
        for (int i = 0; i < 20_000 * Scale; i++)
        {
            string text = texts.Generate(pcg, null, out _);
            Ratio? expected = Read(text), parsed = Ratio.TryParse(text, out Ratio value) ? value : (Ratio?)null;
            Assert.True(expected == parsed, $"'{Regex.Escape(text)}' is read as '{parsed}', not '{expected}'");
            Assert.Equal(value, Ratio.Parse(value.ToString()));
        }
    }

    private static Ratio? Read(string text)
    {
        Match match = Grammar().Match(text.Trim());
        BigInteger Number(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);
        string top = match.Groups["top"].Value, decimals = match.Groups["decimals"].Value, bottom = match.Groups["bottom"].Value;
        return !match.Success || (bottom.Length > 0 && Number(bottom).IsZero)
            ? (Ratio?)null
            : new Ratio(Number(top + decimals), bottom.Length > 0 ? Number(bottom) : BigInteger.Pow(10, decimals.Length));
    }

    [GeneratedRegex(@"^((?<top>[-+]?[0-9]+)(\s*/\s*(?<bottom>[-+]?[0-9]+)|\.)?|(?<top>[-+]?[0-9]*)\.(?<decimals>[0-9]+))\z")]
    private static partial Regex Grammar();
}
