using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Copulas;

internal sealed class JoeCopulaLaw : ArchimedeanLaw
{
    public override LawPage Page => new(
        "An Archimedean copula whose high values come together. Theta = 1 is independence." + Nesting,
        "Theta = 2",
        "A Sibuya frailty: a geometric count whose chance of success is a beta variate.",
        "Joe (1993), Parametric families of multivariate distributions with given margins")
    {
        Formula =
        [
            "C(u) = 1 - (1 - r)^(1/Theta)",
            "r = Π[i] (1 - (1 - u[i])^Theta)",
        ],
        Limits = Limits,
    };

    protected override Domain Thetas => FromOne;

    protected override Magnitude DrawFrailty(Value theta, Arguments given)
    {
        Value rest = Max((theta - 1) / theta, Subordinator.LeastGap);
        return (Magnitude.DrawGamma(1 / theta, given) / Magnitude.DrawGamma(rest, given)).Log1p().DrawGeometric(first: 1);
    }

    protected override Tails Generator(Magnitude t, Value theta) => Standard.FromLog(-1 / theta * t.Reflected().Plain).Mirrored;

    protected override Subordinator Nest(Value parent, Value child, Arguments given) =>
        Subordinator.Sibuya(Magnitude.Zero, parent, child);
}
