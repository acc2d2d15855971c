using System.Numerics;
using System.Runtime.InteropServices;

namespace SamplerGen.Samplers.Tests;

/// <summary>The rules for spans of parameters, spans of components, and small results.</summary>
public sealed partial class SpanFormTests
{
    private const int Length = 1203;

    private Rng one = new(1), other = new(1);

    private static double[] Rising => [.. Enumerable.Range(0, Length).Select(i => 0.25 * (i + 1))];

    [Theory]
    [InlineData(0, -1)]
    [InlineData(700, double.NaN)]
    [InlineData(Length - 1, double.PositiveInfinity)]
    public void TheFirstBadElementThrowsWithItsIndexAndNothingIsTouched(int index, double bad)
    {
        double[] mean = Rising;
        (mean[^1], mean[index]) = (-2, bad);
        int[] events = new int[Length];

        var fault = Assert.Throws<ArgumentOutOfRangeException>(() => Events(ref one, mean, events));
        Assert.Equal(("mean", bad), (fault.ParamName, fault.ActualValue));
        Assert.Contains($"mean[{index}]", fault.Message, StringComparison.Ordinal);
        Assert.Equal(other, one);
        Assert.Equal(new int[Length], events);
    }

    [Fact]
    public void ARangeIsCheckedAgainstANumberAndAgainstTheSupport()
    {
        double[] values = new double[Length], max = Rising;
        max[900] = -1;
        Assert.Contains("min[400]", Assert.ThrowsAny<ArgumentException>(() => Within(ref one, Rising, 100, values)).Message);
        Assert.Contains("max[900]", Assert.ThrowsAny<ArgumentException>(() => Capped(ref one, max, values)).Message);
        Assert.Equal(other, one);
    }

    [Fact]
    public void AnErrorBoundedLawTakesFractions()
    {
        bool[] coins = new bool[4];
        Exactly(ref one, [0, 1, 1, 0], coins);
        Assert.Equal([false, true, true, false], coins);
        Assert.Contains("index 2", Assert.ThrowsAny<ArgumentException>(() => Exactly(ref one, [0, 1, 2, 0], coins)).Message);
    }

    [Fact]
    public void SpansMustBeAsLongAsEachOther()
    {
        Assert.Throws<ArgumentException>("mean", () => Events(ref one, new double[3], new int[4]));
        Assert.Throws<ArgumentException>("mean", () => Events(ref one, new double[1], Span<int>.Empty));
        Assert.Throws<ArgumentException>("y", () => Scatter(ref one, new float[4], new float[3], new float[4]));
        Assert.Throws<ArgumentNullException>("min", () => Within(ref one, null!, 1, []));
        Events(ref one, [], Span<int>.Empty);
        Assert.Equal(other, one);
    }

    [Fact]
    public void AnInputMayBeTheOutputButMayNotOverlapItOtherwise()
    {
        double[] shared = Rising, apart = new double[Length];
        Sizes(ref one, shared, shared);
        Sizes(ref other, Rising, apart);
        Assert.Equal(apart, shared);

        float[] floats = new float[9];
        Assert.Throws<ArgumentException>("shape", () => Sizes(ref one, shared.AsSpan(0, 9), shared.AsSpan(8, 9)));
        Assert.Throws<ArgumentException>("shape", () => Sizes(ref one, shared.AsSpan(8, 9), shared.AsSpan(0, 9)));
        Assert.Throws<ArgumentException>(
            "mean", () => Events(ref one, shared.AsSpan(0, 2), MemoryMarshal.Cast<double, int>(shared.AsSpan(0, 1))));
        Assert.Throws<ArgumentException>("z", () => Scatter(ref one, floats.AsSpan(0, 3), new float[3], floats.AsSpan(2, 3)));
        Assert.Equal(other, one);

        Sizes(ref one, shared.AsSpan(0, 9), shared.AsSpan(9, 9));
    }

