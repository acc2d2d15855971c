using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class GumbelTopKLaw : Law
{
    public override LawPage Page => new(
        "Count distinct indices from 0, picked one after another with chances in proportion to the weights not yet picked.",
        "Weights = new[] { 5.0, 1.0, 3.0, 0.5, 2.0 }, Count = 3",
        "Gumbel noise is added to each log-weight, and a heap keeps the highest.",
        "Kool, van Hoof and Welling (2019), Stochastic beams and where to find them")
    {
        Formula =
        [
            "p(k) = Π[i] w[k[i]]/(s - w[k[0]] - … - w[k[i - 1]]), for Count distinct indices k[i]",
            "s = Σ[j] w[j]",
            "w[j] = Weights[j], or exp(LogWeights[j])",
        ],
        Limits = "A draw takes time in the number of weights, times at most the logarithm of Count.",
    };

    public override Parameter[] Parameters =>
    [
        WeightList.Parameter,
        WeightList.LogParameter,
        new(Key.Count, Domain.Integers(1)) { Condition = "an integer from 1 to the number of weights that are not 0" },
    ];

    public override Outcome Describe(Arguments given)
    {
        WeightList weights = WeightList.Read(given);

        // Log-weights as they were given: subtracting a vast greatest one would make ties of the others.
        Series logs = given.List(Key.LogWeights) ?? weights.Logs;
        Value available = Name("available", Fold(logs.Length, 0, (i, sum) => sum + Select(logs[i] > -Infinity, 1, 0)));
        string known = available.IsConstant ? $", which is {Numeral(available)}" : "";
        given.Require(given[Key.Count] <= available, Key.Count, "at most the number of weights that are not 0" + known);

        Value count = given.Settle(given[Key.Count], Key.Count);
        Series Draw()
        {
            Series noise = Series.Generate(logs.Length, _ => -Log(Exponential())).Named("noise");
            return CallInto(Intrinsics.Highest, count, logs.Span, noise.Span).Named("picks");
        }

        return new RandomVector(count, Draw, new Interval(0, logs.Length - 1)) { IsWhole = true, Categories = logs.Length };
    }
}
