using System.Numerics;
using static SamplerGen.Samplers.Tests.Moments;

namespace SamplerGen.Samplers.Tests;

public sealed partial class ResultTypeTests
{
    private Rng rng = new(11);

    private enum Loot : ulong
    {
        Sword = 40,
        Nothing = 0,
        Coin = ulong.MaxValue,
    }

    [Sampler(Distribution.Bernoulli, P = 0.3)]
    private static partial bool Coin(ref Rng rng);

    [Sampler(nameof(Coin))]
    private static partial void Coin(ref Rng rng, Span<bool> values);

    [Sampler(Distribution.Categorical, Weights = [1, 0, 3])]
    private static partial Loot Drop(ref Rng rng);

    [Sampler(nameof(Drop))]
    private static partial void Drop(ref Rng rng, Span<Loot> values);

    [Sampler(Distribution.Categorical)]
    private static partial Loot DropFrom(ref Rng rng, WeightTable weights);

    [Sampler(Distribution.Categorical)]
    private static partial void Pick(ref Rng rng, float[] weights, Span<int> values);

    [Sampler(Distribution.Poisson)]
    private static partial int Count(ref Rng rng, double mean);

    [Sampler(nameof(Count))]
    private static partial void Counts(ref Rng rng, double mean, Span<int> values);

    [Sampler(Distribution.Poisson, Mean = 1e17)]
    private static partial long HugeCount(ref Rng rng);

    [Sampler(Distribution.UniformInteger, Min = 9_007_199_254_740_993, Max = 9_007_199_254_740_995)]
    private static partial long BeyondDoubles(ref Rng rng);

    [Sampler(Distribution.UniformInteger, Min = int.MinValue, Max = int.MaxValue)]
    private static partial int AnyInt(ref Rng rng);

    [Sampler(Distribution.Uniform, Min = 0.1, Max = 1)]
    private static partial float Share(ref StuckSource source);

    [Sampler(Distribution.Uniform)]
    private static partial void Shares(ref Rng rng, double min, double max, Span<float> values);

    [Sampler(Distribution.MultivariateNormal, Means = [3, -1], Covariance = [1, 0.6, 0.6, 2])]
    private static partial (double X, float Y) Wind(ref Rng rng);

    [Sampler(nameof(Wind))]
    private static partial Vector2 WindVector(ref Rng rng);

    [Sampler(nameof(Wind))]
    private static partial Complex WindComplex(ref Rng rng);

    [Sampler(nameof(Wind))]
    private static partial double[] WindArray(ref Rng rng);

    [Sampler(nameof(Wind))]
    private static partial Point WindPoint(ref Rng rng);

    [Sampler(nameof(Wind))]
    private static partial void WindVectors(ref Rng rng, Span<Vector2> values);

    [Sampler(nameof(Wind))]
    private static partial void WindTuples(ref Rng rng, Span<(double, double)> values);

    [Sampler(nameof(Wind))]
    private static partial void WindNumbers(ref Rng rng, Span<double> values);

    [Sampler(Distribution.MultivariateNormal)]
    private static partial Vector2 AnyWind(ref Rng rng, ReadOnlySpan<double> means, CovarianceFactor covariance);

    [Sampler(Distribution.MultivariateNormal)]
    private static partial void AnyNormals(ref Rng rng, CovarianceFactor covariance, Span<float> values);

    [Fact]
    public void BernoulliIsABool()
    {
        bool[] filled = new bool[Draws];
        Coin(ref rng, filled);
        AssertShare(0.3, filled, value => value);
        AssertShare(0.3, Repeat(() => Coin(ref rng)), value => value);
    }

    [Fact]
    public void CategoricalGivesAnEnumsMembersInDeclarationOrder()
    {
        var table = new WeightTable([1, 0, 3]);
        var filled = new Loot[Draws];
        Drop(ref rng, filled);
        foreach (Loot[] drops in new[] { filled, Repeat(() => Drop(ref rng)), Repeat(() => DropFrom(ref rng, table)) })
        {
            Assert.Equal([Loot.Sword, Loot.Coin], drops.Distinct().Order());
            AssertShare(0.25, drops, drop => drop == Loot.Sword);
        }
    }

