using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Families;

/// <summary>
/// A law of probabilities, which a baseline's quantile function turns into a member of a G family. Each probability comes
/// with its complement, so that the baseline's upper tail is reached as finely as its lower.
/// </summary>
/// <param name="Draw">A fresh probability.</param>
internal sealed record Distortion(Func<Tails> Draw)
{
    /// <summary>
    /// A probability this many times an error has that error as its rounding. A range needs a million errors of mass.
    /// </summary>
    public const double PerRounding = 1e15;

    /// <summary>Half the gap between 1 and the double below it.</summary>
    private const double HalfStep = 1.0 / (1L << 54);

    /// <summary>What every G family's page says of its limits.</summary>
    public const string Limits = "Baseline's quantile function is applied to no probability below 5e-324.";

    public LevelDensity? LogDensity { get; init; }

    public Func<Tails, Tails>? Cdf { get; init; }

    public Func<Tails, Tails>? Quantile { get; init; }

    /// <summary>Where the levels are too coarse for their mass, as <see cref="Measure.CancellationAt"/> says of points.</summary>
    public Func<Tails, Value>? CancellationAt { get; init; }

    /// <summary>A number in [0, 1] as a probability. It may have rounded to 1, where a quantile can be infinite.</summary>
    public static Tails Level(Value x) => new(ToReal(x), Max(1.0 - x, HalfStep));

    /// <summary>The law of U^(1/shape), which is that of the greatest of <paramref name="shape"/> uniforms.</summary>
    public static Distortion Power(Value shape) => new(() => Standard.FromLog(Name("logLevel", -1 / shape * Exponential())))
    {
        LogDensity = (_, logs) => Log(shape) + Logarithms.OfPower(logs.Below, shape - 1),
        Cdf = g => Standard.FromLog(shape * Standard.LogOf(g)),
        Quantile = p => Standard.FromLog(Standard.LogOf(p) / shape),
    };

    /// <summary>The exponential law of any real rate, conditioned on [0, 1].</summary>
    public static Distortion TruncatedExponential(Value lambda)
    {
        // A smaller rate gives the uniform law to the last bit, and would underflow.
        Value rate = Name("rate", Max(Abs(lambda), BelowRounding)), mass = Name("mass", -Expm1(-rate));
        Tails Quantile(Tails p)
        {
            Value x = -Standard.LogOf(new Tails(p.Above + p.Below * Exp(-rate), p.Below * mass)) / rate;
            return new Tails(x, Select(rate < SafeLog, Log1p(p.Above * Expm1(Min(rate, SafeLog))) / rate, 1 - x));
        }

        // The density at 1 is at most 1, so a draw's plain complement is as fine as the uniform that it comes from.
        return new Distortion(() => Level(Name("level", Min(-1 / rate * Log1p(-mass * Uniform()), 1.0))))
        {
            LogDensity = (g, _) => Log(rate / mass) - rate * g.Below,
            Cdf = g => new Tails(-Expm1(-rate * g.Below) / mass, -Exp(-rate * g.Below) * Expm1(-rate * g.Above) / mass),
            Quantile = Quantile,

            // A range among the subnormal levels needs a million times the mass of one.
            CancellationAt = g => Select(g.Below < LeastNormal, PerRounding * double.Epsilon * rate, 0.0),
        }.MirroredIf(lambda < 0);
    }

    /// <summary>The law of the complement, where a condition holds.</summary>
    public Distortion MirroredIf(Value condition)
    {
        Tails Turn(Tails p) => p.MirroredIf(condition);
        return new Distortion(() => Turn(Draw()))
        {
            LogDensity = LogDensity is null ? null : (g, logs) => LogDensity(Turn(g), Turn(logs)),
            Cdf = Cdf is null ? null : g => Turn(Cdf(Turn(g))),
            Quantile = Quantile is null ? null : p => Turn(Quantile(Turn(p))),
            CancellationAt = CancellationAt is null ? null : g => CancellationAt(Turn(g)),
        };
    }

    /// <summary>The family's member over the sampler that <c>Baseline</c> names.</summary>
    public Variate OverBaseline(Arguments given) => Over(NumberPart.ReadBaseline(given));

    /// <summary>The family's member over a law that has a quantile function.</summary>
    public Variate Over(Measure baseline)
    {
        // A level that underflows is drawn as the start of the support, so its mass is below every other value.
        Tails Reached(Tails g) => HasStart(baseline) ? g with { Below = Max(g.Below, double.Epsilon) } : g;

        return new Measure(baseline.Support)
        {
            IsDiscrete = baseline.IsDiscrete,
            HasAtoms = baseline.HasAtoms,
            LogDensity = Densities.Distorted(baseline, LogDensity),
            Cdf = Cdf is null || baseline.Cdf is null ? null : x => Cdf(Reached(baseline.TailsAt(x))),
            Quantile = Quantile is null ? null : p => PointAt(baseline, Quantile(p)),
            CancellationAt = CancellationAt is null || baseline.Cdf is null ? null : x => CancellationAt(baseline.TailsAt(x)),
        }.DrawnBy(() => PointAt(baseline, Draw()));
    }

    /// <summary>A law's quantile at a level that may have underflowed.</summary>
    public static Value PointAt(Measure baseline, Tails level)
    {
        Value x = baseline.Quantile!(Inside(level));
        return HasStart(baseline) ? Select(level.Below > 0, x, baseline.Support.Low) : x;
    }

    /// <summary>Brings a probability that underflowed, or rounded past an end, into a quantile function's range.</summary>
    public static Tails Inside(Tails p) => new(Clamp(p.Below, double.Epsilon, 1.0), Clamp(p.Above, double.Epsilon, 1.0));

    private static bool HasStart(Measure law) => law.Support.Low.IsConstant && !law.Support.Low.Is(-Infinity);
}
