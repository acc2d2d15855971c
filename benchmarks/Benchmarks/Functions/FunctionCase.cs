using MathNet.Numerics.Distributions;
using One = System.Func<double, double>;

namespace SamplerGen.Benchmarks.Functions;

internal delegate void Many(ReadOnlySpan<double> points, Span<double> values);

/// <summary>A law's three functions, each singly and over a span.</summary>
internal sealed record Ours(One Density, Many Densities, One Cdf, Many Cdfs, One Quantile, Many Quantiles);

/// <summary>Those that Math.NET has, on an object that has done its set-up.</summary>
internal sealed record Peers(One? Density, One? Cdf, One? Quantile)
{
    public static Peers None => new(null, null, null);

    public static Peers Of<T>(T law, Func<T, One>? quantile = null)
        where T : IContinuousDistribution => new(law.Density, law.CumulativeDistribution, quantile?.Invoke(law));

    /// <param name="law">The law.</param>
    /// <param name="shift">How much greater its values are than ours.</param>
    public static Peers Discrete(IDiscreteDistribution law, int shift = 0) => new(
        x => law.Probability((int)x + shift),
        shift == 0 ? law.CumulativeDistribution : x => law.CumulativeDistribution(x + shift), null);
}

internal sealed record FunctionCase(string Law, Ours Ours, Peers Peers);
