using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Binomial counts whose chance is one weight's share of two, so that a chance near 1 keeps its digits.</summary>
internal static class Binomials
{
    /// <summary>A fresh count, as an integer. The weights have a finite sum; if both are 0, so is the count.</summary>
    public static Value DrawByOdds(Value trials, Value own, Value other, Arguments given)
    {
        Value rarer = Name("rarer", Min(own, other) / (own + other));
        Value count =
            Choose(rarer > 0, () => ToInteger(Counts.Binomial(trials, rarer, given.Target).Tabulated(given).Draw()), () => 0);
        return Select(own > other, trials - count, count);
    }
}