    [Fact]
    public void WeightsMayBeAnArrayOfAnotherType()
    {
        int[] picks = new int[Draws];
        Pick(ref rng, [0, 1, 0, 4, 0], picks);
        Assert.Equal([1, 3], picks.Distinct().Order());
        AssertShare(0.2, picks, pick => pick == 1);
    }

    [Fact]
    public void ACountSaturates()
    {
        int[] counts = new int[300];
        Counts(ref rng, 1e12, counts);
        Assert.All(counts, count => Assert.Equal(int.MaxValue, count));
        Assert.Equal(int.MaxValue, Count(ref rng, 1e300));
    }

    [Fact]
    public void AHugeCountKeepsItsLastDigitAndItsVariance()
    {
        long[] counts = Repeat(() => HugeCount(ref rng));
        AssertShare(0.5, counts, count => count % 2 == 1);
        AssertMean(1, Math.Sqrt(2), counts.Select(count => Math.Pow(count - 100_000_000_000_000_000, 2) / 1e17));
    }

    [Fact]
    public void IntegerBoundsAreReadExactly()
    {
        Assert.Equal(
            [9_007_199_254_740_993, 9_007_199_254_740_994, 9_007_199_254_740_995],
            Repeat(() => BeyondDoubles(ref rng)).Distinct().Order());
        AssertShare(0.25, Repeat(() => AnyInt(ref rng)), value => value < int.MinValue / 2);
    }

    [Fact]
    public void AFloatStaysInsideTheRange()
    {
        StuckSource zeros = new(0, 1),
            ones = new(ulong.MaxValue, 1);
        Assert.InRange(Share(ref zeros), 0.1, 0.1000001);
        Assert.Equal(MathF.BitDecrement(1), Share(ref ones));

        float[] narrow = new float[1000];
        Shares(ref rng, 1, 1 + Math.Pow(2, -22), narrow);
        Assert.Equal([1, MathF.BitIncrement(1)], narrow.Distinct().Order());
    }

    [Fact]
    public void EveryVectorTypeHoldsTheSameDraw()
    {
        Rng a = rng,
            b = rng,
            c = rng,
            d = rng,
            e = rng,
            f = rng;
        double[] exact = WindArray(ref a);

        Assert.Equal((exact[0], (float)exact[1]), Wind(ref b));
        Assert.Equal(new Vector2((float)exact[0], (float)exact[1]), WindVector(ref c));
        Assert.Equal(new Complex(exact[0], exact[1]), WindComplex(ref d));
        Assert.Equal(new Point(exact[0], exact[1]), WindPoint(ref e));
        Assert.Equal(
            new Vector2((float)exact[0], (float)exact[1]),
            AnyWind(ref f, [3, -1], new CovarianceFactor([1, 0.6, 0.6, 2])));
    }

    [Fact]
    public void EveryVectorFillHoldsTheSameDraws()
    {
        Rng a = rng,
            b = rng,
            c = rng;
        double[] numbers = new double[2 * 1003];
        var tuples = new (double, double)[1003];
        var vectors = new Vector2[1003];
        WindNumbers(ref a, numbers);
        WindTuples(ref b, tuples);
        WindVectors(ref c, vectors);

        Assert.Equal(numbers, tuples.SelectMany(pair => new[] { pair.Item1, pair.Item2 }));
        Assert.Equal(numbers.Select(x => (float)x), vectors.SelectMany(vector => new[] { vector.X, vector.Y }));
        AssertMean(0.6, Math.Sqrt(2.36), tuples.Select(pair => (pair.Item1 - 3) * (pair.Item2 + 1)));
    }

    [Fact]
    public void APreparedFactorServesAKernelThatIsIndefiniteOnlyByRounding()
    {
        const int N = 600;
        static double Kernel(int i, int j) => Math.Exp(-Math.Pow((i - j) / 200.0, 2));
        float[] values = new float[N * 500];
        AnyNormals(ref rng, new CovarianceFactor([.. Enumerable.Range(0, N * N).Select(k => Kernel(k / N, k % N))]), values);

        AssertMean(Kernel(599, 500), Math.Sqrt(2), values.Chunk(N).Select(x => (double)x[599] * x[500]));
    }

    private readonly record struct Point(double X, double Y);
}
