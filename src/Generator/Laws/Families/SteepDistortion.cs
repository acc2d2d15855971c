using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Families;

/// <summary>
/// A <see cref="Distortion"/> whose probabilities may underflow. They are then drawn as log-odds, and go through the
/// baseline's <see cref="FarTail"/>. Where that is not known the declaration is refused.
/// </summary>
/// <param name="Plain">The law of the probabilities.</param>
/// <param name="Logits">The law of their log-odds, if either end has them.</param>
/// <param name="Lower">How they crowd 0.</param>
/// <param name="Upper">How they crowd 1, if they can.</param>
internal sealed record SteepDistortion(Distortion Plain, Variate? Logits, TailUnderflow Lower, TailUnderflow? Upper)
{
    /// <summary>What a page says after it has named the case.</summary>
    public const string Limits = "is refused unless Baseline's tail on that side has ended by then, or is known further out. "
        + "The page on composing lists those baselines.";

    /// <summary>The family's member over <c>Baseline</c>. An error underlines <paramref name="property"/>.</summary>
    public Variate OverBaseline(Arguments given, Key property)
    {
        Variate baseline = NumberPart.ReadBaseline(given), law = Plain.Over(baseline);
        static Value IsFollowed(TailUnderflow? end, FarTail? far) => end is null || far is null ? false : end.Matters & end.HasLogOdds;
        Value followsBelow = IsFollowed(Lower, baseline.Measure.FarBelow), followsAbove = IsFollowed(Upper, baseline.Measure.FarAbove);

        // A range that starts in a tail that is cut needs a million times the mass that is moved.
        Value Blur(TailUnderflow end, Value isFollowed, bool isUpper)
        {
            Value IsKeptUnless(Value isHarmless) =>
                Choose(isHarmless | isFollowed, () => true, () => Ends(baseline, end, isUpper));

            string words = $"{end.Demand}, because this Baseline's {(isUpper ? "upper" : "lower")} tail cannot be followed "
                + $"beyond a probability of {Numeral(end.Level)}";
            given.Require(IsKeptUnless(end.IsSlight), property, end.Subject, end.Shown, words, Rules.PastLimit);
            return Select(IsKeptUnless(end.Lost <= 0), 0.0, 1e15 * end.Lost);
        }

        Value below = Blur(Lower, followsBelow, false), above = Upper is null ? 0.0 : Blur(Upper, followsAbove, true);
        law = law.Knowing(known => known with { CancellationAt = x => Select(baseline.Measure.TailsAt(x).Below < 0.5, below, above) });
        Value isDeep = followsBelow | followsAbove;
        if (isDeep.IsFalse)
        {
            return law;
        }

        Variate deep = Logits!
            .Through(new Monotone(t => LogOdds.PointAt(baseline, t), x => LogOdds.At(baseline, x), null), baseline.Support)
            .Explained("A probability that could underflow is drawn as log-odds.");
        return law.DrawnBy(() => Choose(isDeep, deep.Draw, law.Draw)).Knowing(known => known with
        {
            Cdf = law.Measure.Cdf is null ? null : x => Standard.Either(isDeep, deep.Measure.Cdf!(x), law.Measure.Cdf(x)),
            Quantile = law.Measure.Quantile is null ? null : p => Choose(isDeep, () => deep.Measure.Quantile!(p), () => law.Measure.Quantile(p)),
        });
    }

    /// <summary>Whether the least probability already gives the end of the support, to within rounding.</summary>
    private static Value Ends(Variate baseline, TailUnderflow underflow, bool isUpper)
    {
        Value end = ToReal(isUpper ? baseline.Support.High : baseline.Support.Low);
        Value last = ToReal(baseline.Measure.Quantile!(new Tails(underflow.Level, 1 - underflow.Level).MirroredIf(isUpper)));
        Value ends = Equal(last, end) | (Abs(last - end) <= 1e-290 + 1e-15 * Min(Abs(last), Abs(end)));
        return DryRun.RestsOnArguments(ends) ? ends : false;
    }
}
