using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Families;

/// <summary>A mixture of a list of objects, whose length is known only at run time.</summary>
internal static class ObjectMixture
{
    public static Outcome Of(ObjectParts parts, Arguments given)
    {
        Value count = parts.Count;
        WeightList? weights = given.Has(Key.Weights) ? WeightList.Read(given) : null;
        if (weights is not null)
        {
            given.RequireLength(Key.Weights, weights.Count, count, "that of Components");
        }

        Value Pick() => weights?.DrawIndex(given) ?? UniformInteger(0, count - 1);

        Interval hull = parts.Hull();
        if (parts.IsOfVectors)
        {
            return parts.Vectors(Pick, hull);
        }

        var chances = new PerGraph<Series>(() => Chances(weights, count));
        Measure At(Value i) => parts.At(i, hull).Measure;
        Value Tail(Func<Value, Value> tail) => Sum(count, i => chances.Value[i] * tail(i));

        // A part that has no chance counts for nothing, even where its density is infinite.
        Value LogDensity(Value x) => Fold(count, -Infinity, (i, log) => Logarithms.OfSum(
            [log, Select(chances.Value[i] > 0, Log(chances.Value[i]) + At(i).LogDensity!(x), -Infinity)]));

        return (At(0) with
        {
            LogDensity = parts.HasDensity ? LogDensity : null,
            Cdf = x => new Tails(Tail(i => At(i).Cdf!(x).Below), Tail(i => At(i).Cdf!(x).Above)),
            Quantile = null,
        }).DrawnBy(() => parts.At(Pick(), hull).Draw());
    }

    private static Series Chances(WeightList? weights, Value count)
    {
        if (weights is null)
        {
            return Series.Generate(count, _ => 1.0 / count).Named("chances");
        }

        Value greatest = Name("greatest", weights.Values.Max()), total = Sum(weights.Count, i => weights.Values[i] / greatest);
        return weights.Values.Map(weight => weight / greatest / total).Named("chances");
    }
}
