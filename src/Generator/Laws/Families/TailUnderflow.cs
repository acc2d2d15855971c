namespace SamplerGen.Generator.Laws.Families;

/// <summary>How often a law of probabilities comes nearer to one end of [0, 1] than a double can follow.</summary>
/// <param name="Chance">About the chance of coming nearer than <see cref="Level"/>.</param>
/// <param name="Matters">Whether that is worth the cost of drawing log-odds.</param>
/// <param name="IsSlight">Whether the declaration is accepted even if those draws are moved.</param>
/// <param name="Complaint">What the error says, if it is not.</param>
internal sealed record TailUnderflow(Value Chance, Value Matters, Value IsSlight, TailUnderflow.Demand Complaint)
{
    /// <summary>A chance that no run meets, and the index of a power that underflows so often.</summary>
    private const double UnseenChance = 1e-32, UnseenIndex = 0.1;

    /// <summary>The greatest chance that is accepted, and the least index. That one underflows once in 10^9 draws.</summary>
    private const double SlightChance = 1e-6, SlightIndex = 0.028;

    /// <summary>The least distance from the end that the probabilities reach.</summary>
    public double Level { get; init; } = double.Epsilon;

    /// <summary>Whether the log-odds are right at this end.</summary>
    public Value HasLogOdds { get; init; } = false;

    /// <summary>For a mass within x of the end that is about x^index.</summary>
    public static TailUnderflow OfPower(string subject, Value shape, Value index) => new(
        Exp(-LogReach * index),
        index < UnseenIndex,
        index >= SlightIndex,
        new Demand(subject, shape, $"greater ({Numeral(SlightIndex)} is usually enough)"));

    /// <summary>From the law's distribution function.</summary>
    public static TailUnderflow Of(Distortion levels, bool isUpper, double level = double.Epsilon)
    {
        Tails end = new Tails(level, 1 - level).MirroredIf(isUpper);
        Value chance = levels.Cdf is null ? 0.0 : levels.Cdf(end).MirroredIf(isUpper).Below;
        string subject = $"The chance that Of reaches the far {(isUpper ? "upper" : "lower")} tail";

        // A user's own function may leave it unknown, with no argument to blame.
        chance = DryRun.RestsOnArguments(chance) ? chance : 0.0;
        var complaint = new Demand(subject, chance, $"at most {Numeral(SlightChance)}");
        return new TailUnderflow(chance, chance > UnseenChance, !(chance > SlightChance), complaint) { Level = level };
    }

    /// <summary>What an error is about, its value, and what it must be.</summary>
    internal sealed record Demand(string Subject, Value Shown, string Words);
}
