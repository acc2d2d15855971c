using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class GeometricLaw : Law
{
    public override LawPage Page => new(
        "The number of failures before the first success, from 0, in trials that each succeed with probability P.",
        "P = 0.2",
        "The whole part of an exponential variate.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula = ["p(k) = P·(1 - P)^k, for k = 0, 1, …"],
        Limits = Geometrics.Limits,
        SciPy = "geom(P, loc=-1)",
        MathNet = "Geometric(P), less 1",
    };

    public override Parameter[] Parameters => [new(Key.P, Domain.OpenClosed(0, 1))];

    public override Outcome Describe(Arguments given) => Geometrics.Of(given[Key.P]);

    public override Measure Complete(Arguments given, Measure known) =>
        Geometrics.Complete(Log(given[Key.P]), Geometrics.RateOf(given[Key.P]));
}
