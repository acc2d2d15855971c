using System.Collections.ObjectModel;
using System.Reflection;
using SamplerGen.Games;

namespace SamplerGen.Runtime.Tests.Games;

public sealed class EverydayTests
{
    private Rng rng = new(1);

    private delegate void Call(ref Script source);

    [Theory]
    [InlineData(0, 6)]
    [InlineData(int.MinValue, int.MaxValue)]
    [InlineData(-1, long.MaxValue)]
    [InlineData(long.MinValue, long.MaxValue)]
    [InlineData(0, 3L << 61)]
    public void AnIntegerIsTheHighHalfOfTheFirstProductThatIsNotRejected(long min, long max)
    {
        var count = (UInt128)((Int128)max - min);
        Rng words = rng, narrow = rng;
        for (int i = 0; i < 1000; i++)
        {
            UInt128 product;
            while ((ulong)(product = words.NextUInt64() * count) < (UInt128.One << 64) % count) { }

            long expected = (long)(min + (Int128)(product >> 64));
            Assert.Equal(expected, rng.NextInt64(min, max));
            Assert.Equal(expected, max <= int.MaxValue ? narrow.Next((int)min, (int)max) : expected);
        }
    }

    // Times 6, the first two words leave 0 and 2, which are below 2^64 mod 6, and the third leaves 4.
    [Fact]
    public void ExactlyTheSurplusWordsAreRejected()
    {
        var source = new Script(0, 0x2AAAAAAAAAAAAAAB, 0x5555555555555556);
        Assert.Equal((2, 3), (source.Next(6), source.Used));
    }

    [Fact]
    public void TheGreatestWordStaysBelowTheUpperEnd()
    {
        var top = new Script([.. Enumerable.Repeat(ulong.MaxValue, 9)]);
        Assert.Equal((int.MaxValue - 1, long.MaxValue - 1, 5, 8L), (top.Next(), top.NextInt64(), top.Next(6), top.NextInt64(9)));
        Assert.Equal((MathF.BitDecrement(1), Math.BitDecrement(1)), (top.NextSingle(), top.NextDouble()));
        Assert.InRange(top.NextSingle(1, 2), 1, MathF.BitDecrement(2));
        Assert.InRange(top.NextDouble(1, 2), 1, Math.BitDecrement(2));
        Assert.InRange(top.NextDouble(double.MinValue, double.MaxValue), 1e308, Math.BitDecrement(double.MaxValue));
    }

    [Fact]
    public void EqualEndsAndCertainChancesTakeOneWord()
    {
        var source = new Script(1, 2, 3, 4, 5, 0, 0, ulong.MaxValue, ulong.MaxValue);
        Assert.Equal((0, -3, 7L), (source.Next(0), source.Next(-3, -3), source.NextInt64(7, 7)));
        Assert.Equal((0.1f, 0.1), (source.NextSingle(0.1f, 0.1f), source.NextDouble(0.1, 0.1)));
        Assert.Equal([false, false, true, true], [source.Chance(0), source.Chance(-2), source.Chance(1), source.Chance(9)]);
        Assert.Equal(9, source.Used);
    }

    [Fact]
    public void RealsAreEvenOverTheNarrowestAndWidestRanges()
    {
        Counted.AreEven(3, _ => rng.NextSingle(1 << 23, (1 << 23) + 3));
        Counted.AreEven(3, _ => rng.NextDouble(1L << 52, (1L << 52) + 3));
        Counted.AreEven(10, _ => Math.Floor(rng.NextSingle(-3, 7)));
        Counted.AreEven(8, _ => Math.Floor(rng.NextDouble(double.MinValue, double.MaxValue) / (double.MaxValue / 4)));
        Counted.AreEven(8, _ => Math.Floor(rng.NextSingle(float.MinValue, float.MaxValue) / (float.MaxValue / 4)));
        Counted.AreEven(2, _ => rng.Chance(0.5));
    }

    [Fact]
    public void BytesAreEachWordsLowestFirst()
    {
        var source = new Script(0x0807060504030201, 0xFFFFFFFFFF0B0A09);
        byte[] bytes = new byte[11];
        source.NextBytes(bytes);
        source.NextBytes(Span<byte>.Empty);
        Assert.Equal([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11], bytes);
        Assert.Equal(2, source.Used);
    }

    [Fact]
    public void EveryOrderAndEveryPickIsEquallyLikely()
    {
        Counted.AreEven(5, _ => rng.Pick("abcde".AsSpan()));
        Counted.AreEven(24, _ =>
        {
            char[] letters = [.. "abcd"];
            rng.Shuffle(letters);
            return new string(letters);
        });
    }

