using System.Numerics;
using SamplerGen.CompilerServices;

namespace SamplerGen.Runtime.Tests.Sources;

/// <summary>Each statistical check here is at 6.5 standard errors: a false alarm has probability about 1e-10.</summary>
public sealed class RngTests
{
    private const int Count = 1 << 16;

    public static TheoryData<string> Neighbours => ["seeds", "streams", "seeds of one stream", "splits"];

    [Fact]
    public void ItIsXoshiro256PlusPlus()
    {
        // The first outputs from the state 1, 2, 3, 4, as other implementations publish them.
        var rng = new Rng(1, 2, 3, 4);
        Assert.Equal(
            [41943041UL, 58720359, 3588806011781223, 3591011842654386],
            Enumerable.Range(0, 4).Select(_ => rng.NextUInt64()));
    }

    [Fact]
    public void JumpAdvancesByTwoTo128()
    {
        // A step is linear over GF(2), so squaring its matrix 128 times gives the jump without the polynomial.
        static BigInteger StateOf(Rng rng) => new(rng.ToBytes().AsSpan(1, 32), isUnsigned: true, isBigEndian: true);
        static ulong Word(BigInteger state, int index) => (ulong)((state >> (64 * (3 - index))) & ulong.MaxValue);
        static BigInteger Apply(BigInteger[] matrix, BigInteger state)
        {
            byte[] bits = [.. state.ToByteArray(isUnsigned: true), .. new byte[32]];
            return Enumerable
                .Range(0, 256)
                .Where(bit => (bits[bit / 8] >> (bit % 8) & 1) != 0)
                .Aggregate(BigInteger.Zero, (sum, bit) => sum ^ matrix[bit]);
        }

        BigInteger[] power =
        [
            .. Enumerable
                .Range(0, 256)
                .Select(bit => BigInteger.One << bit)
                .Select(unit =>
                {
                    var basis = new Rng(Word(unit, 0), Word(unit, 1), Word(unit, 2), Word(unit, 3));
                    basis.NextUInt64();
                    return StateOf(basis);
                }),
        ];
        for (int i = 0; i < 128; i++)
        {
            power = [.. power.Select(column => Apply(power, column))];
        }

        Rng start = new(5),
            jumped = start;
        jumped.Jump();
        Assert.Equal(Apply(power, StateOf(start)), StateOf(jumped));
    }

    [Theory]
    [MemberData(nameof(Neighbours))]
    public void FirstDrawsOfNeighboursLookUniformAndIndependent(string kind)
    {
        var parent = new Rng(0);
        ulong[] words =
        [
            .. Enumerable
                .Range(0, Count)
                .Select(i =>
                    (
                        kind switch
                        {
                            "seeds" => new Rng((ulong)i),
                            "streams" => new Rng(0, (ulong)i),
                            "splits" => parent.Split(),
                            _ => new Rng((ulong)i, 1),
                        }
                    ).NextUInt64()),
        ];

        AssertFairBits(words);
        AssertFairBits([.. words.Zip(words.Skip(1), (a, b) => a ^ b)]);
        Assert.Equal(Count, words.Distinct().Count());
    }

    [Theory]
    [InlineData(0UL)]
    [InlineData(ulong.MaxValue)]
    public void LanesAreIndependentWhateverTheSourceGives(ulong word)
    {
        var source = new OneWord(word);
        Lanes.Fork(ref source, out Lanes lanes);
        long[] bits = new long[8 * 4096];
        Draw.Bits(ref lanes, bits);

        for (int lag = 1; lag < 8; lag++)
        {
            AssertFairBits([.. bits.Zip(bits.Skip(lag), (a, b) => (ulong)(a ^ b))], width: 62);
        }
    }

    [Fact]
    public void NextDoubleIsTheHigh53Bits()
    {
        Rng rng = new(3),
            twin = rng;
        Assert.All(Enumerable.Range(0, 100), _ => Assert.Equal(Math.ScaleB(twin.NextUInt64() >> 11, -53), rng.NextDouble()));
    }

    [Fact]
    public void EntropyDiffers() => Assert.NotEqual(Rng.FromEntropy(), Rng.FromEntropy());

    [Fact]
    public void AnUnseededGeneratorSaysSo()
    {
        Action[] uses =
        [
            () => default(Rng).NextUInt64(),
            () => default(Rng).Split(),
            () => default(Rng).Jump(),
            () => default(Rng).ToBytes(),
        ];
        Assert.All(uses, use =>
            Assert.Contains("no seed", Assert.Throws<InvalidOperationException>(use).Message, StringComparison.Ordinal));
    }

    [Fact]
    public void AZeroWordIsNotTakenForNoSeed() => Assert.Equal(0UL, new Rng(0, 1, 1, 0).NextUInt64());

    private static void AssertFairBits(ulong[] words, int width = 64) =>
        Assert.All(Enumerable.Range(0, width), bit =>
            Assert.InRange(
                (words.Count(word => (word >> bit & 1) != 0) - words.Length / 2.0) / Math.Sqrt(words.Length / 4.0),
                -6.5,
                6.5));

    private readonly struct OneWord(ulong word) : IRandomSource
    {
        public ulong NextUInt64() => word;
    }
}
