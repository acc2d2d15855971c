namespace SamplerGen.Samplers.Tests;

/// <summary>Checks a mean against its known value. At 6.5 standard errors, a false alarm has probability about 1e-10.</summary>
internal static class Moments
{
    public const int Draws = 100_000;

    public static void AssertMean(double expected, double deviation, IEnumerable<double> values)
    {
        double[] all = [.. values];
        double margin = 6.5 * deviation / Math.Sqrt(all.Length);
        Assert.InRange(all.Average(), expected - margin, expected + margin);
    }

    public static void AssertShare<T>(double chance, IEnumerable<T> values, Func<T, bool> counts) =>
        AssertMean(chance, Math.Sqrt(chance * (1 - chance)), values.Select(value => counts(value) ? 1.0 : 0));

    public static T[] Repeat<T>(Func<T> draw) => [.. Enumerable.Range(0, Draws).Select(_ => draw())];
}
