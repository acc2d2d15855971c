using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Families;

/// <summary>The log-density of a law of probabilities, given one of them and the logarithms of both its tails.</summary>
internal delegate Value LevelDensity(Tails level, Tails logs);

/// <summary>The log-densities of families that are made from a part's distribution function.</summary>
internal static class Densities
{
    /// <summary>The chain rule. Null unless the baseline has a density and a distribution function.</summary>
    public static Func<Value, Value>? Distorted(Measure baseline, LevelDensity? levels) =>
        levels is null || baseline is not { IsContinuous: true, LogDensity: not null, Cdf: not null } ? null : x =>
        {
            Tails level = baseline.TailsAt(x);
            return Logarithms.OrVanishing(baseline.LogDensityAt(x) + levels(level, LogsOf(level, baseline, x)));
        };

    /// <summary>
    /// The logarithms of a law's tails at a point. Where one underflows and its far tail is not known, the log-density
    /// stands in for it, being the same to leading order.
    /// </summary>
    public static Tails LogsOf(Tails tails, Measure law, Value x)
    {
        Value Beyond(FarTail? far, Value isPastEnd) => Select(
            isPastEnd,
            -Infinity,
            far is not null ? Logarithms.OrVanishing(far.LogAt(x))
                : law.LogDensity is not null ? Min(law.LogDensityAt(x), Log(NearUnderflow))
                : -Infinity);

        Value Of(Tails p, FarTail? far, Value isPastEnd) =>
            Select(p.Below > (far is null ? 0.0 : NearUnderflow), Logarithms.OfChance(p), Beyond(far, isPastEnd));

        return new Tails(Of(tails, law.FarBelow, x <= law.Support.Low), Of(tails.Mirrored, law.FarAbove, x >= law.Support.High));
    }

    /// <summary>The logarithm of a sum of products that may all underflow, given also their logarithms.</summary>
    public static Value LogOfSum(Value sum, params Value[] logs) => Select(sum > NearUnderflow, Log(sum), logs.Aggregate(Max));
}
