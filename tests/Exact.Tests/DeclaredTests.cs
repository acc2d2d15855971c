using System.Numerics;
using static SamplerGen.Exact.Tests.Readings;

namespace SamplerGen.Exact.Tests;

public class DeclaredTests
{
    [Fact]
    public void ADoubleIsReadAsItsSimplestFraction()
    {
        Enumeration.Of(100, bits => Declared.Tenth(bits)).Brackets(true, new Ratio(1, 10), 1e-30);
        Enumeration.Of(100, bits => Declared.RoundedCoin(bits, 1.0 / 3)).Brackets(true, new Ratio(1, 3), 1e-30);
    }

    [Fact]
    public void ARunTimeFractionOrLongIsNotRounded()
    {
        var p = 1 - Ratio.Pow(3, -50);
        Enumeration.Of(120, bits => Declared.Coin(bits, p)).Brackets(true, p, 1e-36);
        Enumeration.Of(30, bits => Declared.Binomial(bits, new(1, 3))).Brackets(2, new Ratio(2, 9), 1e-4);

        long[] weights = [long.MaxValue, long.MaxValue - 2, 0];
        Enumeration.Of(100, bits => Declared.OfLongs(bits, weights))
            .Brackets(Loot.Copper, new Ratio(weights[0], (BigInteger)weights[0] + weights[1]), 1e-29);
    }

    [Fact]
    public void EveryWeightedChoiceIsExactAndNearItsEntropy()
    {
        var weights = Fractions("1/10 1/3 3/2");
        var table = new WeightTable([0.1, 1.0 / 3, 1.5]);
        double entropy = weights.Select(weight => (weight / weights.Sum()).ToDouble()).Sum(p => -p * Math.Log2(p));
        (Func<BitSource, int> Draw, int Depth, double Widest, int SpareBits)[] samplers =
        [
            (Declared.KnuthYao, 100, 1e-29, 2),
            (Declared.HanHoshi, 100, 1e-29, 3),
            (bits => Declared.HanHoshiOfTable(bits, table), 100, 1e-29, 3),
            (Declared.Choice, 32, 1e-7, 6),
            (Declared.TableFree, 32, 1e-7, 6),
            (bits => Declared.OfFractions(bits, weights), 32, 1e-7, 6),
            (bits => Declared.OfTable(bits, table), 32, 1e-7, 6),
        ];
        foreach (var (draw, depth, widest, spareBits) in samplers)
        {
            var tree = Enumeration.Of(depth, draw);
            Assert.All(weights.Index(), item => tree.Brackets(item.Index, item.Item / weights.Sum(), widest));
            Assert.InRange(tree.MeanBits - entropy, 0, spareBits);
        }
    }

    [Fact]
    public void AHugeCountIsExactAsAFractionRoundedAsADoubleAndSaturatedAsAnInteger()
    {
        var (bits, p) = (Seeded(7), Ratio.Pow(10, -30));
        Fit.Uniform(5000, () => Math.Exp(-1e-30 * Declared.RareSuccess(bits)));
        Fit.Cells(5000, [1, 1, 1], () => (int)(Declared.Geometric(bits, p).Numerator % 3));
        Assert.Equal(long.MaxValue - 1, Declared.Noisy(bits, long.MaxValue - 1, p));
        Assert.Contains(Declared.Noise(bits, 1 / p), new[] { int.MinValue, int.MaxValue });
    }

    [Fact]
    public void AnySourceServes()
    {
        var (rng, random, crypto) = (new Rng(1), new Random(1), new CryptoSource());
        double[] faces = [0, 1, 1, 1, 1, 1, 1];
        Fit.Cells(10_000, faces, () => Declared.DieOf(ref rng));
        Fit.Cells(10_000, faces, () => Declared.DieFromAny(ref rng));
        Fit.Cells(10_000, faces, () => Declared.DieFromRandom(random));
        Fit.Cells(10_000, [0, 1.5, 0.1, 0, 1.0 / 3], () => (int)Declared.Drop(ref rng) / 5);
        Assert.InRange(Declared.DieFromAny(ref crypto), 1, 6);
        Assert.InRange(Declared.DieFromThread(), 1, 6);
    }

    [Fact]
    public void ABitSourceWastesNothingWhateverItsStaticType()
    {
        BitSource direct = Seeded(2), generic = Seeded(2), hidden = Seeded(2);
        int[] filled = new int[10_000];
        Declared.Dice(hidden, filled);
        Assert.All(filled, face => Assert.Equal((face, face), (Declared.Die(direct), Declared.DieFromAny(ref generic))));
        Assert.Equal((direct.BitsUsed, direct.BitsUsed), (generic.BitsUsed, hidden.BitsUsed));
        Assert.Equal(11.0 / 3, direct.BitsUsed / 10_000.0, 0.07);
    }

