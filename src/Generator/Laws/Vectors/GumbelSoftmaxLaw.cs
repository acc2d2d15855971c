using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class GumbelSoftmaxLaw : Law
{
    public override LawPage Page => new(
        "The softmax, at that Temperature, of the log-weights plus Gumbel noise: shares that sum to 1. The index of the greatest "
            + "share follows the weights, and as Temperature falls that share tends to 1.",
        "Weights = new[] { 7.0, 2.0, 1.0 }, Temperature = 0.8",
        "The greatest score is subtracted before the exponential, so no Temperature overflows.",
        "Jang, Gu and Poole (2017), Categorical reparameterization with Gumbel-softmax")
    {
        Formula =
        [
            "X[i] = Y[i]/Σ[j] Y[j]",
            "Y[i] = (w[i]/G(1))^(1/Temperature), with a new draw of G for each i",
            "w[i] = Weights[i], or exp(LogWeights[i])",
        ],
        Limits = "A log-weight that is more than 1.8e308 below the greatest counts as -Infinity.",
    };

    public override Parameter[] Parameters =>
        [WeightList.Parameter, WeightList.LogParameter, new(Key.Temperature, Domain.Positive)];

    public override Outcome Describe(Arguments given)
    {
        WeightList weights = WeightList.Read(given);
        Value n = given.Settle(weights.Count, WeightList.KeyIn(given));
        Series Draw()
        {
            Series logs = weights.Logs;
            return Shares.Softmax(Series.Generate(n, i => logs[i] - Log(Exponential())).Named("score"), given[Key.Temperature]);
        }

        return new RandomVector(n, Draw, Interval.Unit);
    }
}
