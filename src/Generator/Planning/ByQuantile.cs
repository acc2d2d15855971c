using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Planning;

/// <summary><c>SamplerMethod.Quantile</c>, which any law of numbers that has a quantile function can be drawn by.</summary>
internal static class ByQuantile
{
    public static Variate Of(Outcome outcome, Arguments given)
    {
        if (LawFunctions.Lack(outcome, Parsing.LawFunction.Quantile) is { } lack)
        {
            throw given.Refusal(Rules.UnsuitableMethod, Key.Method, $"Method is Quantile, but this {given.Law.Name} {lack}");
        }

        var law = (Variate)outcome;
        Value Draw()
        {
            Explain("Each value is the law's quantile at one uniform, so it takes one word and rises with that word.");
            Value u = Uniform(), x = QuantileTables.Quantile(law.Measure, u, isUpper: false);

            // A law of one value takes its word too, so that the draws after it stay in step with another scenario's.
            return x.IsPerDraw ? x : Select(u > 0, x, x.Is(0) ? 1 : 0);
        }

        return law.DrawnBy(Draw) with { LastResort = null, Sketch = null };
    }

    /// <summary>The uniform that such a draw is a function of.</summary>
    public static Value UniformOf(Value draw) => Walk.Frontier([draw], node => node.IsRandom && node is Invocation).Single();
}
