using static SamplerGen.Exact.Tests.Readings;

namespace SamplerGen.Exact.Tests;

public class RecyclerTests
{
    [Fact]
    public void ALongBatchCostsItsEntropy()
    {
        var bits = Seeded(1);
        var recycler = new Recycler(bits);
        long[] weights = [3, 15, 1, 2];
        double information = Enumerable.Range(0, 100_000).Sum(_ => Math.Log2(21.0 / weights[recycler.Choose(weights)]));
        Assert.InRange(bits.BitsUsed - information, 0, 64);
        Assert.Equal(1.28002, bits.BitsUsed / 100_000.0, 0.05);
    }

    // Recycling by the interval method would make the first five of these 0.33, 0.33, 0.62, 0.22 and 0.49.
    [Fact]
    public void TheFirstFlipsOfABatchAreIndependent()
    {
        var bits = Seeded(2);
        Fit.Cells(100_000, [.. Enumerable.Range(0, 32).Select(heads => Math.Pow(0.5, int.PopCount(heads)))], () =>
        {
            var recycler = new Recycler(bits);
            return Enumerable.Range(0, 5).Sum(i => recycler.Flip(new(1, 3)) ? 1 << i : 0);
        });
    }

    // Recycling the counts of bits used would show one face of a die 19.5% of the time, and tie each draw to earlier ones.
    [Fact]
    public void TriplesOfMixedDrawsAreIndependent()
    {
        var recycler = new Recycler(Seeded(3));
        long[] weights = [3, 0, 15, 2];
        double[] joint = [.. Enumerable.Range(0, 144).Select(cell => (double)weights[cell / 6 % 4])];
        Fit.Cells(200_000, joint, () => 24 * recycler.Next(6) + 6 * recycler.Choose(weights) + recycler.Next(6));
    }

    [Fact]
    public void TotalsBeyondAWordWork()
    {
        var recycler = new Recycler(Seeded(4));
        Fit.Cells(10_000, [2, 2, 1], () => recycler.Choose([long.MaxValue, long.MaxValue, long.MaxValue / 2]));
        Assert.Throws<ArgumentException>("weights", () => recycler.Choose([0]));
        Assert.Throws<ArgumentOutOfRangeException>("weights", () => recycler.Choose([2, -1]));
    }

    [Fact]
    public void AStatePastTheLastWholeRoundIsReusedAndNotCounted()
    {
        var bits = ScriptedSource.Bits((1 << 23) - 1, 23);
        new Recycler(bits).Next(3);
        Assert.Equal(23 + 21, bits.BitsUsed);
    }
}
