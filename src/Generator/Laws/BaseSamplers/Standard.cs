using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;
using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>The laws that most others are functions of.</summary>
internal static class Standard
{
    public static Variate Uniform => new Measure(Interval.Unit)
    {
        LogDensity = _ => 0.0,
        Cdf = Tails.Of,
        Quantile = p => p.Below,
        Peak = new Peak(0.5, _ => 0.0) { IsSymmetric = true, IsLogConcave = true },
    }.DrawnBy(Recipe.Uniform);

    public static Variate Normal => new Measure(Interval.Line)
    {
        LogDensity = z => -0.5 * z * z - 0.5 * Log(2 * Pi),
        Cdf = z => new Tails(NormalCdf(z), NormalCdf(-z)),
        Quantile = p => SymmetricTails.NormalScore(p)
            ?? Select(p.Below < p.Above, 1.0, -1.0) * NormalQuantile(Min(p.Below, p.Above)),
        Peak = new Peak(0.0, z => -0.5 * z * z) { IsSymmetric = true, IsLogConcave = true },
        FarBelow = NormalTail.FarOut.Through(Monotone.Negation),
        FarAbove = NormalTail.FarOut,
    }.DrawnBy(Recipe.Normal) with
    {
        Within = StandardRanges.OfNormal,
        Folded = NormalTail.Half,
    };

    public static Variate Exponential => new Measure(Interval.HalfLine)
    {
        LogDensity = x => -x,
        Cdf = x => new Tails(-Expm1(-x), Exp(-x)),
        Quantile = p => -LogOf(p.Mirrored),
        Peak = new Peak(0.0, x => -x) { IsLogConcave = true },
        FarBelow = new FarTail(Log, Exp),
        FarAbove = FarTail.Straight(-1.0, 0.0),
    }.DrawnBy(Recipe.Exponential) with
    {
        Within = StandardRanges.OfExponential,
    };

    /// <summary>The exponential law, with a quantile function that takes one logarithm.</summary>
    public static Measure CompleteExponential => Exponential.Measure with { Quantile = p => -Logarithms.OfChance(p.Mirrored) };

    public static Variate Logistic => new Measure(Interval.Line)
    {
        LogDensity = x => -Abs(x) - 2 * Log1p(Exp(-Abs(x))),
        Cdf = x => new Tails(Exp(-Softplus(-x)), Exp(-Softplus(x))),
        Quantile = p => Log(p.Below / p.Above),
        Peak = Peaks.At(0.0, x => -Softplus(x) - Softplus(-x)) with { IsSymmetric = true, IsLogConcave = true },
        FarBelow = FarTail.Straight(1.0, 0.0),
        FarAbove = FarTail.Straight(-1.0, 0.0),
    }.ByInversion() with
    {
        Folded = HalfLogistic,
    };

    private static Variate HalfLogistic => new Measure(Interval.HalfLine)
    {
        LogDensity = x => Log(2.0) - Softplus(x) - Softplus(-x),
        Cdf = x => new Tails(-Expm1(-x) / (1 + Exp(-x)), 2 * Exp(-Softplus(x))),
        Quantile = p => Log1p(2 * p.Below / p.Above),
        FarAbove = FarTail.Straight(-1.0, -Log(2.0)),
    }.ByInversion();

    /// <summary>ln(1 + exp(x)), which neither overflows nor loses a small result.</summary>
    public static Value Softplus(Value x) => Max(x, 0.0) + Log1p(Exp(-Abs(x)));

    /// <summary>A probability and its complement, from the logarithm of the first.</summary>
    public static Tails FromLog(Value logBelow) => new(Exp(logBelow), -Expm1(logBelow));

    /// <summary><see cref="Select"/> for both tails.</summary>
    public static Tails Either(Value condition, Tails whenTrue, Tails whenFalse) =>
        new(Select(condition, whenTrue.Below, whenFalse.Below), Select(condition, whenTrue.Above, whenFalse.Above));

    /// <summary>The lazy form, with a branch for each tail, so that an unused one leaves no code.</summary>
    public static Tails Either(Value condition, Func<Tails> whenTrue, Func<Tails> whenFalse) => new(
        Choose(condition, () => whenTrue().Below, () => whenFalse().Below),
        Choose(condition, () => whenTrue().Above, () => whenFalse().Above));

    /// <summary>The logarithm of a probability, from whichever tail knows it better.</summary>
    public static Value LogOf(Tails p) => Select(p.Below < 0.5, Log(p.Below), Log1p(-p.Above));

    /// <summary>The law that always gives one value.</summary>
    public static Variate Constant(Value value) => new Measure(new Interval(value, value))
    {
        LogDensity = value.IsInteger ? _ => 0.0 : null,
        Cdf = _ => new Tails(1.0, 0.0),
        Quantile = _ => value,
        IsDiscrete = value.IsInteger,
        HasAtoms = true,
    }.DrawnBy(() => value);
}