    [Fact]
    public void EveryKindOfCollectionGetsTheSameOrderAndPick()
    {
        static string[] Fresh() => [.. "abcdefghij".Select(letter => $"{letter}")];
        string[] expected = Fresh();
        Rng after = rng;
        after.Shuffle(expected.AsSpan());

        void Check<T>(IList<T> items)
        {
            Rng copy = rng;
            copy.Shuffle(items);
            Assert.Equal((string.Concat(expected), after), (string.Concat(items), copy));
        }

        Check(Fresh());
        Check<object>(Fresh());
        Check(Fresh().ToList());
        Check(new Collection<string>([.. Fresh()]));
        Check(new ArraySegment<string>(Fresh()));

        Rng[] copies = [.. Enumerable.Repeat(rng, 5)];
        Assert.All(
            [
                copies[0].Pick(expected), copies[1].Pick(expected.AsSpan()), copies[2].Pick(expected.ToList()),
                copies[3].Pick(expected.AsReadOnly()), copies[4].Pick((IReadOnlyList<string>)expected),
            ],
            picked => Assert.Equal(expected[new RngRandom(rng).Next(10)], picked));
    }

    [Fact]
    public void ABadArgumentIsNamedBeforeAWordIsTaken()
    {
        (string Name, Call Call)[] calls =
        [
            ("n", (ref s) => s.Next(-1)), ("n", (ref s) => s.NextInt64(-1)), ("min", (ref s) => s.Next(2, 1)),
            ("min", (ref s) => s.NextInt64(long.MaxValue, long.MinValue)), ("min", (ref s) => s.NextSingle(2, 1)),
            ("min", (ref s) => s.NextDouble(double.NaN, 1)), ("min", (ref s) => s.NextDouble(double.NegativeInfinity, 1)),
            ("max", (ref s) => s.NextSingle(0, float.PositiveInfinity)), ("max", (ref s) => s.NextDouble(0, double.NaN)),
            ("p", (ref s) => s.Chance(double.NaN)), ("buffer", (ref s) => s.NextBytes(null!)),
            ("items", (ref s) => s.Pick(Array.Empty<int>())), ("items", (ref s) => s.Pick((List<int>)null!)),
            ("items", (ref s) => s.Shuffle((int[])null!)), ("items", (ref s) => s.Shuffle(new List<int> { 1, 2 }.AsReadOnly())),
        ];

        var empty = new Script([]);
        Assert.All(calls, each =>
            Assert.Equal(each.Name, Assert.ThrowsAny<ArgumentException>(() => each.Call(ref empty)).ParamName));
    }

    [Fact]
    public void NothingAllocates()
    {
        (int[] array, List<int> list, Collection<int> other, byte[] bytes) = ([1, 2, 3], [1, 2, 3], [1, 2, 3], new byte[9]);
        (var bag, var pity, Sampler<int> dice) = (new ShuffleBag<int>(list), new Pity(0.1), Dice.Parse("2d6"));
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            _ = (rng.Next(6), rng.NextSingle(1, 2), rng.Chance(0.5), rng.Pick(array), rng.Pick(list), rng.Pick(other));
            _ = (Rng.At(1, "trées", 2, 3), Rng.FromText("my world"), bag.Next(ref rng), pity.Roll(ref rng), dice.Sample(ref rng));
            rng.Shuffle(array);
            rng.Shuffle(list);
            rng.Shuffle(other);
            rng.NextBytes(bytes);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }

    [Fact]
    public void RngRandomOverridesEveryVirtualMember() => Assert.DoesNotContain(
        typeof(RngRandom).GetMethods(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic),
        method => method.IsVirtual && method.DeclaringType == typeof(Random));

    [Fact]
    public void RngRandomFollowsItsRngAndGoesOnFromASavedState()
    {
        var random = new RngRandom(rng);
        Assert.Equal((rng.Next(), rng.Next(9), rng.Next(-4, 9)), (random.Next(), random.Next(9), random.Next(-4, 9)));
        Assert.Equal((rng.NextInt64(), rng.NextInt64(9)), (random.NextInt64(), random.NextInt64(9)));
        Assert.Equal((rng.NextInt64(-4, 9), rng.NextSingle()), (random.NextInt64(-4, 9), random.NextSingle()));
        Assert.Equal(rng.NextDouble(), random.NextDouble());
        Assert.Equal(rng.Next(), new RngRandom(0) { State = random.State }.Next());

        Assert.Throws<ArgumentOutOfRangeException>("maxValue", () => random.Next(-1));
        Assert.Throws<ArgumentOutOfRangeException>("minValue", () => random.NextInt64(1, 0));
        Assert.Throws<ArgumentException>("value", () => random.State = default);
        Assert.Throws<ArgumentException>("rng", () => new RngRandom(default(Rng)));
    }
}
