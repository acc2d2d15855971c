using System.Text.Json;

namespace SamplerGen.Samplers.Tests.SinglePrecision;

/// <summary>A law as mpmath computed it. See tests/reference/README.md.</summary>
internal sealed record Oracle(string Id, string Unbounded, double[] Breaks, double[][] Pieces, int First, double[] Cdf)
{
    private static readonly Dictionary<string, Oracle> All = JsonSerializer
        .Deserialize<Oracle[]>(
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "single_precision.json")), JsonSerializerOptions.Web)!
        .ToDictionary(oracle => oracle.Id);

    private readonly double[] ends = [.. (Pieces ?? []).Select(piece => piece[0])];

    /// <summary>Whether the tests run through all 2^32 inputs, which takes minutes for each law.</summary>
    public static bool TriesEveryInput => Environment.GetEnvironmentVariable("SAMPLERGEN_EVERY_INPUT") == "1";

    public static Oracle Of(string id) => All[id];

    /// <summary>The quantile, by Clenshaw's recurrence. Beyond what any input stands for, it is infinite.</summary>
    public double Quantile(double level)
    {
        const double Start = 0.25 / Input.Count;
        if (level < Start || level > 1 - Start)
        {
            return level < Start ? double.NegativeInfinity : double.PositiveInfinity;
        }

        int found = Array.BinarySearch(ends, level), i = found < 0 ? ~found : found;
        double low = i == 0 ? Start : ends[i - 1], t = 2 * (level - low) / (ends[i] - low) - 1, next = 0, after = 0;
        for (int k = Pieces[i].Length - 1; k > 1; k--)
        {
            (next, after) = (Pieces[i][k] + 2 * t * next - after, next);
        }

        return Pieces[i][1] + t * next - after;
    }
}
