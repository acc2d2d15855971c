using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.Lifetimes;

internal sealed class LindleyLaw : Law
{
    public override LawPage Page => new(
        "A lifetime that mixes an exponential law with a gamma law of shape 2, both of rate Theta.",
        "Theta = 0.5",
        "A ziggurat under the density for a constant Theta. Otherwise one exponential, or by chance the sum of two.",
        "Lindley (1958), Fiducial distributions and Bayes' theorem")
    {
        Formula = ["f(x) = Theta²·(1 + x)·exp(-Theta·x)/(1 + Theta), for x ≥ 0"],
    };

    public override Parameter[] Parameters => [new(Key.Theta, Domain.Positive)];

    public override Outcome Describe(Arguments given) =>
        Lindleys.Scaled(given[Key.Theta]).Tabulated(given).Affine(0.0, Name("scale", 1 / given[Key.Theta]));
}
