using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class BellTouchardLaw : Law
{
    public override LawPage Page => new(
        "The sum of Poisson(Beta·(exp(Alpha) - 1)) draws from ZeroTruncatedPoisson(Alpha), which is "
            + "NeymanTypeA(Beta·exp(Alpha), Alpha). Beta = 1 gives the Bell distribution.",
        "Alpha = 1.2",
        PoissonClusters.Algorithm,
        "Castellares, Lemonte and Moreno-Arenas (2020), On the two-parameter Bell–Touchard discrete distribution")
    {
        Formula = ["p(k) = exp(-Beta·exp(Alpha))·(Alpha^k/k!)·Σ[j ≥ 0] j^k·Beta^j/j!, for k = 0, 1, …"],
        Limits = "A count beyond the result type saturates." + ClusterMasses.Limits,
    };

    public override Parameter[] Parameters => [new(Key.Alpha, Domain.NonNegative), new(Key.Beta, Domain.NonNegative, 1.0)];

    public override Outcome Describe(Arguments given)
    {
        Value alpha = given[Key.Alpha], clusters = Min(Exp(Plus(alpha, Log(given[Key.Beta]))), double.MaxValue);
        return PoissonClusters.Of(Name("clusters", clusters), alpha, given);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value alpha = given[Key.Alpha], beta = given[Key.Beta];
        return ClusterMasses.Of(known, Select(beta > 0, beta * Exp(alpha), 0.0), alpha, given, Key.Alpha);
    }
}
