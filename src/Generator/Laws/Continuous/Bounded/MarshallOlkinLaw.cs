using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.Bounded;

internal sealed class MarshallOlkinLaw : Law
{
    public override LawPage Page => new(
        "A uniform whose odds, x/(1 - x), are multiplied by Alpha.",
        "Alpha = 0.25",
        "Inversion.",
        "Marshall and Olkin (1997), A new method for adding a parameter to a family of distributions")
    {
        Formula = ["f(x) = Alpha/(Alpha + (1 - Alpha)·x)², for 0 ≤ x ≤ 1"],
        Limits = "With a huge Alpha, values round to exactly 1.",
    };

    public override Parameter[] Parameters => [new(Key.Alpha, Domain.Positive)];

    public override Outcome Describe(Arguments given)
    {
        Value alpha = given[Key.Alpha], end = Select(alpha < 1, 0.0, 1.0);
        Value Divisor(Value x) => x + alpha * (1 - x);
        return new Measure(Interval.Unit)
        {
            LogDensity = x => Log(alpha) - 2 * Log(Divisor(x)),
            Cdf = x => new Tails(x / Divisor(x), alpha * (1 - x) / Divisor(x)),
            Quantile = p => alpha * p.Below / (p.Above + alpha * p.Below),
            Peak = Peaks.AreWithin(Tiny, Peaks.GreatestShape, alpha) ? Peaks.At(end, x => -2 * Log(Divisor(x))) : null,
        }.ByInversion();
    }
}
