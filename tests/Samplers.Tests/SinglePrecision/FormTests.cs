using System.Numerics;
using SamplerGen.CompilerServices;

namespace SamplerGen.Samplers.Tests.SinglePrecision;

/// <summary>
/// Every form gives what a single draw gives from the same 32 bits, so the bounds that are proved for that hold for them all.
/// </summary>
public sealed partial class FormTests
{
    private const Accuracy Single = Accuracy.SinglePrecision;

    /// <summary>Several blocks, and a few values more than whole rows.</summary>
    private const int Length = 5003;

    private delegate void Fill<T>(ref Rng rng, Span<T> values);

    private enum Prize
    {
        Gold = 7,
        Nothing = 1,
        Wood = 4,
    }

    [Fact]
    public void AFillTakesTwoValuesFromEachWordOfItsLanes()
    {
        Agree<float>(FillNormal, input => Laws.Normal(ref input));
        Agree<float>(FillGamma, input => Laws.SmallGamma(ref input));
        Agree<float>(FillHistogram, input => Laws.Histogram(ref input));
        Agree<double>(FillUniform, input => Laws.Uniform(ref input));
        Agree<bool>(FillCoins, input => Laws.Bernoulli(ref input) == 1);
        Agree<int>(FillPoisson, input => Laws.Poisson(ref input));
        Agree<byte>(FillDice, input => (byte)Laws.Die(ref input));
        Agree<long>(FillGeometric, input => Laws.VastGeometric(ref input));
        Agree<Prize>(FillPrizes, input => input.NextUInt64() < 1UL << 62 ? Prize.Gold : Prize.Wood);
    }

    [Fact]
    public void AFillOfVectorsGivesWhatSingleDrawsDo()
    {
        Vector3[] expected = [.. InputsOfFill(3).Select(inputs => new Halves(inputs) is var source ? Ball(ref source) : default)];
        float[] x = new float[Length], y = new float[Length], z = new float[Length], flat = new float[3 * Length];
        Rng first = new(5), second = new(5);
        FillComponents(ref first, x, y, z);
        FillFlat(ref second, flat);

        Assert.Equal(expected, Filled<Vector3>(FillBall));
        Assert.Equal(expected, x.Select((_, i) => new Vector3(x[i], y[i], z[i])));
        Assert.Equal(expected, flat.Chunk(3).Select(each => new Vector3(each)));
    }

    [Fact]
    public void LocationAndScaleComeAsNumbersOrSpans()
    {
        float[] standard = Filled<float>(FillNormal), means = [.. Enumerable.Range(0, Length).Select(i => (float)i)];
        double[] deviations = [.. Enumerable.Range(0, Length).Select(i => 0.1 * (i % 7))];
        float[] expected = [.. standard.Select((z, i) => i + (float)((float)deviations[i] * z))], inPlace = [.. means];
        var rng = new Rng(5);
        FillEach(ref rng, inPlace, deviations, inPlace);

        Assert.Equal(expected, Filled((ref Rng rng, Span<float> values) => FillEach(ref rng, means, deviations, values)));
        Assert.Equal(expected, inPlace);
        Assert.Equal(
            standard.Select(z => 3 + 0.5f * z),
            Filled((ref Rng rng, Span<float> values) => FillPlaced(ref rng, 3, 0.5f, values)));
    }

    [Fact]
    public void ASingleDrawOfANumberTakesOneWord()
    {
        var source = new StuckSource(0, 0);
        _ = (Gamma(ref source, 2), Between(ref source, 1, 1), Certain(ref source), Bump(ref source, 1, 2), Heavy(ref source, 1));
        Assert.Equal(5, source.Used);
    }

    [Theory]
    [InlineData(0UL)]
    [InlineData(ulong.MaxValue)]
    public void RunTimeEndsAreNeverPassed(ulong word)
    {
        var source = new StuckSource(word, 100);
        foreach ((float low, float high) in new[] { (1f, 2f), (-0.1f, 0f), (1e6f, 1000001f), (float.MinValue, float.MaxValue) })
        {
            Assert.InRange(Between(ref source, low, high), low, MathF.BitDecrement(high));
        }

        Assert.InRange(Bump(ref source, 0.7, 0.1), 0.7, 0.7 + 0.1);
        Assert.Equal(0, Heavy(ref source, 0));
        Assert.Equal(0, Gamma(ref source, 1e-40f));
    }

    [Fact]
    public void AnArgumentBeyondTheFloatsThrowsBeforeAnyDraw()
    {
        var source = new StuckSource(0, 0);
        Assert.Equal("location", Assert.Throws<ArgumentOutOfRangeException>(() => Bump(ref source, 1e39, 1)).ParamName);
        Assert.Equal("scale", Assert.Throws<ArgumentOutOfRangeException>(() => Bump(ref source, 0, 1e39)).ParamName);
        Assert.Equal(0, source.Used);
    }

