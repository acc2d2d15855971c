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
        }.DrawnBy(() => Select(Coin(p), 1, 0)) with
        { IsCoin = true };
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value p = given[Key.P];
        Measure law = known with
        {
            LogDensity = k => Select(k > 0, Log(p), Log1p(-p)),
            Density = k => Select(k > 0, p, 1 - p),
            Quantile = level => Select(Select(level.Below < level.Above, level.Below > 1 - p, level.Above < p), 1, 0),
        };
        return law.Stepped(Steps.RatioSlack);
    }
}
