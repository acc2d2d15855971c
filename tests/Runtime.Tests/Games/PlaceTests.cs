using System.Buffers.Binary;
using System.Text;

namespace SamplerGen.Runtime.Tests.Games;

public sealed class PlaceTests
{
    [Fact]
    public void ASignedSeedIsExtendedByItsSign()
    {
        const ulong Wide = ulong.MaxValue - 4;
        Assert.Equal((new Rng(Wide), new Rng(Wide, Wide)), (new Rng(-5), new Rng(-5, -5)));
        Assert.Equal(Forms(Wide).AsEnumerable(), [
            Rng.At(-5, 1), Rng.At(-5, 1, 2), Rng.At(-5, 1, 2, 3), Rng.At(-5, 1, 2, 3, 4),
            Rng.At(-5, "a", 1), Rng.At(-5, "a", 1, 2), Rng.At(-5, "a", 1, 2, 3), Rng.At(-5, "a", 1, 2, 3, 4),
        ]);
    }

    [Fact]
    public void NoTwoPlacesShareAGenerator()
    {
        long[] near = [long.MinValue, -2, -1, 0, 1, 2, 1L << 32];
        string[] labels = ["", "\0", "a", "a\0", "A"];
        Rng[] all =
        [
            .. from seed in near from x in near select Rng.At(seed, x),
            .. from seed in near from x in near select new Rng(seed, x),
            .. from seed in near from x in near from y in near select Rng.At(seed, x, y),
            .. from x in near from y in near from z in near select Rng.At(0, x, y, z),
            .. from x in near from y in near from z in near from w in near select Rng.At(0, x, y, z, w),
            .. from label in labels from x in near select Rng.At(0, label, x),
            .. from label in labels from x in near from y in near select Rng.At(0, label, x, y),
            .. labels.Select(Rng.FromText),
        ];

        Assert.Distinct(all.Select(rng => rng.NextUInt64()));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(61)]
    public void NeighboursAndMirrorImagesAreIndependent(int shift)
    {
        // The places of different pairs never coincide, so the pairs are independent of each other too.
        void Check(Func<int, int, Rng> other) => Counted.AreEven(64, i =>
        {
            (int x, int y) = (4 * (i % 200) - 399, 4 * (i / 200) - 320);
            return ((Rng.At(6, x, y).NextUInt64() >> shift) & 7, (other(x, y).NextUInt64() >> shift) & 7);
        });

        Check((x, y) => Rng.At(6, x + 1, y));
        Check((x, y) => Rng.At(6, x, y - 1));
        Check((x, y) => Rng.At(6, y, x));
        Check((x, y) => Rng.At(6, -x, -y));
        Check((x, y) => Rng.At(7, x, y));
        Check((x, y) => Rng.At(6, "", x, y));
    }

    // The hash written out on whole arrays, for text that crosses the edge of the product's buffer at every offset.
    [Fact]
    public void TextIsHashedAsItsUtf8Bytes() => Assert.All(Enumerable.Range(0, 140), length =>
    {
        string text = new string('€', length) + "😀é\ud800z";
        byte[] bytes = Encoding.UTF8.GetBytes(text), padded = [.. bytes, .. new byte[8 - bytes.Length % 8]];
        (ulong near, ulong far) = (0, 16);
        IEnumerable<ulong> words = padded.Chunk(8).Select(eight => BinaryPrimitives.ReadUInt64LittleEndian(eight));
        foreach (ulong word in words.Append((ulong)bytes.Length))
        {
            (near, far) = (far + SplitMix64.At(near ^ word, 1), near);
        }

        Assert.Equal(new Rng(near, far), Rng.FromText(text));
    });

    [Fact]
    public void NullTextIsRefused()
    {
        Assert.Throws<ArgumentNullException>("text", () => Rng.FromText(null!));
        Assert.Throws<ArgumentNullException>("label", () => Rng.At(1, null!, 2));
    }

    private static Rng[] Forms(ulong seed) =>
    [
        Rng.At(seed, 1), Rng.At(seed, 1, 2), Rng.At(seed, 1, 2, 3), Rng.At(seed, 1, 2, 3, 4),
        Rng.At(seed, "a", 1), Rng.At(seed, "a", 1, 2), Rng.At(seed, "a", 1, 2, 3), Rng.At(seed, "a", 1, 2, 3, 4),
    ];
}
