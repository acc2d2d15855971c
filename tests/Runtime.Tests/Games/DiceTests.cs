using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using SamplerGen.Games;
using static SamplerGen.Runtime.Tests.Games.Enumerated;
using Odds = System.Collections.Generic.Dictionary<int, double>;

namespace SamplerGen.Runtime.Tests.Games;

public sealed class DiceTests
{
    private static readonly Odds D4 = Faces(1, 4), D6 = Faces(1, 6), Fudge = Faces(-1, 1);

    private static readonly Dictionary<string, Func<Odds>> Meanings = new()
    {
        ["7"] = () => Certain(7),
        ["3d1 - 0*d6"] = () => Certain(3),
        ["d%"] = () => Faces(1, 100),
        ["4dF"] = () => Fudge.Pool(4, ..),
        [" +4 D 6\tK H 3 + 1 "] = () => D6.Pool(4, 1..).Map(x => x + 1),
        ["2d20kl"] = () => Faces(1, 20).Pool(2, ..1),
        ["6d4dh1dl2"] = () => D4.Pool(6, 2..5),
        ["6d4kl4kh3"] = () => D4.Pool(6, 1..4),
        ["d6+-2--d4"] = () => D6.Plus(D4).Map(x => x - 2),
        ["2*d6+3*4"] = () => D6.Map(x => 2 * x + 12),
        ["-10*(2d4kh1-d6*3+1)"] = () => D4.Pool(2, 1..).Plus(D6.Map(x => 1 - 3 * x)).Map(x => -10 * x),
        ["1000000*d6"] = () => D6.Map(x => 1_000_000 * x),
        ["2d6r-1"] = () => Faces(2, 6).Pool(2, ..).Map(x => x - 1),
        ["d6r2r>=5"] = () => D6.Rerolled(x => x is 2 or >= 5, 200),
        ["2d6ro<3"] = () => D6.Rerolled(x => x < 3, 1).Pool(2, ..),
        ["dFro=-1"] = () => Fudge.Rerolled(x => x == -1, 1),
        ["d6r6!"] = () => Faces(1, 5),
        ["dF!"] = () => Fudge.Exploding(1, 50),
        ["d6!-d4!"] = () => D6.Exploding(6, 30).Plus(D4.Exploding(4, 40).Map(x => -x)),
        ["2d6!kh1"] = () => D6.Exploding(6, 30).Pool(2, 1..),
        ["d4!ro<=2"] = () => D4.Rerolled(x => x <= 2, 1).Exploding(4, 60),
    };

    public static TheoryData<string> Notations => [.. Meanings.Keys];

    [Theory]
    [MemberData(nameof(Notations))]
    public void TheOddsAreThoseOfEnumeration(string notation) => AssertOdds(notation, Meanings[notation]());

    [Fact]
    public void RandomNotationHasTheOddsOfEnumeration()
    {
        var random = new Random(1);
        (string, Odds) Term()
        {
            int count = random.Next(1, 6), sides = random.Next(2, 6), face = random.Next(1, sides + 1);
            int times = random.Next(-3, 4);
            int high = random.Next(count), low = random.Next(count - high), kept = count - high - low;
            (string reroll, int tries) = random.GetItems([("", 0), ($"ro{face}", 1), ($"R={face}", 110)], 1)[0];
            string rank = random.GetItems([$"dh{high}dl{low}", $"dl{low} kl{kept}", $"kl{count - high}KH{kept}"], 1)[0];
            Odds pool = Faces(1, sides).Rerolled(x => x == face, tries).Pool(count, low..^high);
            return ($"{times}*{count}d{sides}{reroll}{rank}", pool.Map(x => times * x));
        }

        for (int i = 0; i < 150; i++)
        {
            ((string first, Odds left), (string second, Odds right)) = (Term(), Term());
            AssertOdds($"{first}-({second})", left.Plus(right.Map(x => -x)));
        }
    }

