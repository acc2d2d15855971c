using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Families;

/// <summary>
/// A <see cref="Distortion"/> whose probabilities may underflow. They are then drawn as log-odds, and go through the
/// baseline's <see cref="FarTail"/>. Where that is not known the declaration is refused.
/// </summary>
/// <param name="Plain">The law of the probabilities.</param>
/// <param name="Logits">The law of their log-odds, if either end has them.</param>
/// <param name="Lower">How they underflow at 0.</param>
/// <param name="Upper">How their complements do, if they can.</param>
internal sealed record SteepDistortion(Distortion Plain, Variate? Logits, TailUnderflow Lower, TailUnderflow? Upper)
{
    /// <summary>What a page says after it has named the case.</summary>
    public const string Limits = "is refused unless Baseline's tail on that side has ended by then, or is known further out. "
        + "The page on composing lists those baselines.";

    /// <summary>Two points that differ by less than this share of their size are one, but for rounding.</summary>
    private const double FewRoundings = 1e-15;

    /// <summary>The family's member over <c>Baseline</c>. An error underlines <paramref name="blamed"/>.</summary>
    public Variate OverBaseline(Arguments given, Key blamed)
    {
        Measure baseline = NumberPart.ReadBaseline(given);
        Variate plain = Plain.Over(baseline);
        End lower = new(baseline, Lower, IsUpper: false);
        End? upper = Upper is null ? null : new End(baseline, Upper, IsUpper: true);
        Value isDeep = lower.IsFollowed | (upper?.IsFollowed ?? false);

        lower.RequireSlightLoss(given, blamed);
        Value below = lower.Cancellation;
        upper?.RequireSlightLoss(given, blamed);
        Value above = upper?.Cancellation ?? 0.0;
        Measure law = plain.Measure with { CancellationAt = x => Select(baseline.TailsAt(x).Below < 0.5, below, above) };
        return isDeep.IsFalse ? law.DrawnBy(plain.Draw) : Either(isDeep, ByLogOdds(baseline), law.DrawnBy(plain.Draw));
    }

    /// <summary>One law, drawn and computed from log-odds where a condition holds.</summary>
    private static Variate Either(Value isDeep, Variate deep, Variate plain)
    {
        Measure far = deep.Measure, near = plain.Measure;
        Measure either = near with
        {
            Cdf = near.Cdf is null ? null : x => Standard.Either(isDeep, far.Cdf!(x), near.Cdf(x)),
            Quantile = near.Quantile is null ? null : p => Choose(isDeep, () => far.Quantile!(p), () => near.Quantile(p)),
        };
        return either.DrawnBy(() => Choose(isDeep, deep.Draw, plain.Draw));
    }

    private Variate ByLogOdds(Measure baseline) => Logits!
        .Through(new Monotone(t => LogOdds.PointAt(baseline, t), x => LogOdds.At(baseline, x), null), baseline.Support)
        .Explained("A probability that could underflow is drawn as log-odds.");

    /// <summary>One end of the baseline, and the probabilities that underflow there.</summary>
    private sealed record End(Measure Baseline, TailUnderflow Underflow, bool IsUpper)
    {
        /// <summary>Whether log-odds carry those probabilities into the baseline's far tail.</summary>
        public Value IsFollowed =>
            (IsUpper ? Baseline.FarAbove : Baseline.FarBelow) is null ? false : Underflow.Matters & Underflow.HasLogOdds;

        /// <summary>The distribution function is off by the mass that is moved, as if that were its rounding.</summary>
        public Value Cancellation => Select(IsKeptUnless(Underflow.Chance <= 0), 0.0, Distortion.PerRounding * Underflow.Chance);

        public void RequireSlightLoss(Arguments given, Key blamed)
        {
            (string subject, Value shown, string demand) = Underflow.Complaint;
            string words = $"{demand}, because this Baseline's {(IsUpper ? "upper" : "lower")} tail cannot be followed "
                + $"beyond a probability of {Numeral(Underflow.Level)}";
            given.Require(IsKeptUnless(Underflow.IsSlight), blamed, subject, shown, words, Rules.PastLimit);
        }

        private Value IsKeptUnless(Value isHarmless) => Choose(isHarmless | IsFollowed, () => true, IsReached);

        /// <summary>Whether the least probability already gives the end of the support, to within rounding.</summary>
        private Value IsReached()
        {
            Value end = ToReal(IsUpper ? Baseline.Support.High : Baseline.Support.Low);
            Value last = ToReal(Baseline.Quantile!(new Tails(Underflow.Level, 1 - Underflow.Level).MirroredIf(IsUpper)));
            Value isReached = Equal(last, end) | (Abs(last - end) <= SafeLeast + FewRoundings * Min(Abs(last), Abs(end)));
            return DryRun.RestsOnArguments(isReached) ? isReached : false;
        }
    }
}
