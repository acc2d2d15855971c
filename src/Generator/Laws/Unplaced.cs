namespace SamplerGen.Generator.Laws;

/// <summary>What a law was before it was given a location and a scale.</summary>
/// <param name="Standard">The law before.</param>
/// <param name="Map">The location and the scale.</param>
/// <param name="Placed">The law just after.</param>
internal sealed record Unplaced(Measure Standard, Placement Map, Measure Placed)
{
    /// <summary>Whether a law's quantiles are still the standard one's, placed. A copy may have been given others.</summary>
    public bool Gives(Measure law) => Standard.IsContinuous
        && law.Support == Placed.Support
        && law.Quantile == Placed.Quantile
        && (law.Quantile is not null || law.Cdf == Placed.Cdf);
}
