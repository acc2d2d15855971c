using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class BoundedGeometricLaw : Law
{
    public override LawPage Page => new(
        "The number of failures before the first success, or Count if that is less. Each trial succeeds with probability P.",
        "P = 0.1, Count = 20",
        "The whole part of an exponential variate, capped.",
        "Bringmann and Friedrich (2013), Exact and efficient generation of geometric random variates and random graphs")
    {
        Formula =
        [
            "p(k) = P·(1 - P)^k, for k = 0, …, Count - 1",
            "p(k) = (1 - P)^Count, for k = Count",
        ],
        Limits = Geometrics.Limits,
    };

    public override Parameter[] Parameters => [new(Key.P, Domain.Probability), new(Key.Count, Domain.Integers(0))];

    public override Outcome Describe(Arguments given)
    {
        Variate unbounded = Geometrics.Of(given[Key.P]);
        Value count = given[Key.Count];
        Value Capped(Value k) => (count < 1L << 53).IsTrue ? Min(k, count) : Min(ToInteger(k), count);
        return new Measure(new Interval(0, count))
        {
            IsDiscrete = true,
            Cdf = unbounded.Measure.Cdf,
            Quantile = p => Capped(unbounded.Measure.Quantile!(p)),
        }.DrawnBy(() => Capped(unbounded.Draw()));
    }

    public override Measure Complete(Arguments given, Measure known) => known.Stepped(Steps.LogSlack) with
    {
        LogDensity = k => Select(k < given[Key.Count], Log(given[Key.P]), 0.0) + Logarithms.OfPower(Log1p(-given[Key.P]), k),
    };
}