    [Fact]
    public void WordSizedConstantsAllocateNothing()
    {
        var (rng, bits) = (new Rng(3), Seeded(3));
        long Run()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int i = 0; i < 1000; i++)
            {
                _ = (Declared.Tenth(ref rng), Declared.DieOf(ref rng), Declared.Drop(ref rng));
                _ = (Declared.Tenth(bits), Declared.Die(bits), Declared.KnuthYao(bits), Declared.HanHoshi(bits));
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Run();
        Assert.Equal(0, Run());
    }

    [Fact]
    public void EveryFormOfAContinuousLawIsTheSameFractionRoundedOnce()
    {
        BitSource singly = Seeded(4), doubles = Seeded(4), singles = Seeded(4);
        var values = new Ratio[1000];
        Declared.FillNormal(Seeded(4), values);
        Assert.All(values, value => Assert.Equal(
            (value, value.ToDouble(), value.ToSingle()),
            (Declared.Normal(singly), Declared.NormalDouble(doubles), Declared.NormalSingle(singles))));
    }

    [Fact]
    public void AUniformNeverRoundsUpToItsMax()
    {
        Assert.Equal(Math.BitDecrement(3.0), Declared.UniformDouble(ScriptedSource.Bits(ulong.MaxValue, 64)));
        Assert.Equal(MathF.BitDecrement(3), Declared.UniformSingle(ScriptedSource.Bits(ulong.MaxValue, 64)));
    }

    // Any smooth density is flat over 2^-53, so groups of later digits are uniform, to the end of the precision.
    [Theory]
    [InlineData("Uniform")]
    [InlineData("Normal")]
    [InlineData("Exponential")]
    [InlineData("Beta")]
    [InlineData("Laplace")]
    [InlineData("Logistic")]
    [InlineData("Power")]
    public void DigitsFarPastADoublesAreRandom(string law)
    {
        var bits = Seeded(5);
        Ratio[] values = [.. Enumerable.Range(0, 4000).Select(_ => law switch
        {
            "Uniform" => Declared.Uniform(bits, -1, 1, 200),
            "Normal" => Declared.Normal(bits),
            "Exponential" => Declared.Exponential(bits, new(1, 4)),
            "Beta" => Declared.Beta(bits, new(5, 2)),
            "Laplace" => Declared.Laplace(bits, new(1, 3), 2),
            "Logistic" => Declared.Logistic(bits),
            _ => Declared.Power(bits, new(2, 3)),
        })];
        foreach (int last in new[] { 55, 66, 128, 200 })
        {
            int next = 0;
            Fit.Cells(values.Length, [1, 1, 1, 1], () => (int)(Ratio.Floor(values[next++] * Ratio.Pow(2, last)) & 3));
        }
    }

    [Fact]
    public void ABadArgumentIsNamedBeforeAnyBitIsUsed()
    {
        var (bits, hair) = (Seeded(6), Ratio.Pow(2, -2000));
        Assert.Throws<ArgumentOutOfRangeException>("p", () => Declared.Coin(bits, 1 + hair));
        Assert.Throws<ArgumentOutOfRangeException>("p", () => Declared.Coin(bits, -hair));
        Assert.Throws<ArgumentOutOfRangeException>("p", () => Declared.Coin(bits, Ratio.Pow(2, -8192)));
        Assert.Throws<ArgumentOutOfRangeException>("p", () => Declared.RoundedCoin(bits, double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("p", () => Declared.Geometric(bits, 0));
        Assert.Throws<ArgumentOutOfRangeException>("shape", () => Declared.Power(bits, 0));
        Assert.Throws<ArgumentOutOfRangeException>("scale", () => Declared.Laplace(bits, 0, -1));
        Assert.Throws<ArgumentOutOfRangeException>("sigma", () => Declared.Noisy(bits, 0, -hair));
        Assert.Throws<ArgumentOutOfRangeException>("rate", () => Declared.Exponential(bits, 0));
        Assert.Throws<ArgumentOutOfRangeException>("alpha", () => Declared.Beta(bits, 1 - hair));
        Assert.Throws<ArgumentOutOfRangeException>("max", () => Declared.Uniform(bits, 1, 1 - hair, 53));
        Assert.Throws<ArgumentOutOfRangeException>("precision", () => Declared.Uniform(bits, 0, 1, 4097));
        Assert.Throws<ArgumentOutOfRangeException>("weights", () => Declared.OfFractions(bits, [1, -hair]));
        Assert.Throws<ArgumentException>("weights", () => Declared.OfFractions(bits, []));
        Assert.Throws<ArgumentOutOfRangeException>("weights", () => Declared.OfLongs(bits, [1, 2]));
        Assert.Throws<ArgumentNullException>("weights", () => Declared.OfLongs(bits, null!));
        Assert.Throws<ArgumentNullException>("bits", () => Declared.Die(null!));
        Assert.Equal(0, bits.BitsUsed);
        Assert.True(Declared.Exponential(bits, hair) > Ratio.Pow(2, 1900));
        Assert.Equal(1, Declared.Uniform(bits, 1, 1, 53));
    }
}
