namespace SamplerGen.Generator.Laws.Families;

/// <summary>Monotone functions of a part, which may have atoms.</summary>
internal static class Transforms
{
    public static Variate Of(Variate of, Monotone map, Interval image)
    {
        // A rounded inverse can miss an atom, and so all of its mass. The quantile function only goes forward.
        Measure law = of.Measure;
        Measure usable = law.IsContinuous
            ? new Measure(law.Support) { LogDensity = law.LogDensity, Cdf = law.Cdf, Quantile = law.Quantile }
            : new Measure(law.Support) { Quantile = law.Quantile };
        return (usable.Through(map, image) with { HasAtoms = !law.IsContinuous }).DrawnBy(() => map.Forward(of.Draw()));
    }
}
