using System.Globalization;
using SamplerGen.CompilerServices;

namespace SamplerGen.Runtime.Tests;

public sealed class SobolTests
{
    private const int Most = 1111;

    /// <summary>tools/maths/sobol.py has SciPy compute the point. It is the sum of the first 18 direction numbers.</summary>
    [Fact]
    public void TheDirectionNumbersGiveSciPysPoint()
    {
        SobolDirections table = default;
        ulong[] directions = new ulong[18];
        string[] expected = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Points", "sobol-point.txt"));

        Assert.Equal(Most, expected.Length);
        foreach (string coordinate in expected)
        {
            table.Next(directions);
            Assert.Equal(ulong.Parse(coordinate, CultureInfo.InvariantCulture) << 34, directions.Aggregate((a, b) => a ^ b));
        }
    }

    [Fact]
    public void EachRunOfAPowerOfTwoStratifiesEveryDimension()
    {
        var sobol = new Sobol(Most, 1);
        double[] points = new double[256 * Most];
        for (int run = 0; run < 3; run++)
        {
            sobol.Fill(points);
            Strata.AssertOneInEach(points, Most);
        }
    }

    [Fact]
    public void ALongRunIsStratifiedToo() => Strata.AssertOneInEach(Points(2, 7, 1 << 18), 2);

    /// <summary>Two dimensions form a (t, m, 2)-net, where t sums their polynomials' degrees less 1 (Sobol, 1967).</summary>
    [Theory]
    [InlineData(0, 1, 0)]
    [InlineData(1, 2, 1)]
    [InlineData(2, 3, 3)]
    [InlineData(4, 6, 5)]
    public void ElementaryIntervalsHoldEqualShares(int first, int second, int t)
    {
        const int Log2Count = 12, Dimension = 7;
        double[][] points = [.. Points(Dimension, 2, 1 << Log2Count).Chunk(Dimension)];
        for (int across = 0; across <= Log2Count - t; across++)
        {
            int columns = 1 << across, rows = 1 << (Log2Count - t - across);
            Assert.All(
                points.CountBy(point => ((int)(point[first] * columns), (int)(point[second] * rows))),
                box => Assert.Equal(1 << t, box.Value));
        }
    }

    /// <summary>In its first digits, its middle ones and its last.</summary>
    [Theory]
    [InlineData(0, 0)]
    [InlineData(5, 0)]
    [InlineData(5, 26)]
    [InlineData(5, 50)]
    public void OverSeedsAPointIsUniformInTheCube(int index, int skippedDigits)
    {
        int Cell(double x) => (int)(Math.ScaleB(x, skippedDigits) % 1 * 4);
        Strata.AssertEquallyLikely(64, 3200, seed =>
            Points(3, (ulong)seed, index + 1)[^3..].Aggregate(0, (cell, x) => 4 * cell + Cell(x)));
    }

    /// <summary>A digital shift alone would leave every point at the same place in its stratum.</summary>
    [Fact]
    public void ThePlacesInsideTheStrataDiffer() => Assert.True(Points(1, 3, 64).Select(x => x * 64 % 1).Distinct().Count() > 32);

    [Fact]
    public void CoordinatesAreOddMultiplesOfTheLeastStep() =>
        Assert.All(Points(5, 4, 200), x => Assert.True(x is > 0 and < 1 && Math.ScaleB(x, 53) % 2 == 1));

    [Fact]
    public void CallsContinueTheSequenceAndMoreDimensionsExtendIt()
    {
        var sobol = new Sobol(3, 5);
        double[] pieces = new double[300];
        foreach (Range piece in new[] { 0..3, 3..3, 3..24, 24..99, 99..300 })
        {
            sobol.Fill(pieces.AsSpan(piece));
        }

        Assert.Equal(Points(3, 5, 100), pieces);
        Assert.Equal(Points(21, 5, 100).Chunk(21).SelectMany(point => point[..3]), pieces);
    }

    [Fact]
    public void FillAllocatesNothing()
    {
        var sobol = new Sobol(9, 6);
        double[] points = new double[900];
        Assert.Equal(0, Strata.BytesAllocatedBy(() => sobol.Fill(points)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(Most + 1)]
    [InlineData(int.MaxValue)]
    public void ABadDimensionIsRefused(int dimension) => Assert.Equal(
        "dimension", Refusal.Says<ArgumentOutOfRangeException>("from 1 to 1111", () => _ = new Sobol(dimension, 0)).ParamName);

    [Fact]
    public void ARefusedSpanChangesNothingAndTheLastPointIsReached()
    {
        var sobol = new Sobol(2, 8, log2Length: 4);
        double[] points = new double[34];

        Refusal.Says<ArgumentException>("5, must be a multiple of the dimension, 2", () => sobol.Fill(points.AsSpan(0, 5)));
        Refusal.Says<InvalidOperationException>("17 points were asked for, but only 16", () => sobol.Fill(points));
        Assert.Equal(new double[34], points);

        sobol.Fill(points.AsSpan(0, 32));
        Assert.Equal(Points(2, 8, 16), points[..32]);
        Refusal.Says<InvalidOperationException>("only 0", () => sobol.Fill(new double[2]));
    }

    private static double[] Points(int dimension, ulong seed, int count)
    {
        double[] points = new double[count * dimension];
        new Sobol(dimension, seed).Fill(points);
        return points;
    }
}
