namespace SamplerGen.Generator.Laws.Families;

/// <summary>Monotone functions of a part, which may have atoms.</summary>
internal static class Transforms
{
    public static Variate Rising(Variate of, Func<Value, Value> forward, Func<Value, Value> inverse, Interval support) =>
        Bare(of).Increasing(forward, inverse, support) with { HasAtoms = of.IsDiscrete || of.HasAtoms };

    public static Variate Falling(Variate of, Func<Value, Value> forward, Func<Value, Value> inverse, Interval support) =>
        Bare(of).Decreasing(forward, inverse, support) with { HasAtoms = of.IsDiscrete || of.HasAtoms };

    // A rounded inverse can miss an atom, and so all of its mass. The quantile function only goes forward.
    private static Variate Bare(Variate of) =>
        new(of.Draw, of.Support) { Cdf = of.IsDiscrete || of.HasAtoms ? null : of.Cdf, Quantile = of.Quantile };
}
