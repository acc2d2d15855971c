namespace SamplerGen.Generator.Laws.Vectors;

/// <summary>Vectors of numbers in [0, 1] that sum to 1.</summary>
internal static class Shares
{
    /// <summary>Each part over the sum, which must be positive and finite.</summary>
    public static Series Of(Series parts)
    {
        Value inverse = Name("inverse", 1 / parts.Sum());
        return parts.Map(part => part * inverse);
    }

    /// <summary>Shares in proportion to exp(score/temperature). One score must be finite, and none may be +∞.</summary>
    public static Series Softmax(Series scores, Value temperature)
    {
        Value top = Name("top", scores.Max());
        return Of(scores.Map(score => Exp((score - top) * (1 / temperature))).Named("part"));
    }

    /// <summary>A fresh draw, uniform over all such vectors.</summary>
    public static Series DrawUniform(Value count) => Of(Series.Generate(count, _ => Exponential()).Named("e"));
}
