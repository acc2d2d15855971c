namespace SamplerGen.Exact.Tests;

// Inputs with the same count of each face are equally likely under any bias. So an extractor is exact, for every bias, if
// among those inputs each output length that occurs gives every string of that length equally often.
public class ExtractorTests
{
    [Fact]
    public void VonNeumannIsExact() => AssertExact(2, 12, rolls => Extractors.VonNeumann(Flips(rolls)));

    [Fact]
    public void PeresIsExact() => AssertExact(2, 15, rolls => Extractors.Peres(Flips(rolls)));

    [Theory]
    [InlineData(3, 9)]
    [InlineData(6, 6)]
    public void ZhouBruckIsExact(int sides, int length) =>
        AssertExact(sides, length, rolls => Extractors.ZhouBruck(rolls, sides));

    [Fact]
    public void YieldsNearTheTheoreticalRates()
    {
        var rng = new Rng(1);
        int[] rolls = [.. Enumerable.Range(0, 1 << 16).Select(_ => (int)(6 * rng.NextDouble()))];
        bool[] flips = [.. rolls.Select(roll => roll < 2)];
        Fit.Count(Extractors.VonNeumann(flips).Length, flips.Length / 2, 4.0 / 9);
        Assert.InRange(Extractors.Peres(flips).Length / (0.9183 * flips.Length), 0.93, 1);
        Assert.InRange(Extractors.ZhouBruck(rolls, 6).Length / (Math.Log2(6) * rolls.Length), 0.93, 1);
        Assert.Throws<ArgumentOutOfRangeException>("rolls", () => Extractors.ZhouBruck(rolls, 5));
    }

    private static bool[] Flips(int[] rolls) => [.. rolls.Select(roll => roll == 1)];

    private static void AssertExact(int sides, int length, Func<int[], bool[]> extract)
    {
        var classes = Enumerable.Range(0, (int)Math.Pow(sides, length))
            .Select(code => Enumerable.Range(0, length).Select(i => code / (int)Math.Pow(sides, i) % sides).ToArray())
            .Select(rolls => (Faces: string.Concat(rolls.Order()), Output: extract(rolls)))
            .GroupBy(run => (run.Faces, run.Output.Length), run => string.Concat(run.Output))
            .ToList();
        Assert.Contains(classes, outputs => outputs.Key.Length >= 5);
        Assert.All(classes, outputs => Assert.Equal(
            Enumerable.Repeat(outputs.Count() >> outputs.Key.Length, 1 << outputs.Key.Length),
            outputs.CountBy(code => code).Select(count => count.Value)));
    }
}
