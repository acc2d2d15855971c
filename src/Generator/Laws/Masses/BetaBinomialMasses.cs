using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Masses;

/// <summary>The functions of the beta-binomial law.</summary>
internal static class BetaBinomialMasses
{
    public const string Limits = " Its functions need shapes from 1e-100 to 1e100, and at most 10^15 trials.";

    /// <summary>With more trials, the tails would take the compiler too long.</summary>
    private const int MostFolded = 100_000;

    public static Measure Of(Measure known, Arguments given)
    {
        Value n = ToReal(given[Key.Trials]), a = given[Key.Alpha], b = given[Key.Beta], shapes = a + b;

        // The mass is likelihood times prior over posterior, at any chance. At the posterior mean nothing cancels.
        Value LogAt(Value k, Value shift)
        {
            Value successes = Plus(k, shift), failures = Plus(n - k, -shift), total = shapes + n;
            Value first = a + successes, second = b + failures;
            var p = new Tails(first / total, second / total);
            Value excess =
                Name("excess", Plus(RoundingErrors.DifferenceOfProducts(k, b, n - k, a), Times(shift, shapes)) / total);
            return LogMasses.Split(successes, failures, n, p, excess) + LogMasses.Split(a, b, shapes, p, -excess)
                - LogMasses.AtMean(first) - LogMasses.AtMean(second) + LogMasses.AtMean(total)
                + Log(a / shapes * b / (first * p.Above));
        }

        // The masses add up to 1, within these limits.
        Value LogTotal()
        {
            given.Require(n <= SafeWhole, Key.Trials, $"at most 10^15 {Steps.ForFunctions}");
            given.Require((a >= Tiny) & (a <= Vast), Key.Alpha, $"from 1e-100 to 1e100 {Steps.ForFunctions}");
            given.Require((b >= Tiny) & (b <= Vast), Key.Beta, $"from 1e-100 to 1e100 {Steps.ForFunctions}");
            return 0.0;
        }

        Value Bend(Value shape, Value count) => Abs(shape - 1) / (count + shape) / (count + 1);

        var series = new MassSeries(0.0, known.Support, LogAt, k => 1 / Sqrt(Bend(a, k) + Bend(b, n - k)))
        {
            RatioAt = k => ((n - k) * (a + k), (k + 1) * (b + (n - k - 1))),
        };
        return series.Normalised(known, LogTotal, MeanOf(given)).UnfoldedIf(n > MostFolded);
    }

    /// <summary>The mean, rounded down.</summary>
    public static Value MeanOf(Arguments given) => Floor(given[Key.Trials] / (1 + given[Key.Beta] / given[Key.Alpha]));
}
