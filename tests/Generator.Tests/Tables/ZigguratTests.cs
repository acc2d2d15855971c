extern alias runtime;

using MathNet.Numerics.Distributions;
using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Printing;
using SamplerGen.Generator.Tables;
using IZiggurat = runtime::SamplerGen.CompilerServices.IZiggurat;

namespace SamplerGen.Generator.Tests.Tables;

/// <summary>The layers and boxes that a build prints, against Math.NET's densities. Nothing here is random.</summary>
public sealed class ZigguratTests
{
    /// <summary>The relative error allowed in an area, a width or a height.</summary>
    private const double Error = 1e-9;

    private static readonly Dictionary<string, (double Mode, Func<double, double> Density)> Laws = new()
    {
        ["Beta, Alpha = 2, Beta = 5"] = (0.2, new Beta(2, 5).Density),
        ["Beta, Alpha = 1.5, Beta = 1.5"] = (0.5, new Beta(1.5, 1.5).Density),
        ["Beta, Alpha = 300, Beta = 3"] = (299.0 / 301, new Beta(300, 3).Density),
        ["Gamma, Shape = 2.5, Method = SamplerMethod.Ziggurat"] = (1.5, x => x < 0 ? 0 : Gamma.PDF(2.5, 1, x)),
        ["StudentT, DegreesOfFreedom = 5"] = (0, new StudentT(0, 1, 5).Density),
        ["StudentT, DegreesOfFreedom = 1.5"] = (0, new StudentT(0, 1, 1.5).Density),
        ["VonMises, Kappa = 0.3"] = (0, x => Math.Abs(x) > Math.PI ? 0 : Math.Exp(0.3 * Math.Cos(x))),
        ["VonMises, Kappa = 700"] = (0, x => Math.Exp(700 * (Math.Cos(x) - 1))),
    };

    public static TheoryData<string> Attributes => [.. Laws.Keys];

    [Theory]
    [MemberData(nameof(Attributes))]
    public void ADeclarationsLayersFitItsDensity(string attribute)
    {
        Type[] types = UserProject.OfMembers(Families.Parts.Part("M", attribute)).Assembly.GetTypes();
        AssertFits(Assert.Single(types, typeof(IZiggurat).IsAssignableFrom), Laws[attribute].Mode, Laws[attribute].Density);
    }

    [Fact]
    public void TheRuntimesLayersFitTheirDensities()
    {
        static Type Table(string name) => typeof(Rng).Assembly.GetType($"SamplerGen.CompilerServices.{name}")!;

        AssertFits(Table("StandardNormal"), 0, new Normal().Density);
        AssertFits(Table("StandardExponential"), 0, new Exponential(1).Density);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.05)]
    public void ASpikeIsCoveredWithFewMisses(double power)
    {
        using var graph = new GraphBuilder(CancellationToken.None);
        var spike = new ZigguratTable(x => -Recipe.Pow(Recipe.Abs(x), power), new(0, 0, double.PositiveInfinity, false));
        string code = new TableSource("Spikes", "Spike", "global", false, spike).Print(false, CancellationToken.None);

        Type table = UserProject.Of(code).Assembly.GetType("Spikes.Spike")!;
        AssertFits(table, 0, x => x < 0 ? 0 : Math.Exp(-Math.Pow(x, power)), 64);
    }

    private static void AssertFits(Type type, double mode, Func<double, double> density, int mostMisses = 24)
    {
        var table = (IZiggurat)Activator.CreateInstance(type)!;
        double Height(double offset) => density(mode + offset) / density(mode);

        Assert.Equal(mode, table.Mode, 1e-15);
        Assert.InRange(table.FirstLayer, 1, mostMisses);
        Rectangle[] layers = [.. Layers(table)];
        double area = layers.Max(layer => layer.Bottom == 0 ? layer.Area : 0);
        foreach (Rectangle layer in layers)
        {
            double edge = layer.Left + layer.Right;
            Assert.Equal(area, layer.Area, Error * area);
            Assert.True(Height(edge * (1 - Error)) >= layer.Top * (1 - Error), $"The layer to {edge} is above the density.");
            Assert.Equal(Height(edge / 2), Math.Exp(table.LogDensity(edge / 2)), Error * Height(edge / 2));
        }

        // A box must be picked as often, for its area, as a layer is.
        double[] chances = Chances(table);
        List<Rectangle> boxes = [];
        foreach (int k in Enumerable.Range(1, chances.Length - 1).Where(k => chances[k] > 0))
        {
            boxes.Add(Rectangle.Between(table.Edge(k), table.Edge(k + 1), table.Height(k), table.Height(k + 1)));
            Assert.Equal(boxes[^1].Area, chances[k] * table.FirstLayer * area, Error * boxes[^1].Area + 1e-17 * area);
        }

        AssertTile([.. layers, .. boxes], Height, area, table.IsSymmetric);
    }

    /// <summary>Over each strip, the rectangles stand on one another from the ground to the density, with no overlap.</summary>
    private static void AssertTile(Rectangle[] all, Func<double, double> height, double area, bool isSymmetric)
    {
        double[] edges = [.. all.SelectMany(each => new[] { each.Left, each.Right }).Distinct().Order()];
        foreach ((double left, double right) in edges.Zip(edges.Skip(1)))
        {
            double top = 0;
            foreach (Rectangle each in all.Where(each => each.Left <= left && right <= each.Right).OrderBy(each => each.Bottom))
            {
                Assert.Equal(top, each.Bottom);
                top = each.Top;
            }

            double greatest = height((left >= 0 ? left : right) * (1 + Error));
            Assert.True(top >= greatest * (1 - Error), $"From {left} to {right} the density is not covered.");
        }

        foreach (double end in isSymmetric ? [edges[^1]] : new[] { edges[0], edges[^1] })
        {
            double past = end == 0 ? -1e-300 : end * (1 + Error);
            Assert.True(height(past) * Math.Max(Math.Abs(past), area) < 1e-17 * area, $"There is mass beyond {end}.");
        }
    }

    /// <summary>The layers left of the mode are listed from the top down, and the others from the ground up.</summary>
    private static IEnumerable<Rectangle> Layers(IZiggurat table) =>
        Enumerable.Range(table.FirstLayer, table.Columns - table.FirstLayer)
            .GroupBy(slot => table.Edge(slot) < 0)
            .Select(side => side.Key ? side.Reverse().ToArray() : [.. side])
            .SelectMany(stack => stack.Select((slot, i) =>
                Rectangle.Between(0, table.Edge(slot), i == 0 ? 0 : table.Height(stack[i - 1]), table.Height(slot))));

    /// <summary>A 62-bit word below its column's entry keeps the column, and any other takes the alias.</summary>
    private static double[] Chances(IZiggurat table)
    {
        long[] counts = new long[table.Columns];
        for (int column = 0; column < counts.Length; column++)
        {
            long entry = table.Entry(column), kept = (entry - column + counts.Length - 1) / counts.Length;
            counts[column] += kept;
            counts[entry & (counts.Length - 1)] += (1L << 62) / counts.Length - kept;
        }

        return [.. counts.Select(count => count / (double)(1L << 62))];
    }

    private readonly record struct Rectangle(double Left, double Right, double Bottom, double Top)
    {
        public double Area => (Right - Left) * (Top - Bottom);

        public static Rectangle Between(double x, double x2, double y, double y2) =>
            new(Math.Min(x, x2), Math.Max(x, x2), Math.Min(y, y2), Math.Max(y, y2));
    }
}
