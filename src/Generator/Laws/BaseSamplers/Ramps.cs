namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>The laws on [0, 1] whose density is a straight line, from 2·start at 0 to 2·(1 - start) at 1.</summary>
internal static class Ramps
{
    public static Variate Of(Value start) => new Measure(Interval.Unit)
    {
        Cdf = x => new Tails(Mass(start, x), Mass(1 - start, 1 - x)),
    }.DrawnBy(() => Inverse(start, Uniform()));

    /// <summary>The mass below <paramref name="x"/>.</summary>
    public static Value Mass(Value start, Value x) => start.Is(0.5) ? x : x * (start * (2 - x) + (1 - start) * x);

    /// <summary>The point that has a mass below it: the root of a quadratic, in the form that never cancels.</summary>
    public static Value Inverse(Value start, Value mass) =>
        start.Is(0.5) ? mass : Clamp(mass / (start + Sqrt(Square(start) * (1 - mass) + Square(1 - start) * mass)), 0.0, 1.0);
}
