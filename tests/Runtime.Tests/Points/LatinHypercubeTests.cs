namespace SamplerGen.Runtime.Tests;

public sealed class LatinHypercubeTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 5)]
    [InlineData(2, 2000)]
    [InlineData(49, 3)]
    [InlineData(1024, 4)]
    [InlineData(100_003, 2)]
    public void EachCoordinateHasOnePointInEachStratum(int count, int dimension)
    {
        var rng = new Rng(1);
        double[] points = new double[count * dimension];
        Array.Fill(points, double.NaN);
        LatinHypercube.Fill(ref rng, dimension, points);
        Strata.AssertOneInEach(points, dimension);
    }

    /// <summary>Long runs of equal bits put most values as near to an end of their strata as they can be.</summary>
    [Theory]
    [InlineData(0UL)]
    [InlineData(ulong.MaxValue)]
    public void RoundingMovesNoPointOutOfItsStratum(ulong word)
    {
        foreach (int count in Enumerable.Range(1, 130).Append(4095).Append(10_000))
        {
            var source = new Runs(word);
            double[] points = new double[count];
            LatinHypercube.Fill(ref source, 1, points);
            Strata.AssertOneInEach(points, 1);
        }
    }

    /// <summary>Three points have 6 orders in each of two coordinates, and the first has 4 places in its stratum.</summary>
    [Fact]
    public void OrdersAndPlacesAreUniformAndIndependent()
    {
        var rng = new Rng(2);
        double[] points = new double[6];
        int Order(int axis) => 2 * (int)(points[axis] * 3) + (points[2 + axis] < points[4 + axis] ? 1 : 0);
        Strata.AssertEquallyLikely(6 * 6 * 4, 50_000, _ =>
        {
            LatinHypercube.Fill(ref rng, 2, points);
            return (Order(0) * 6 + Order(1)) * 4 + (int)(points[0] * 12) % 4;
        });
    }

    [Fact]
    public void FillAllocatesNothing()
    {
        var rng = new Rng(3);
        double[] points = new double[9000];
        Assert.Equal(0, Strata.BytesAllocatedBy(() => LatinHypercube.Fill(ref rng, 3, points)));
    }

    [Fact]
    public void MisuseAndAnEmptySpanChangeNothing()
    {
        Rng rng = new(4), unseeded = default;
        double[] points = [1, 2, 3];

        Refusal.Says<ArgumentOutOfRangeException>("dimension must be 1 or more", () => LatinHypercube.Fill(ref rng, 0, points));
        Refusal.Says<ArgumentException>("multiple of the dimension, 2", () => LatinHypercube.Fill(ref rng, 2, points));
        Refusal.Says<InvalidOperationException>("no seed", () => LatinHypercube.Fill(ref unseeded, 1, points));
        LatinHypercube.Fill(ref rng, int.MaxValue, []);

        Assert.Equal([1, 2, 3], points);
        Assert.Equal(new Rng(4), rng);
    }

    /// <summary>Gives one word seven times, and then its complement, which ends any rejection.</summary>
    private struct Runs(ulong word) : IRandomSource
    {
        private int used;

        public ulong NextUInt64() => ++used % 8 == 0 ? ~word : word;
    }
}