    [Fact]
    public void AnInputOrAListMayLieInAComponent()
    {
        double[] x = Rising, y = Rising, apartX = new double[Length], apartY = new double[Length];
        Heavy(ref one, y.AsSpan(0, 2), x, x, y);
        Heavy(ref other, Rising.AsSpan(0, 2), Rising, apartX, apartY);
        Assert.Equal(apartX, x);
        Assert.Equal(apartY, y);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(Length)]
    public void ComponentsHoldWhatASpanOfVectorsWould(int length)
    {
        float[] x = new float[length], y = new float[length], z = new float[length];
        var vectors = new Vector3[length];
        Scatter(ref one, x, y, z);
        Scatter(ref other, vectors);
        Assert.Equal(vectors, x.Select((_, i) => new Vector3(x[i], y[i], z[i])));
        Assert.Equal(1, Direction(ref one).Length(), 1e-6);
    }

    [Fact]
    public void ComponentsMayDifferInTypeAndBearAnotherLawsNames()
    {
        byte[] alpha = new byte[Length];
        short[] beta = new short[Length];
        double[] scale = new double[Length];
        Votes(ref one, Array.ConvertAll(Rising, n => (ushort)n), alpha, beta, scale);
        Assert.Equal(Rising.Select(Math.Floor), alpha.Select((_, i) => alpha[i] + beta[i] + scale[i]));
    }

    [Fact]
    public void NeitherTheResultsTypeNorTheParametersChangesTheDraws()
    {
        int[] events = new int[Length];
        byte[] bytes = new byte[Length];
        var halves = new Half[Length];
        Rng third = one;
        Events(ref one, Rising, events);
        Events(ref other, Array.ConvertAll(Rising, mean => (float)mean), bytes);
        Events(ref third, Rising, halves);

        Assert.Contains(events, count => count > byte.MaxValue);
        Assert.Equal(events.Select(byte.CreateSaturating), bytes);
        Assert.Equal(events.Select(count => (Half)count), halves);
    }

    [Fact]
    public void SmallIntegersSaturate()
    {
        long[] wide = new long[Length];
        short[] shorts = new short[Length];
        byte[] bytes = new byte[Length];
        foreach (long reach in new[] { 300, 50_000, long.MaxValue })
        {
            (Rng second, Rng third) = (one, one);
            Whole(ref one, -reach, reach, wide);
            Whole(ref second, -reach, reach, shorts);
            Whole(ref third, -reach, reach, bytes);
            Assert.Equal(wide.Select(short.CreateSaturating), shorts);
            Assert.Equal(wide.Select(byte.CreateSaturating), bytes);
        }
    }

    [Theory]
    [InlineData(0.1, 0.1003)]
    [InlineData(-3e-7, -1e-7)]
    [InlineData(-65_510, -65_400)]
    public void AHalfIsTheNearestThatIsInTheRange(double min, double max)
    {
        double[] wide = new double[Length];
        var halves = new Half[Length];
        Real(ref one, min, max, wide);
        Real(ref other, min, max, halves);

        Half Inward(Half x) => (double)x < min ? Half.BitIncrement(x) : (double)x >= max ? Half.BitDecrement(x) : x;
        Assert.Equal(wide.Select(x => Inward((Half)x)), halves);
    }

    [Fact]
    public void AFloatStaysInsideItsOwnRange()
    {
        double[] min = [.. Enumerable.Range(0, Length).Select(i => (i % 2 == 0 ? 1 : -1) * Math.Pow(1.13, i - 900))];
        double[] max = Array.ConvertAll(min, x => x + Math.Max(Math.Abs(x) * 3e-7, 3e-45)), wide = new double[Length];
        float[] floats = new float[Length];
        Real(ref one, min, max, wide);
        Real(ref other, min, max, floats);

        float Inward(float x, int i) => x < min[i] ? MathF.BitIncrement(x) : x >= max[i] ? MathF.BitDecrement(x) : x;
        Assert.Equal(wide.Select((x, i) => Inward((float)x, i)), floats);
    }

    [Fact]
    public void FlipsMayBeFlags()
    {
        bool[] flags = new bool[4 * Length];
        int[] ones = new int[4 * Length];
        Flips(ref one, flags);
        Flips(ref other, ones);
        Assert.Equal(ones.Select(bit => bit == 1), flags);
    }

    [Fact]
    public void ByTheQuantileEachElementTakesOneWord()
    {
        double[] waits = new double[Length];
        Waits(ref one, Rising, waits);
        Assert.All(Rising.Zip(waits), each => Assert.Equal(1 - Math.Exp(-each.First * each.Second), other.NextDouble(), 1e-9));
    }

