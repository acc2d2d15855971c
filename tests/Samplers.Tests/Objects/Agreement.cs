namespace SamplerGen.Samplers.Tests.Objects;

/// <summary>Compares an object's draws with an oracle's distribution function.</summary>
internal static class Agreement
{
    private const int Draws = 40_000;

    /// <summary>
    /// Checks single draws, and then a Fill, at each cut. By the inequality of Dvoretzky, Kiefer and Wolfowitz, the chance of a
    /// false alarm is below 1e-9.
    /// </summary>
    public static void AssertFollows<T>(Sampler<T> sampler, Func<double, double> cdf, params double[] cuts)
        where T : IConvertible
    {
        var rng = new Rng(16);
        T[] singly = [.. Enumerable.Range(0, Draws).Select(_ => sampler.Sample(ref rng))], filled = new T[Draws];
        sampler.Fill(ref rng, filled);
        double margin = Math.Sqrt(Math.Log(4e9) / (2 * Draws));
        foreach (double[] values in new[] { singly, filled }.Select(each => Array.ConvertAll(each, x => x.ToDouble(null))))
        {
            Assert.All(cuts, cut => Assert.Equal(cdf(cut), values.Count(x => x <= cut) / (double)Draws, margin));
        }
    }

    /// <summary>The same, and that the object's own tails are the oracle's.</summary>
    public static void AssertIs<T>(Sampler<T> sampler, Func<double, double> cdf, params double[] cuts)
        where T : IConvertible
    {
        AssertFollows(sampler, cdf, cuts);
        Assert.All(cuts, cut => Assert.Equal(cdf(cut), sampler.Cdf(cut), 1e-9));
        Assert.All(cuts, cut => Assert.Equal(1 - cdf(cut), sampler.Cdf(cut, upper: true), 1e-9));
    }
}
