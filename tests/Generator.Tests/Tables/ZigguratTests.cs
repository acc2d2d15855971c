extern alias runtime;

using MathNet.Numerics.Distributions;
using IZiggurat = runtime::SamplerGen.CompilerServices.IZiggurat;

namespace SamplerGen.Generator.Tests.Tables;

/// <summary>The layers that a build prints, against Math.NET's densities. Nothing here is random.</summary>
public sealed class ZigguratTests
{
    /// <summary>The relative error allowed in a layer's area and in its width.</summary>
    private const double Error = 1e-9;

    private static readonly Dictionary<string, (double Mode, Func<double, double> Density)> Laws = new()
    {
        ["Beta, Alpha = 2, Beta = 5"] = (0.2, new Beta(2, 5).Density),
        ["Beta, Alpha = 1.5, Beta = 1.5"] = (0.5, new Beta(1.5, 1.5).Density),
        ["Beta, Alpha = 300, Beta = 3"] = (299.0 / 301, new Beta(300, 3).Density),
        ["Gamma, Shape = 2.5, Method = SamplerMethod.Ziggurat"] = (1.5, x => x < 0 ? 0 : Gamma.PDF(2.5, 1, x)),
        ["StudentT, DegreesOfFreedom = 5"] = (0, new StudentT(0, 1, 5).Density),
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

    private static void AssertFits(Type type, double mode, Func<double, double> density)
    {
        var table = (IZiggurat)Activator.CreateInstance(type)!;
        double Height(double offset) => density(mode + offset) / density(mode);

        int[] layers = [.. Enumerable.Range(0, table.Widths.Length - 1).Where(layer => !double.IsNaN(table.Width(layer)))];
        Assert.InRange(layers.Length, 1000, 1024);
        foreach (int layer in layers)
        {
            double width = table.Width(layer), inner = table.Width(layer + 1), floor = table.Floor(layer);
            double height = table.Area / Math.Abs(width);
            Assert.True(Height(width * (1 + Error)) <= floor + 1e-300, $"Layer {layer} stops short of the density.");
            Assert.Equal(Height(width / 2), Math.Exp(table.LogDensity(width / 2)), Error * Height(width / 2) + 1e-300);
            if (double.IsNaN(inner))
            {
                Assert.True(floor + height >= 1, $"Layer {layer} is a top one, but is below the peak.");
                continue;
            }

            Assert.Equal(height, table.Floor(layer + 1) - floor, Error * height);
            Assert.True(Height(inner * (1 - Error)) >= floor + height, $"The quick part of layer {layer} is above the density.");
        }

        // Each side of the mode that has mass has one stack, which starts on the ground.
        int[] sides = table.IsSymmetric ? [1] : [.. new[] { 1, -1 }.Where(side => Height(side * 1e-6) > 0)];
        int[] lowest = [.. layers.Where(layer => !layers.Contains(layer - 1))];
        Assert.Equal(
            sides.Select(side => (side, 0.0)), lowest.Select(layer => (Math.Sign(table.Width(layer)), table.Floor(layer))));
    }
}
