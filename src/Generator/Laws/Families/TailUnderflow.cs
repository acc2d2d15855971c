namespace SamplerGen.Generator.Laws.Families;

/// <summary>How a law of probabilities crowds one end of [0, 1], nearer than a double can follow.</summary>
/// <param name="Lost">About the chance of coming nearer than <see cref="Level"/>.</param>
/// <param name="Matters">Whether that is worth the cost of drawing log-odds.</param>
/// <param name="IsSlight">Whether the declaration is accepted even if those draws are moved.</param>
/// <param name="Subject">What an error is about.</param>
/// <param name="Shown">Its value.</param>
/// <param name="Demand">What it must be.</param>
internal sealed record TailUnderflow(Value Lost, Value Matters, Value IsSlight, string Subject, Value Shown, string Demand)
{
    /// <summary>The least distance from the end that the probabilities reach.</summary>
    public double Level { get; init; } = double.Epsilon;

    /// <summary>Whether the log-odds are right at this end.</summary>
    public Value HasLogOdds { get; init; } = false;

    /// <summary>The mass within x of the end is about x^index. It loses 1e-9 at an index of 0.028, and 1e-32 at 0.1.</summary>
    public static TailUnderflow OfPower(string subject, Value shape, Value index) =>
        new(Exp(-744 * index), index < 0.1, index >= 0.028, subject, shape, "greater (0.028 is usually enough)");

    /// <summary>From the law's distribution function.</summary>
    public static TailUnderflow Of(Distortion levels, bool isUpper, double level = double.Epsilon)
    {
        Tails end = new Tails(level, 1 - level).MirroredIf(isUpper);
        Value lost = levels.Cdf is null ? 0.0 : levels.Cdf(end).MirroredIf(isUpper).Below;
        string subject = $"The chance that Of reaches the far {(isUpper ? "upper" : "lower")} tail";

        // A user's own function may leave it unknown, with no argument to blame.
        lost = DryRun.RestsOnArguments(lost) ? lost : 0.0;
        return new TailUnderflow(lost, lost > 1e-32, !(lost > 1e-6), subject, lost, "at most 1E-06") { Level = level };
    }
}
