using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>The laws whose tails are exact powers.</summary>
internal static class Paretos
{
    /// <summary>Pareto's law moved to start at 0, drawn without a table.</summary>
    public static Variate Lomax(Value shape)
    {
        var map = new Monotone(e => Expm1(Name("inverse", 1 / shape) * e), x => shape * Log1p(x), x => Log(shape) - Log1p(x));
        return Standard.Exponential.Through(map, Interval.HalfLine).WithPeak(
            Peaks.AreWithin(Peaks.LeastTailIndex, Vast, shape) ? new Peak(0.0, x => -(shape + 1) * Log1p(x)) : null);
    }

    /// <summary>U^(1/shape), the reciprocal of Pareto's variate, drawn from a table if that is allowed and pays.</summary>
    public static Variate Power(Value shape, Arguments given)
    {
        var map = new Monotone(e => Exp(Name("exponent", -1 / shape) * e), x => -shape * Log(x), x => Log(shape) - Log(x));
        Variate law =
            Standard.Exponential.Through(map with { Falls = true }, Interval.Unit).WithPeak(Betas.Of(shape, 1.0).Measure.Peak);
        return PowerFamily.SimpleRoot(shape) is { } root ? law.DrawnBy(() => root(Uniform()))
            : Peaks.AreWithin(1, Vast, shape) ? law.Tabulated(given)
            : law;
    }

    /// <summary>The functions of <see cref="Power"/>.</summary>
    public static UnitFunctions PowerFunctions(Value shape) => new(
        x => Log(shape) + Logarithms.OfPower(Logarithms.OfChance(x), shape - 1),
        x => Standard.FromLog(shape * Logarithms.OfChance(x)),
        p => Standard.FromLog(Logarithms.OfChance(p) / shape));
}
