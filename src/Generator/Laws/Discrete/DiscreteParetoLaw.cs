using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class DiscreteParetoLaw : Law
{
    public override LawPage Page => new(
        "A count from 1 with a power tail. At Delta = 0 it is the trial of the first success, and from Delta = 1 up its mean is "
            + "infinite.",
        "Delta = 0.3, P = 0.1",
        "Inversion: a Lomax variate, rounded up.",
        "Buddana and Kozubowski (2014), Discrete Pareto distributions")
    {
        Formula = ["F(k) = 1 - (1 - k·Delta·ln(1 - P))^(-1/Delta), for k = 1, 2, …"],
        Limits = Geometrics.Limits,
    };

    public override Parameter[] Parameters => [new(Key.Delta, Domain.NonNegative), new(Key.P, Domain.OpenClosed(0, 1))];

    public override Outcome Describe(Arguments given)
    {
        // A smaller Delta gives the same digits.
        Value delta = Name("delta", Max(given[Key.Delta], Minute)), rate = Geometrics.RateOf(given[Key.P]);

        // The divisors may bring back a power that has overflowed, so there they go into its exponent.
        Value logDivisor = Name("logDivisor", Log(delta) + Log(rate)),
            limit = Name("limit", LogOfGreatest + Min(Log(delta), 0.0));
        Value FromExponential(Value e)
        {
            Value overflows = Name("overflows", (Max(delta, 1.0) * rate > 1) & (delta * e > limit));
            Value growth = Expm1(delta * e - Select(overflows, logDivisor, 0.0));

            // Max also turns the NaN of infinity times 0, at P = 1, into 1.
            return Max(Ceiling(Select(overflows, growth + 1, growth * (1 / delta) * (1 / rate))), 1.0);
        }

        Value ToExponential(Value k) => Hazard(k, rate, delta);

        Variate law = Standard.Exponential.Through(new Monotone(FromExponential, ToExponential, null), Interval.HalfLine);

        // The least count of a range comes from the whole step below it.
        return (law.Measure with { IsDiscrete = true, Support = new Interval(1.0, Infinity) }).DrawnBy(law.Draw) with
        {
            Within = range => law.Within!(range with { Low = range.Low - 1 }),
        };
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value delta = Max(given[Key.Delta], Minute), rate = Geometrics.RateOf(given[Key.P]);

        // The chance of reaching k, times that of stopping there.
        Value LogMass(Value k) => Select(
            k > 1,
            Log(-Expm1(-Log1p(1 / (1 / (rate * delta) + (k - 1))) / delta)) - Hazard(k - 1.0, rate, delta),
            Log(-Expm1(-Hazard(1.0, rate, delta))));

        // A heavy tail has a smaller logarithm, and its quantile magnifies the slack.
        return known.Stepped(Steps.LogSlack / Max(20 * delta, 1.0)) with { LogDensity = LogMass };
    }

    /// <summary>Minus the logarithm of P(X &gt; k).</summary>
    private static Value Hazard(Value k, Value rate, Value delta) =>
        Select(k * rate * delta < NearOverflow, Log1p(k * rate * delta), Log(k) + Log(rate) + Log(delta)) / delta;
}
