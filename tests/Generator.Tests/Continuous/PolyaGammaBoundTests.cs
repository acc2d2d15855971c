using SamplerGen.CompilerServices;
using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Tests.Continuous;

/// <summary>A draw is exact only if its hats and squeezes hold, by margins too fine for a sample to show.</summary>
public sealed class PolyaGammaBoundTests
{
    [Fact]
    public void TheRatioOfJumpsIsThatOfTheDefiningSumAndKeepsWithinItsBounds()
    {
        using var graph = new GraphBuilder(CancellationToken.None);
        for (double x = 1e-3; x < 1e3; x *= 1.02)
        {
            double theta = Enumerable.Range(0, 200).Sum(k => Math.Exp(-Math.PI * Math.PI * k * (k + 1) * x / 2));
            double ratio = Jacobis.JumpRatio(x).Real;
            Assert.Equal((theta - 1 / Math.Sqrt(2 * Math.PI * x)) / Math.Sqrt(x), ratio, 1e-11);
            Assert.InRange(ratio, x < 1.02 * Jacobis.ShortJump ? Jacobis.LeastRatio : 0, Jacobis.GreatestRatio);
        }
    }

    /// <summary>The density is the one that FunctionAccuracyTests checks. The cumulants are sums over the definition.</summary>
    [Fact]
    public void TheHatAndTheSqueezeHoldTheDensity()
    {
        using var graph = new GraphBuilder(CancellationToken.None);
        foreach (double z in (double[])[0, 0.5, 1, 2, 4, 10, 100])
        {
            double[] scales = [.. Enumerable.Range(0, 20_000).Select(k => 2 / (z * z + Math.Pow(Math.PI * (k + 0.5), 2)))];
            double first = z > 0 ? Math.Tanh(z) / z : 1, second = scales.Sum(s => s * s), third = 2 * scales.Sum(s => s * s * s);
            double least = Jacobis.MostJumps * double.Hypot(z, Math.PI / 2) / (Jacobis.GreatestRatio * Math.Sqrt(2 * Math.PI));
            foreach (double b in (double[])[least, 4 * least, 1000 * least])
            {
                double deviation = Math.Sqrt(b * second), skewness = third / second / deviation;
                for (double w = -24; w < 24; w += 0.0625)
                {
                    double log = Integrals.JacobiLogDensity(b, z, b * first + deviation * w) + Math.Log(deviation);
                    double hat = Jacobis.HatArea / Jacobis.HatScale / Math.Pow(2 * Math.Cosh(w / Jacobis.HatScale / 2), 2);
                    Interval squeeze = Math.Abs(w) * skewness <= 1 ? Jacobis.Squeeze(w, skewness) : Interval.Line;
                    Assert.True(log < Math.Log(hat) && squeeze.Contains(log).IsTrue, $"b = {b}, z = {z}, w = {w}");
                }
            }
        }
    }
}
