using SamplerGen.Generator.Laws.Core;
using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>A law of a few whole numbers, each of which is replaced by another.</summary>
internal static class Relabelled
{
    /// <param name="law">A law that has no values but those in <paramref name="from"/>.</param>
    /// <param name="from">Different numbers.</param>
    /// <param name="to">What each becomes, in any order. Several may become the same.</param>
    public static Measure Of(Measure law, long[] from, long[] to)
    {
        ILookup<long, long> origins = to.Zip(from, (image, origin) => (image, origin)).ToLookup(x => x.image, x => x.origin);
        long[] images = [.. origins.Select(same => same.Key).OrderBy(image => image)];
        var relabelled = new Measure(new Interval(images[0], images[images.Length - 1])) { IsDiscrete = true, HasGaps = true };
        if (law.Cdf is null)
        {
            return relabelled;
        }

        Value Mass(long k) => law.LogDensity is null
            ? Max(RangeMass.Between(law.TailsAt(Call(Intrinsics.NextDown, (double)k)), law.TailsAt((double)k)), 0.0)
            : law.DensityAt((double)k);

        // The law of the new value's rank is a categorical one.
        var ranks = new PerGraph<Measure>(() => CategoricalLaw.Functions(
            WeightList.Of(Series.Of([.. images.Select(image => origins[image].Select(Mass).Aggregate(Plus))])),
            new Measure(new Interval(0, images.Length - 1)) { IsDiscrete = true }));
        Series sorted = Series.OfConstants(images.Select(image => (double)image));
        Series whole = Series.Of([.. images.Select(image => (Value)image)]);
        Value Rank(Value k) => Name("rank", Max(Observed.CountAtMost(sorted, k) - 1, 0));
        return relabelled with
        {
            LogDensity = k => Select(Equal(sorted[Rank(k)], k), ranks.Value.LogDensity!(Rank(k)), -Infinity),
            Density = k => Select(Equal(sorted[Rank(k)], k), ranks.Value.Density!(Rank(k)), 0.0),
            Cdf = k => ranks.Value.Cdf!(Rank(k)),
            Quantile = p => whole[ranks.Value.Quantile!(p)],
        };
    }
}
