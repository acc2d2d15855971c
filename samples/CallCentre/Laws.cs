using SamplerGen;

namespace CallCentre;

public static partial class Laws
{
    /// <summary>The length of a call in seconds, as the records have it.</summary>
    [Sampler(Distribution.Empirical, From = "calls.csv", Column = "Seconds", Interpolate = true)]
    public static partial Sampler<double> Recorded();

    /// <summary>The length of a call in seconds, as the command line has it.</summary>
    [SamplerParser(Distribution.Exponential, Distribution.Gamma, Distribution.LogNormal)]
    public static partial Sampler<double> Parse(string text);

    /// <summary>The seconds between calls.</summary>
    [Sampler(Distribution.Exponential)]
    public static partial void FillGaps(ref Rng rng, double rate, Span<double> gaps);
}
