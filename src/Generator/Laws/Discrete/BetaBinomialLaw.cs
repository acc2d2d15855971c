using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class BetaBinomialLaw : Law
{
    public override LawPage Page => new(
        "The number of successes in Trials trials that share one chance of success, drawn from Beta(Alpha, Beta).",
        "Trials = 40, Alpha = 2, Beta = 5",
        "An alias table for constant parameters whose likely values number up to about 4,000. "
            + "Otherwise a binomial count whose chance is a beta variate.",
        "Skellam (1948), A probability distribution derived from the binomial distribution by regarding the "
            + "probability of success as variable between the sets of trials")
    {
        Formula = ["p(k) = choose(Trials, k)·B(Alpha + k, Beta + Trials - k)/B(Alpha, Beta), for k = 0, …, Trials"],
        Limits = BetaBinomials.Limits + BetaBinomialMasses.Limits,
        SciPy = "betabinom(Trials, Alpha, Beta)",
        MathNet = "BetaBinomial(Trials, Alpha, Beta)",
    };

    public override Parameter[] Parameters =>
        [new(Key.Trials, Domain.Integers(0)), new(Key.Alpha, Domain.Positive), new(Key.Beta, Domain.Positive)];

    public override Outcome Describe(Arguments given)
    {
        Value n = given[Key.Trials], a = given[Key.Alpha], b = given[Key.Beta];
        var law = new Measure(new Interval(0, n))
        {
            IsDiscrete = true,
            Peak = ((a >= 1) | (b >= 1)).IsTrue && AreConstant(a, b) ? PeakOf(n, a, b) : null,
        }.DrawnBy(() => BetaBinomials.Draw(n, a, b, given.Target));
        return BetaBinomials.FitTable(n, a, b)
            ? law.WithMasses(() => BetaBinomials.Masses(n.Integer, a.Real, b.Real))
            : law.Tabulated(given);
    }

    public override Measure Complete(Arguments given, Measure known) =>
        Listing.Around(BetaBinomialMasses.MeanOf(given), BetaBinomialMasses.Of(known, given));

    private static Peak PeakOf(Value n, Value a, Value b)
    {
        Value rise = 0.5 * (a - 1), fall = 0.5 * (b - 1);
        Value FromEnd(Value pull) => ToInteger((n + 1.0) * (pull / (rise + fall)));
        Value mode = (a <= 1).IsTrue && (b >= 1).IsTrue ? 0
            : (b <= 1).IsTrue ? n
            : (a < b).IsTrue ? FromEnd(rise) : n - FromEnd(fall);
        Value LogAt(Value offset) =>
            RisingFactorials.LogMultisetChange(a, mode, offset) + RisingFactorials.LogMultisetChange(b, n - mode, -offset);
        return new Peak(mode, LogAt) { IsLogConcave = ((a >= 1) & (b >= 1)).IsTrue };
    }
}
