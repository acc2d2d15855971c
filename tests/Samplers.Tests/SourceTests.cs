using static SamplerGen.Samplers.Tests.Moments;

namespace SamplerGen.Samplers.Tests;

public sealed partial class SourceTests
{
    [Sampler(Distribution.Gamma, Shape = 4)]
    private static partial double Draw(ref Rng rng);

    [Sampler(nameof(Draw))]
    private static partial void Fill(ref Rng rng, Span<double> values);

    [Sampler(nameof(Draw))]
    private static partial double Draw(Random random);

    [Sampler(nameof(Draw))]
    private static partial void Fill(Random random, Span<double> values);

    [Sampler(nameof(Draw))]
    private static partial double Draw(ClassSource source);

    [Sampler(nameof(Draw))]
    private static partial void Fill(IRandomSource source, Span<double> values);

    [Sampler(nameof(Draw))]
    private static partial double Draw(ref StuckSource source);

    [Sampler(nameof(Draw))]
    private static partial double DrawAny<T>(ref T source)
        where T : IRandomSource;

    [Sampler(nameof(Draw))]
    private static partial void FillAny<T>(ref T source, Span<double> values)
        where T : struct, IRandomSource;

    [Sampler(nameof(Draw))]
    private static partial double Draw();

    [Sampler(nameof(Draw))]
    private static partial void Fill(Span<double> values);

    [Fact]
    public void EverySourceOfTheSameWordsGivesTheSameValues()
    {
        Rng plain = new(7), generic = new(7);
        var boxed = new ClassSource(7);
        var custom = new StuckSource(0, 0);
        double[] expected = Repeat(() => Draw(ref plain));

        AssertMean(4, 2, expected);
        Assert.Equal(expected, Repeat(() => DrawAny(ref generic)));
        Assert.Equal(expected, Repeat(() => Draw(boxed)));
        Assert.Equal(expected, Repeat(() => Draw(ref custom)));
    }

    [Fact]
    public void EverySourceOfTheSameWordsFillsAlike()
    {
        Rng plain = new(7);
        var custom = new StuckSource(0, 0);
        double[] expected = new double[Draws + 3], boxed = new double[Draws + 3], generic = new double[Draws + 3];
        Fill(ref plain, expected);
        Fill(new ClassSource(7), boxed);
        FillAny(ref custom, generic);

        AssertMean(4, 2, expected);
        Assert.Equal(expected, boxed);
        Assert.Equal(expected, generic);
    }

    [Fact]
    public void SystemRandomServes()
    {
        var random = new Random(3);
        double[] filled = new double[Draws];
        Fill(random, filled);

        AssertMean(4, 2, filled);
        AssertMean(4, 2, Repeat(() => Draw(random)));
        Assert.Equal(Draw(new Random(5)), Draw(new Random(5)));
    }

    [Fact]
    public void ASubclassOfRandomIsFollowedThroughItsSample() =>
        Assert.Equal(Draw(new SampledRandom(9)), Draw(new SampledRandom(9)));

    [Fact]
    public void EachThreadHasAGeneratorOfItsOwn()
    {
        double[] first = new double[1000], second = new double[1000];
        Thread[] threads = [new(() => Fill(first)), new(() => Fill(second))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());

        Assert.Empty(first.Intersect(second));
        Assert.Equal(Draws, Repeat(Draw).Distinct().Count());
    }

    [Fact]
    public void ANullSourceIsNamed() => Assert.Throws<ArgumentNullException>("random", () => Draw((Random)null!));

    [Fact]
    public void AnUnseededRngThrows()
    {
        Rng rng = default;
        Assert.Throws<InvalidOperationException>(() => Draw(ref rng));
        Assert.Throws<InvalidOperationException>(() => Fill(ref rng, new double[1000]));
    }

    [Fact]
    public void AnEmptyFillLeavesTheGeneratorAlone()
    {
        Rng rng = new(1);
        Fill(ref rng, []);
        Assert.Equal(new Rng(1), rng);
    }

    private sealed class SampledRandom(ulong seed) : Random
    {
        private Rng rng = new(seed);

        protected override double Sample() => rng.NextDouble();
    }
}