    // The ways for n dice of m sides to total n + k, by inclusion and exclusion.
    [Theory]
    [InlineData(100, 100)]
    [InlineData(1000, 2)]
    public void ALargePoolKeepsItsRelativeAccuracy(int n, int m)
    {
        static BigInteger Choose(int top, int k) =>
            Enumerable.Range(1, k).Aggregate(BigInteger.One, (product, i) => product * (top - k + i) / i);

        Sampler<int> dice = Dice.Parse($"{n}d{m}");
        foreach (int k in (int[])[0, 37, n * (m - 1) / 10])
        {
            BigInteger ways = Enumerable.Range(0, k / m + 1).Aggregate(
                BigInteger.Zero, (sum, j) => sum + (j % 2 == 0 ? 1 : -1) * Choose(n, j) * Choose(k - m * j + n - 1, k - m * j));
            double expected = BigInteger.Log(ways) - n * Math.Log(m);
            Assert.Equal(expected, dice.LogDensity(n + k), 1e-11);
            Assert.Equal(expected, dice.LogDensity(n * m - k), 1e-11);
        }
    }

    [Fact]
    public void SmallOddsAreCorrectlyRoundedAndALevelOnAStepGivesThatStep()
    {
        Sampler<int> d10 = Dice.Parse("d10");
        Assert.Equal(21.0 / 1296, Dice.Parse("4d6kh3").Density(18));
        Assert.Equal((0.8, 8, 3), (d10.Cdf(8), d10.Quantile(0.8), d10.Quantile(0.7, upper: true)));
        Assert.Equal((1, 10, 10, 1), (d10.Quantile(0), d10.Quantile(1), d10.Quantile(0, true), d10.Quantile(1, true)));
        Assert.Equal(151, Dice.Parse("101d2").Quantile(0.5));
        Assert.Equal((0, 1, double.NaN), (d10.Density(double.PositiveInfinity), d10.Cdf(1e300), d10.Cdf(double.NaN)));
        Assert.Throws<ArgumentOutOfRangeException>("p", () => d10.Quantile(double.NaN));
    }

    [Fact]
    public void RollsFollowTheOdds()
    {
        var rng = new Rng(5);
        Sampler<int> d66 = Dice.Parse("-3*(10*d6+d6)");
        int[] filled = new int[36 * 500];
        d66.Fill(ref rng, filled);

        Counted.AreEven(36, i => filled[i]);
        Counted.AreEven(36, _ => d66.Sample(ref rng));
        Assert.Equal((-198, -33), (filled.Min(), filled.Max()));
    }

    [Theory]
    [InlineData("", 0, "expected a number, d or (, but the text ends")]
    [InlineData("2d", 2, "the number of sides")]
    [InlineData("2d6 +", 5, "the text ends")]
    [InlineData("4d6kx3", 4, "expected h or l, but found 'x'")]
    [InlineData("1 0d6", 2, "found '0'")]
    [InlineData("2d6.5", 3, "found '.'")]
    [InlineData("d٦", 1, "found U+0666")]
    [InlineData("d6!!", 3, "found '!'")]
    [InlineData("(d6", 3, "or )")]
    [InlineData("d6*d6", 2, "not by other dice")]
    [InlineData("0d6", 0, "at least one die")]
    [InlineData("d0", 1, "at least one side")]
    [InlineData("4d6kh5", 5, "5 dice cannot be kept out of 4")]
    [InlineData("4d6dl4", 5, "must be left")]
    [InlineData("d6r7", 3, "no such face")]
    [InlineData("d6r<", 4, "expected a number")]
    [InlineData("d6r1ro2", 4, "not both")]
    [InlineData("d6r<7", 2, "rerolled for ever")]
    [InlineData("d1!", 2, "explode for ever")]
    [InlineData("d6!r<6", 3, "explode for ever")]
    [InlineData("999999999d999999999", 0, "at most 1,000 dice")]
    [InlineData("600d2+401d2", 6, "at most 1,000 dice")]
    [InlineData("d10001", 1, "at most 10,000 sides")]
    [InlineData("1+99999999999999999999", 2, "a number may be at most")]
    [InlineData("2147483647+d2", 10, "a total may be at most")]
    [InlineData("1000d10000!", 0, "16,384 values")]
    [InlineData("d2*16383+d2", 8, "16,384 values")]
    [InlineData("101d6kh1", 0, "at most 100 dice")]
    [InlineData("100d100dl1", 0, "steps")]
    public void BadNotationIsRefusedAtItsCharacter(string notation, int position, string reason)
    {
        Assert.Contains($"position {position}:", Refusal.Says<FormatException>(reason, () => Dice.Parse(notation)).Message);
        Assert.False(Dice.TryParse(notation, out _));
    }

