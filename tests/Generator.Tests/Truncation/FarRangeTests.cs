using MathNet.Numerics.Integration;

namespace SamplerGen.Generator.Tests.Conditioning;

/// <summary>Ranges whose mass underflows, with constant and with run-time shapes.</summary>
public sealed class FarRangeTests
{
    private const int Draws = 20_000;

    /// <summary>By the Dvoretzky–Kiefer–Wolfowitz bound, each of the 12 comparisons is a false alarm once in 10^7.</summary>
    private const double Tolerance = 0.0205;

    [Theory]
    [InlineData("Min = 0.8", 0.8, 0.805)]
    [InlineData("Min = 0.7, Max = 0.7003", 0.7, 0.7003)]
    [InlineData("Max = 0.1", 0.1, 0.098)]
    public void ABetaTailFollowsItsDensity(string range, double near, double far)
    {
        double Density(double x) => Math.Exp(1999 * Math.Log(x / near) + 2999 * Math.Log((1 - x) / (1 - near)));
        double MassTo(double x) => GaussLegendreRule.Integrate(Density, Math.Min(near, x), Math.Max(near, x), 64);

        UserProject project = new Declaration($"Distribution.Beta, Alpha = 2000, Beta = 3000, {range}").Compile();
        Assert.All(Enum.GetNames<Way>(), way =>
        {
            var rng = new Rng(1);
            double[] values = new double[Draws];
            project.Method<Drawer>(way)(ref rng, values);
            Assert.All(values, x => Assert.InRange(x, Math.Min(near, far), Math.Max(near, far)));
            double[] outwards = [.. values.OrderBy(x => Math.Abs(x - near))];
            for (int i = 100; i < Draws; i += 100)
            {
                Assert.Equal((double)i / Draws, MassTo(outwards[i]) / MassTo(far), Tolerance);
            }
        });
    }
}
