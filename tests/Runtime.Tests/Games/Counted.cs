using MathNet.Numerics.Distributions;

namespace SamplerGen.Runtime.Tests.Games;

internal static class Counted
{
    /// <summary>Pearson's test that there are this many outcomes, all equally likely. Its false-alarm rate is 1e-6.</summary>
    public static void AreEven<T>(int outcomes, Func<int, T> draw)
        where T : notnull
    {
        const int Each = 500;
        int[] counts = [.. Enumerable.Range(0, Each * outcomes).Select(draw).CountBy(x => x).Select(pair => pair.Value)];

        Assert.Equal(outcomes, counts.Length);
        Assert.InRange(ChiSquared.CDF(outcomes - 1, counts.Sum(count => Math.Pow(count - Each, 2) / Each)), 0, 1 - 1e-6);
    }
}
