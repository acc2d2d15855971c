using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws.Core;

internal sealed class CategoricalLaw : Law
{
    public override LawPage Page => new(
        "A weighted choice of an index from 0, or of an enum's member in declaration order.",
        "Weights = new[] { 3.0, 15.0, 1.0, 2.0 }",
        "An alias table for constant weights or a WeightTable; a search of the running totals for a span.",
        "Walker (1977), An efficient method for generating discrete random variables with general distributions")
    {
        Formula =
        [
            "p(k) = w[k]/Σ[j] w[j], for each index k",
            "w[j] = Weights[j], or exp(LogWeights[j])",
        ],
        Limits = "An alias table's chances are within 3e-16 of the true ones, and are multiples of 2^-62. A span costs its "
            + "length on every call.",
        MathNet = "Categorical(Weights)",
    };

    public override Parameter[] Parameters => [WeightList.Parameter, WeightList.LogParameter];

    public override SamplerMethod[] Methods => [SamplerMethod.Alias, SamplerMethod.GumbelMax];

    public override Outcome Describe(Arguments given)
    {
        WeightList weights = WeightList.Read(given);
        Value Draw() =>
            given.Method switch
            {
                SamplerMethod.Alias => weights.DrawByAlias(),

                // A loop gives each weight its noise in order, so a weight that is appended leaves the others theirs.
                // Unrolled, the last weight draws first, and a released list of constants must go on doing so.
                SamplerMethod.GumbelMax => GumbelMax(given.HasOutsideWeights ? Series.Over(weights.Logs.Span) : weights.Logs),
                _ => weights.DrawIndex(given),
            };

        Tails Cdf(Value k)
        {
            Series totals = weights.Totals();
            return Tails.Of(totals[Clamp(ToInteger(k), 0, weights.Count - 1)] / totals[weights.Count - 1]);
        }

        RangeMethod Within(Interval range)
        {
            Series kept = Series.Generate(weights.Count, i => Select(range.Contains(i), weights.Values[i], 0.0)).Named("kept");
            return new RangeMethod(kept.Max() > 0, () => WeightList.Of(kept).DrawIndex(given));
        }

        return new Measure(new Interval(0, weights.Count - 1))
        {
            IsDiscrete = true,
            Cdf = Cdf,
            Quantile = p => weights.IndexAt(Min(p.Below, Maths.NextDown(1))),
        }.DrawnBy(Draw) with
        { Categories = weights.Count, Within = Within };
    }

    public override Measure Complete(Arguments given, Measure known) => Functions(WeightList.Read(given), known);

    /// <summary>The law of an index, with all its functions.</summary>
    public static Measure Functions(WeightList weights, Measure known)
    {
        Value n = weights.Count;
        Value Index(Value k) => Name("index", Clamp(ToInteger(k), 0, n - 1));

        // The upper tails are added from the end, because the total less a lower tail would cancel.
        var sums = new PerGraph<(Value Greatest, Value Total, Series Below, Series Above)>(() =>
        {
            Value greatest = Name("greatest", weights.Values.Max());
            Value Add(Value sum, Value i) => Plus(sum, weights.Values[i] / greatest);

            (Series below, Value[] total) = Scan(n, [0.0], (i, sum) => (Add(sum[0], i), [Add(sum[0], i)]));
            Series fromEnd = Scan(n, [0.0], (i, sum) => (sum[0], [Add(sum[0], n - 1 - i)])).Elements;
            return (greatest, Name("total", total[0]), below.Named("below"), fromEnd.Named("fromEnd"));
        });
        Value Mass(Value i) => weights.Values[i] / sums.Value.Greatest / sums.Value.Total;
        Value LogMass(Value i) => weights.LogAt(i) - Log(sums.Value.Greatest) - Log(sums.Value.Total);
        Value Below(Value i) => sums.Value.Below[i] / sums.Value.Total;
        Value Above(Value i) => Min(sums.Value.Above[n - 1 - i] / sums.Value.Total, 1.0);
        Value At(Value k, Func<Value, Value> entry) =>
            weights.Values.IsConstant && !k.IsConstant ? Series.Generate(n, entry)[Index(k)] : entry(Index(k));

        Measure law = known with
        {
            LogDensity = k => At(k, LogMass),
            Density = k => At(k, Mass),
            Cdf = k => new Tails(At(k, Below), At(k, Above)),
            Quantile = p => Steps.FirstReaching(Series.Generate(n, i => Steps.KeyOf(new Tails(Below(i), Above(i)))), p),
        };
        return law.Stepped();
    }

    private static Value GumbelMax(Series logs)
    {
        Explain("It takes the greatest log-weight after adding Gumbel noise to each, as asked.");
        return Name("index", Series.IndexOfMax(logs.Length, i => Name("score", logs[i] - Log(Exponential()))));
    }
}