    [Fact]
    public void LongDeepAndMissingTextIsRefused()
    {
        Refusal.Says<FormatException>("1,000 characters", () => Dice.Parse(new string('(', 1_000_000)));
        Refusal.Says<FormatException>("32 deep", () => Dice.Parse(new string('(', 1000)));
        Assert.Throws<ArgumentNullException>("text", () => Dice.Parse(null!));
        Assert.False(Dice.TryParse(null, out _));
    }

    [Fact]
    public void AnyTextGivesAWholeLawOrAPositionInIt()
    {
        string[] tokens =
            [.. "d d d6 2d4 D F % kh kl dh dl r ro ! < > = + - * ( ) 0 1 2 3 20 65536 2147483647 x \ud800 \n".Split(' '), " "];
        var random = new Random(2);
        string[] seeds = [.. Meanings.Keys];
        int accepted = 0;
        for (int i = 0; i < 5000; i++)
        {
            string text = random.GetItems(seeds, 1)[0];
            foreach (string token in random.GetItems(tokens, random.Next(1, 4)))
            {
                int at = random.Next(text.Length + 1);
                text = text[..at] + token + text[Math.Min(at + random.Next(3), text.Length)..];
            }

            try
            {
                Sampler<int> dice = Dice.Parse(text);
                int roll = dice.Sample(random);
                Assert.True(dice.Density(roll) > 0 && roll >= dice.Quantile(0) && roll <= dice.Quantile(1), text);
                Assert.Equal(1, dice.Cdf(roll - 1.0) + dice.Density(roll) + dice.Cdf(roll, upper: true), 1e-12);
                accepted++;
            }
            catch (FormatException refusal)
            {
                string position = Regex.Match(refusal.Message, @"position (\d+)").Groups[1].Value;
                Assert.InRange(int.Parse(position, CultureInfo.InvariantCulture), 0, text.Length);
            }
        }

        Assert.InRange(accepted, 250, 4750);
    }

    private static void AssertOdds(string notation, Odds expected)
    {
        // The enumeration follows explosions further than the product, whose cut moves less than 2^-64 for each die.
        void Near(double chance, double actual) =>
            Assert.True(Math.Abs(actual - chance) <= 1e-12 * chance + 1e-18, $"{notation}: {actual}, not {chance}");

        Sampler<int> dice = Dice.Parse(notation);
        foreach ((int total, double chance) in expected)
        {
            Near(chance, dice.Density(total));
            Near(expected.GetValueOrDefault(total + 1), dice.Density(total + 1));
            Near(0, dice.Density(total + 0.5));
            double below = expected.Sum(each => each.Key <= total ? each.Value : 0);
            double above = expected.Sum(each => each.Key > total ? each.Value : 0);
            Near(below, dice.Cdf(total + 0.5));
            Near(above, dice.Cdf(total, upper: true));
            if (chance > 1e-12)
            {
                Assert.Equal((total, total), (dice.Quantile(below - chance / 2), dice.Quantile(above + chance / 2, upper: true)));
            }
        }
    }
}
