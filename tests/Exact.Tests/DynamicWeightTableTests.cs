namespace SamplerGen.Exact.Tests;

public class DynamicWeightTableTests
{
    private Rng rng = new(1);

    [Fact]
    public void DrawsFollowChangesAndAdditions()
    {
        var table = new DynamicWeightTable([3, 15, 1]);
        Fit.Cells(50_000, [3, 15, 1], () => table.Sample(ref rng));
        table[1] = 0;
        Assert.Equal((3, 4, 5, 11.0), (table.Add(2), table.Add(5), table.Count, table.Total));
        Fit.Cells(50_000, [3, 0, 1, 2, 5], () => table.Sample(ref rng));
    }

    [Fact]
    public void AHundredMillionUpdatesLeaveNoTrace()
    {
        var table = new DynamicWeightTable(5);
        for (int i = 0; i < 100_000_000; i++)
        {
            table[i % 5] = BitConverter.UInt64BitsToDouble(rng.NextUInt64() >> 2) * 1e300;
        }

        (table[0], table[1], table[2], table[3], table[4]) = (0, 1e-30, 0, 3e-30, 0);
        Assert.Equal(1e-30 + 3e-30, table.Total);
        Fit.Cells(50_000, [0, 1, 0, 3, 0], () => table.Sample(ref rng));
    }

    [Fact]
    public void TheGreatestAndLeastWeightsKeepTheirOdds()
    {
        var table = new DynamicWeightTable([double.MaxValue, double.MaxValue]);
        table.Add(double.MaxValue / 2);
        Fit.Cells(20_000, [2, 2, 1], () => table.Sample(ref rng));
        (table[0], table[1], table[2]) = (double.Epsilon, 2 * double.Epsilon, double.Epsilon);
        Fit.Cells(20_000, [1, 2, 1], () => table.Sample(ref rng));
    }

    [Theory]
    [InlineData(0UL, 1)]
    [InlineData(ulong.MaxValue, 4)]
    public void ExtremeWordsNeverPickAZeroWeight(ulong word, int expected)
    {
        var source = new ScriptedSource(word, 64, 0);
        Assert.Equal(expected, new DynamicWeightTable([0, 0.1, 0.2, 0, 0.7, 0]).Sample(ref source));
    }

    [Fact]
    public void BadInputChangesNothing()
    {
        var table = new DynamicWeightTable(3);
        Assert.Throws<ArgumentOutOfRangeException>(() => table[0] = double.NaN);
        Assert.Throws<ArgumentOutOfRangeException>(() => table.Add(-1));
        Assert.Throws<ArgumentOutOfRangeException>("index", () => table[3] = 1);
        Assert.Throws<InvalidOperationException>(() => table.Sample(ref rng));
        Assert.Equal((3, 0.0, new Rng(1)), (table.Count, table.Total, rng));
    }
}