    [Fact]
    public void AChunkFindsItsParameters()
    {
        double[] mean = [.. Enumerable.Range(0, 150_000).Select(i => i % 7 == 0 ? 1e4 : 0)];
        int[] events = new int[mean.Length];
        new ParallelFill(1).Run(
            (ref Rng rng, Span<int> chunk, int start) => Events(ref rng, mean.AsSpan(start, chunk.Length), chunk), events);
        Assert.True(mean.Select(each => each > 0).SequenceEqual(events.Select(count => count > 0)));
    }

    [Fact]
    public void NothingIsAllocated()
    {
        double[] parameters = Rising, values = new double[Length];
        int[] events = new int[Length];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Events(ref one, parameters, events);
            Sizes(ref one, parameters, values);
            Within(ref one, parameters, 400, values);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }

    [Sampler(Distribution.Poisson)]
    private static partial void Events(ref Rng rng, ReadOnlySpan<double> mean, Span<int> events);

    [Sampler(Distribution.Poisson)]
    private static partial void Events(ref Rng rng, ReadOnlySpan<float> mean, Span<byte> events);

    [Sampler(Distribution.Poisson)]
    private static partial void Events(ref Rng rng, double[] mean, Span<Half> events);

    [Sampler(Distribution.Gamma)]
    private static partial void Sizes(ref Rng rng, Span<double> shape, Span<double> values);

    [Sampler(Distribution.Normal)]
    private static partial void Within(ref Rng rng, double[] min, int max, Span<double> values);

    [Sampler(Distribution.LogNormal, Mu = 0, Sigma = 1)]
    private static partial void Capped(ref Rng rng, double[] max, Span<double> values);

    [Sampler(Distribution.Bernoulli, Accuracy = Accuracy.ErrorBounded)]
    private static partial void Exactly(ref Rng rng, ReadOnlySpan<Ratio> p, Span<bool> coins);

    [Sampler(Distribution.Exponential, Method = SamplerMethod.Quantile)]
    private static partial void Waits(ref Rng rng, double[] rate, Span<double> values);

    [Sampler(Distribution.OnSphere)]
    private static partial void Scatter(ref Rng rng, Span<float> x, Span<float> y, Span<float> z);

    [Sampler(Distribution.OnSphere)]
    private static partial void Scatter(ref Rng rng, Span<Vector3> vectors);

    [Sampler(nameof(Scatter))]
    private static partial Vector3 Direction(ref Rng rng);

    [Sampler(Distribution.MultivariateT, Covariance = [1, 0.5, 0.5, 1])]
    private static partial void Heavy(
        ref Rng rng, Span<double> means, Span<double> degreesOfFreedom, Span<double> x, Span<double> y);

    [Sampler(Distribution.Multinomial, Weights = [1, 2, 3])]
    private static partial void Votes(ref Rng rng, ushort[] trials, Span<byte> alpha, Span<short> beta, Span<double> scale);

    [Sampler(Distribution.UniformInteger)]
    private static partial void Whole(ref Rng rng, long min, long max, Span<long> values);

    [Sampler(Distribution.UniformInteger)]
    private static partial void Whole(ref Rng rng, long min, long max, Span<short> values);

    [Sampler(Distribution.UniformInteger)]
    private static partial void Whole(ref Rng rng, long min, long max, Span<byte> values);

    [Sampler(Distribution.Uniform)]
    private static partial void Real(ref Rng rng, double min, double max, Span<double> values);

    [Sampler(Distribution.Uniform)]
    private static partial void Real(ref Rng rng, double min, double max, Span<Half> values);

    [Sampler(Distribution.Uniform)]
    private static partial void Real(ref Rng rng, double[] min, double[] max, Span<double> values);

    [Sampler(Distribution.Uniform)]
    private static partial void Real(ref Rng rng, double[] min, double[] max, Span<float> values);

    [Sampler(Distribution.BitFlips, Bits = [0, 1, 1, 0], Alpha = 0.5)]
    private static partial void Flips(ref Rng rng, Span<bool> flags);

    [Sampler(Distribution.BitFlips, Bits = [0, 1, 1, 0], Alpha = 0.5)]
    private static partial void Flips(ref Rng rng, Span<int> ones);
}
