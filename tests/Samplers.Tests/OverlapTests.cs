using System.Runtime.InteropServices;

namespace SamplerGen.Samplers.Tests;

/// <summary>An argument that lies in the span being filled gives the values that separate memory gives.</summary>
public sealed partial class OverlapTests
{
    [Theory]
    [InlineData(6)]
    [InlineData(600)]
    public void AListMayBeTheStartOfTheSpan(int length)
    {
        double[] shared = [100, 200, 300, .. new double[length - 3]], apart = new double[length];
        Rng one = new(1), other = new(1);

        Shares(ref one, shared.AsSpan(0, 3), shared);
        Shares(ref other, [100, 200, 300], apart);
        Assert.Equal(apart, shared);
    }

    [Fact]
    public void AListMayLieInASpanOfAnotherType()
    {
        (double, double)[] shared = [(100, 200), .. new (double, double)[9]], apart = new (double, double)[10];
        Rng one = new(1), other = new(1);

        Points(ref one, MemoryMarshal.Cast<(double, double), double>(shared.AsSpan(0, 1)), shared);
        Points(ref other, [100, 200], apart);
        Assert.Equal(apart, shared);
    }

    [Fact]
    public void ANumberMayBeAReferenceIntoTheSpan()
    {
        double[] shared = [5, .. new double[39]], apart = new double[40];
        Rng one = new(1), other = new(1);

        Sums(ref one, in shared[0], 20, shared);
        Sums(ref other, 5, 20, apart);
        Assert.Equal(apart, shared);
    }

    [Sampler(Distribution.Dirichlet)]
    private static partial void Shares(ref Rng rng, ReadOnlySpan<double> alphas, Span<double> values);

    [Sampler(Distribution.MultivariateNormal, Covariance = [1, 0, 0, 1])]
    private static partial void Points(ref Rng rng, ReadOnlySpan<double> means, Span<(double, double)> values);

    [Sampler(Distribution.UniformSum)]
    private static partial void Sums(ref Rng rng, in double sum, int dimension, Span<double> values);
}
