using SamplerGen.Generator.Laws.Masses;

namespace SamplerGen.Generator.Laws.Core;

internal sealed class BernoulliLaw : Law
{
    public override LawPage Page => new(
        "One trial. A success is true, or 1, and a failure is false, or 0.",
        "P = 0.3",
        "It compares 62 random bits with P.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula = ["p(k) = P^k·(1 - P)^(1 - k), for k = 0 or 1"],
        Limits = "P is rounded down to a multiple of 2^-62; Accuracy.ErrorBounded is exact.",
        SciPy = "bernoulli(P)",
        MathNet = "Bernoulli(P)",
    };

    public override Parameter[] Parameters => [new(Key.P, Domain.Probability)];

    public override Outcome Describe(Arguments given)
    {
        Value p = given[Key.P];
        return new Measure(new Interval(0, 1))
        {
            IsDiscrete = true,
            Cdf = _ => new Tails(1 - p, p),
            Quantile = level => Select(level.Above < p, 1, 0),
        }.DrawnBy(() => Select(Coin(p), 1, 0)) with { IsCoin = true };
    }

    public override Measure Complete(Arguments given, Measure known) => known.Stepped(Steps.RatioSlack) with
    {
        LogDensity = k => Select(k > 0, Log(given[Key.P]), Log1p(-given[Key.P])),
        Mass = k => Select(k > 0, given[Key.P], 1 - given[Key.P]),
    };
}
