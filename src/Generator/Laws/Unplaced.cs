namespace SamplerGen.Generator.Laws;

/// <summary>What a law was before it was given a location and a scale.</summary>
/// <param name="Standard">The law before.</param>
/// <param name="Location">The location.</param>
/// <param name="Scale">The scale.</param>
/// <param name="Forward">Places a quantile of the standard law.</param>
/// <param name="Placed">The law just after.</param>
internal sealed record Unplaced(Measure Standard, Value Location, Value Scale, Func<Value, Value> Forward, Measure Placed)
{
    /// <summary>Whether that is as accurate as the placed law's own quantile function.</summary>
    public Value KeepsDigits { get; init; } = true;

    /// <summary>Whether a law's quantiles are still the standard one's, placed. A copy may have been given others.</summary>
    /// <remarks>Ends that come at run time may be spelt in two ways, so only constant ones are compared.</remarks>
    public bool Gives(Measure law) => Standard.IsContinuous
        && law.Quantile == Placed.Quantile
        && (law.Quantile is not null || law.Cdf == Placed.Cdf)
        && (law.Support == Placed.Support || !AreConstant(law.Support.Low, law.Support.High));
}
