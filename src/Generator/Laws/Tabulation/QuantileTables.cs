using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Tabulation;

/// <summary>A law's quantile function, as <c>[Quantile]</c> and <c>SamplerMethod.Quantile</c> compute it.</summary>
internal static class QuantileTables
{
    /// <summary>The quantile at a probability in [0, 1], which is P(X &gt; x) if <paramref name="isUpper"/>.</summary>
    /// <remarks>A table's look-up goes in <see cref="Usually"/>, with <see cref="Full"/> as the rare branch.</remarks>
    public static Value Quantile(Measure law, Value p, bool isUpper) => Full(law, p, isUpper);

    /// <summary>The law's own function, and the ends of its support at 0 and 1.</summary>
    private static Value Full(Measure law, Value p, bool isUpper)
    {
        Value inside = Select((p > 0) & (p < 1), p, 0.5);
        Value x = Quantiles.Of(law)!(Tails.Of(inside).MirroredIf(isUpper));
        Interval ends = law.SupportAtRunTime ?? law.Support;
        Value End(Value end) => x.IsInteger ? ToInteger(end) : ToReal(end);

        (Value first, Value last) = isUpper ? (ends.High, ends.Low) : (ends.Low, ends.High);
        return Select(p > 0, Select(p < 1, x, End(last)), End(first));
    }
}
