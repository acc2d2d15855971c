using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class MultinomialLaw : Law
{
    /// <summary>Up to this many comparisons, placing every trial is quicker than a binomial for each category.</summary>
    private const int MostComparisons = 160;

    public override LawPage Page => new(
        "How often each category comes up in Trials independent picks, with chances in proportion to the weights.",
        "Trials = 100, Weights = new[] { 0.2, 0.5, 0.3 }",
        "Each count is binomial, given those before it. A few constant trials are placed one by one instead, without a branch.",
        "Davis (1993), The computer generation of multinomial random variates")
    {
        Formula =
        [
            "p(k) = Trials!·Π[i] (Weights[i]/s)^k[i]/k[i]!, for counts k[i] that sum to Trials",
            "s = Σ[j] Weights[j]",
        ],
        Limits = "A draw takes time in the number of weights, whatever Trials is.",
        SciPy = "multinomial(Trials, Weights / sum(Weights))",
        MathNet = "Multinomial(Weights, Trials)",
    };

    public override Parameter[] Parameters => [new(Key.Trials, Domain.Integers(0)), WeightList.Parameter];

    public override Outcome Describe(Arguments given)
    {
        WeightList weights = WeightList.Read(given);
        Value trials = given[Key.Trials], n = given.Settle(weights.Count, Key.Weights);
        bool isFew = ((trials <= UnrollLimit) & (n <= UnrollLimit) & (trials * (n - 1) <= MostComparisons)).IsTrue;
        Series Draw() => isFew ? Tally(trials, weights.Totals(), n) : Split(trials, weights.Values, n, given);
        return new RandomVector(n, Draw, new Interval(0, trials))
        {
            IsWhole = true,
            LogDensity = counts => LogMass(counts, ToReal(trials), weights.Values, n),
        };
    }

    /// <summary>The mass of Poisson counts, given their sum.</summary>
    private static Value LogMass(Series counts, Value trials, Series weights, Value n)
    {
        // A power of 2 brings the weights into range, and keeps their digits.
        Value greatest = weights.Max(), far = Pow(2.0, 700.0);
        Value unit = Name("unit", Select(greatest > Vast, 1 / far, Select(greatest < Tiny, far, 1.0)));
        Value total = Name("total", Sum(n, i => unit * weights[i]));
        Value Term(Value k, Value weight) => LogMasses.Poisson(
            k, trials * (weight / total), RoundingErrors.DifferenceOfProducts(k, total, trials, weight) / total);

        Value isInside = Fold(n, Equal(Sum(n, i => counts[i]), trials), (i, soFar) =>
            soFar & (counts[i] >= 0) & Equal(Floor(counts[i]), counts[i]));
        Value log = Sum(n, i => Term(counts[i], unit * weights[i])) - LogMasses.Poisson(trials, trials);
        return Select(isInside, Min(log, 0.0), -Infinity);
    }

    private static Series Tally(Value trials, Series totals, Value n)
    {
        Explain("The trials are few, so each is a uniform that is compared with the running totals of the weights.");
        Series points = Series.Generate(trials, _ => totals[n - 1] * Uniform());
        Value Below(Value i) => i.Is(-1) ? 0
            : i.Equals(n - 1) ? trials
            : Fold(trials, 0, (trial, count) => count + Select(points[trial] < totals[i], 1, 0));
        return Series.Generate(n, i => Below(i) - Below(i - 1));
    }

    private static Series Split(Value trials, Series weights, Value n, Arguments given)
    {
        Explain("Each count is binomial, given those before it.");
        Value greatest = Name("greatest", weights.Max());
        Value Weight(Value i) => weights[i] / greatest;

        // Added from the end, because a total less the weights so far would cancel.
        Series fromEnd = Scan(n, [0.0], (i, sum) => (sum[0], [Plus(sum[0], Weight(n - 1 - i))])).Elements.Named("later");
        return Scan(n, [trials], (i, left) =>
        {
            Value own = Weight(i), later = fromEnd[n - 1 - i];
            Value count = Name("count", Binomials.DrawByOdds(left[0], own, later, given));
            return (count, [left[0] - count]);
        }).Elements;
    }
}
