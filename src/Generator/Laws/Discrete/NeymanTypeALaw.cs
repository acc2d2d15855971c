using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class NeymanTypeALaw : Law
{
    public override LawPage Page => new(
        "The number of members in Poisson(Delta) clusters that each have Poisson(Tau) members.",
        "Delta = 2, Tau = 3",
        PoissonClusters.Algorithm,
        "Neyman (1939), On a new class of contagious distributions, applicable in entomology and bacteriology")
    {
        Formula = ["p(k) = exp(-Delta)·(Tau^k/k!)·Σ[j ≥ 0] j^k·(Delta·exp(-Tau))^j/j!, for k = 0, 1, …"],
        Limits = "A count beyond the result type saturates." + ClusterMasses.Limits,
    };

    public override Parameter[] Parameters => [new(Key.Delta, Domain.NonNegative), new(Key.Tau, Domain.NonNegative)];

    public override Outcome Describe(Arguments given) => PoissonClusters.Of(given[Key.Delta], given[Key.Tau], given);

    public override Measure Complete(Arguments given, Measure known) =>
        ClusterMasses.Of(known, given[Key.Delta], given[Key.Tau], given, Key.Delta);
}
