namespace SamplerGen.Samplers.Tests;

public sealed partial class PortableDensityTests
{
    [Fact]
    public void ADensityMayCallThePortableFunctions() => Assert.Equal(1 - Math.Exp(-2), AtMost(1), 1e-9);

    private static double Decay(double x) => SpecialFunctions.Pow(SpecialFunctions.Exp(-x), 2);

    [Sampler(Distribution.FromDensity, Density = nameof(Decay), Min = 0)] private static partial double Wait(ref Rng rng);
    [Cdf(nameof(Wait))] private static partial double AtMost(double x);
}