    [Fact]
    public void AnObjectDrawsAsItsMethodDoes()
    {
        Sampler<float> law = Placed(3, 0.5f);
        var input = new Input(12345678);

        Assert.Equal(3 + 0.5f * Laws.Normal(ref input), law.Sample(ref input));
        Assert.Equal(Filled((ref Rng rng, Span<float> values) => FillPlaced(ref rng, 3, 0.5f, values)), Filled<float>(law.Fill));
        Assert.Equal(0.5, law.Cdf(3));
    }

    private static T[] Filled<T>(Fill<T> fill)
    {
        var rng = new Rng(5);
        var values = new T[Length];
        fill(ref rng, values);
        return values;
    }

    private static void Agree<T>(Fill<T> fill, Func<Input, T> draw) =>
        Assert.Equal(InputsOfFill(1).Select(inputs => draw(new Input(inputs[0]))), Filled(fill));

    /// <summary>The inputs of each draw of a Fill: halves of the lanes' words for whole rows, and then of the source's.</summary>
    private static uint[][] InputsOfFill(int count)
    {
        var rng = new Rng(5);
        Lanes.Fork(ref rng, out Lanes lanes);
        WordLane[] words = [.. Enumerable.Range(0, 8).Select(lane => new WordLane(ref lanes, 2 * lane))];
        List<uint[]> draws = [];
        for (int pair = 0; pair < Length / 16 * 8; pair++)
        {
            long[] next = [.. Enumerable.Range(0, count).Select(_ => words[pair % 8].Next())];
            draws.Add([.. next.Select(word => unchecked((uint)word))]);
            draws.Add([.. next.Select(word => unchecked((uint)(word >> 32)))]);
        }

        while (draws.Count < Length)
        {
            ulong[] next = [.. Enumerable.Range(0, (count + 1) / 2).Select(_ => rng.NextUInt64())];
            draws.Add([.. next.SelectMany(word => new[] { (uint)(word >> 32), unchecked((uint)word) })]);
        }

        return [.. draws];
    }

    [Sampler(nameof(Laws.Normal))]
    private static partial void FillNormal(ref Rng rng, Span<float> values);

    [Sampler(nameof(Laws.SmallGamma))]
    private static partial void FillGamma(ref Rng rng, Span<float> values);

    [Sampler(nameof(Laws.Histogram))]
    private static partial void FillHistogram(ref Rng rng, Span<float> values);

    [Sampler(nameof(Laws.Uniform))]
    private static partial void FillUniform(ref Rng rng, Span<double> values);

    [Sampler(nameof(Laws.Bernoulli))]
    private static partial void FillCoins(ref Rng rng, Span<bool> values);

    [Sampler(nameof(Laws.Poisson))]
    private static partial void FillPoisson(ref Rng rng, Span<int> values);

    [Sampler(nameof(Laws.Die))]
    private static partial void FillDice(ref Rng rng, Span<byte> values);

    [Sampler(nameof(Laws.VastGeometric))]
    private static partial void FillGeometric(ref Rng rng, Span<long> values);

    [Sampler(Distribution.Categorical, Weights = new[] { 1.0, 0, 3 }, Accuracy = Single)]
    private static partial void FillPrizes(ref Rng rng, Span<Prize> values);

    [Sampler(Distribution.Normal, Accuracy = Single)]
    private static partial void FillPlaced(ref Rng rng, float mean, float stdDev, Span<float> values);

    [Sampler(Distribution.Normal, Accuracy = Single)]
    private static partial void FillEach(ref Rng rng, ReadOnlySpan<float> mean, ReadOnlySpan<double> stdDev, Span<float> values);

    [Sampler(Distribution.Normal, Accuracy = Single)]
    private static partial Sampler<float> Placed(float mean, float stdDev);

    [Sampler(Distribution.InBall, Dimension = 3, Radius = 2, Accuracy = Single)]
    private static partial Vector3 Ball(ref Halves source);

    [Sampler(nameof(Ball))]
    private static partial void FillBall(ref Rng rng, Span<Vector3> points);

    [Sampler(nameof(Ball))]
    private static partial void FillFlat(ref Rng rng, Span<float> points);

    [Sampler(nameof(Ball))]
    private static partial void FillComponents(ref Rng rng, Span<float> x, Span<float> y, Span<float> z);

    [Sampler(Distribution.Gamma, Shape = 2.5, Accuracy = Single)]
    private static partial float Gamma(ref StuckSource source, float scale);

    [Sampler(Distribution.Uniform, Accuracy = Single)]
    private static partial float Between(ref StuckSource source, float min, float max);

    [Sampler(Distribution.Bernoulli, P = 1, Accuracy = Single)]
    private static partial bool Certain(ref StuckSource source);

    [Sampler(Distribution.Beta, Alpha = 0.5, Beta = 0.5, Accuracy = Single)]
    private static partial float Bump(ref StuckSource source, double location, double scale);

    [Sampler(Distribution.Lomax, Shape = 0.2, Accuracy = Single)]
    private static partial float Heavy(ref StuckSource source, float scale);
}
