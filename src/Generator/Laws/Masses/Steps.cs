using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Masses;

/// <summary>What the complete functions of all discrete laws share.</summary>
internal static class Steps
{
    /// <summary>Ends the words of a limit that drawing does not have.</summary>
    public const string ForFunctions = "for the law's functions";

    /// <summary>The relative error of a tail that is a ratio of whole numbers.</summary>
    public const double RatioSlack = 5e-16;

    /// <summary>The relative error of a far tail whose logarithm a quantile function takes.</summary>
    public const double LogSlack = 2e-13;

    /// <summary>The relative error of a tail near the centre.</summary>
    private const double UsualSlack = 1e-14;

    /// <summary>The gap between 1 and the double below it.</summary>
    private const double StepBelowOne = 1.0 / (1L << 53);

    /// <summary>
    /// The law with a quantile function, its own or a search, at which a level that only rounding puts beyond a step counts
    /// as on it. So the median of a fair coin is 0, and the quantile of F(k) is k.
    /// </summary>
    public static Measure Stepped(this Measure law, Value? tolerance = null)
    {
        Value slack = tolerance ?? UsualSlack;
        Func<Tails, Value> quantile = law.Quantile ?? (p => Quantiles.SolveWhole(law, p));

        // A tail that the graph made from the other has that one's rounding.
        static Value Rounding(Tails p) =>
            !p.Above.IsConstant && p.Above.Equals(1 - p.Below) ? Min(0.5 * p.Above, StepBelowOne) : 0.0;

        return law with
        {
            Quantile = p => quantile(
                new Tails(p.Below * (1 - slack) - Rounding(p.Mirrored), Plus(p.Above * (1 + slack), Rounding(p)))),
        };
    }

    /// <summary>The same functions, but those of one value where a condition holds.</summary>
    public static Measure CertainIf(this Measure law, Value condition, Value point) => condition.IsFalse ? law : law with
    {
        LogDensity = k => Select(condition, Select(Equal(k, point), 0.0, -Infinity), law.LogDensity!(k)),
        Cdf = k => Standard.Either(condition, Tails.Of(Select(k < point, 0.0, 1.0)), law.Cdf!(k)),
    };

    /// <summary>The same functions. Where a condition holds they are too slow for the compiler, and never fold.</summary>
    public static Measure UnfoldedIf(this Measure law, Value isSlow) => !isSlow.IsTrue ? law : law with
    {
        LogDensity = k => law.LogDensity!(Unfolded(k)),
        Cdf = k => law.Cdf!(Unfolded(k)),
    };

    /// <summary>A discrete law with a distribution function. Unless it has a mass, that is the lesser tail's step.</summary>
    public static Measure FromTails(Measure law)
    {
        Value LogStep(Value k)
        {
            Tails before = law.TailsAt(Quantiles.WholeBefore(ToReal(k))), through = law.TailsAt(k);
            Value step = Select(through.Below < before.Above, through.Below - before.Below, before.Above - through.Above);
            return Log(Max(step, 0.0));
        }

        return law.Stepped() with { LogDensity = law.LogDensity ?? LogStep };
    }

    /// <summary>The index of the first of some tails that reaches a level, which the last one does.</summary>
    /// <param name="keys">The <see cref="KeyOf"/> of each.</param>
    /// <param name="level">The level.</param>
    public static Value FirstReaching(Series keys, Tails level) => KeyOf(level) is var key && key.IsConstant && keys.IsConstant
        ? Bracket.FirstAtLeast(keys.Constants, key.Real)
        : Call(Intrinsics.FirstAtLeast, keys.Span, key);

    /// <summary>A number that rises with a probability, and keeps the digits of both its tails.</summary>
    public static Value KeyOf(Tails p) => Select(p.Below < p.Above, p.Below, Min(1 / p.Above, double.MaxValue));

    private static Value Unfolded(Value k) => k.IsConstant ? FoldInLoop(1, 0.0, sum => sum + k) : k;
}
