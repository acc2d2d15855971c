namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>The laws on [0, 1] whose density is a straight line, from 2·ends.Below at 0 to 2·ends.Above at 1.</summary>
internal static class Ramps
{
    public static Variate Of(Value start) => new Measure(Interval.Unit)
    {
        LogDensity = x => Functions(Tails.Of(start)).LogDensity!(x),
        Cdf = x => new Tails(Mass(Tails.Of(start), x), Mass(Tails.Of(1 - start), 1 - x)),
    }.DrawnBy(() => Inverse(Tails.Of(start), Uniform()));

    public static Measure Functions(Tails ends) => new(Interval.Unit)
    {
        LogDensity = x => Log(2 * (ends.Below * (1 - x) + ends.Above * x)),
        Cdf = x => new Tails(Mass(ends, x), Mass(ends.Mirrored, 1 - x)),
    };

    /// <summary>The mass below <paramref name="x"/>.</summary>
    public static Value Mass(Tails ends, Value x) => ends.Below.Is(0.5) ? x : x * (ends.Below * (2 - x) + ends.Above * x);

    /// <summary>The point that has a mass below it: the root of a quadratic, in the form that never cancels.</summary>
    public static Value Inverse(Tails ends, Value mass) => ends.Below.Is(0.5)
        ? mass
        : Clamp(mass / (ends.Below + Sqrt(Square(ends.Below) * (1 - mass) + Square(ends.Above) * mass)), 0.0, 1.0);
}
