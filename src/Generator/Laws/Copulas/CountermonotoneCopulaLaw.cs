namespace SamplerGen.Generator.Laws.Copulas;

internal sealed class CountermonotoneCopulaLaw : CopulaLaw
{
    public override LawPage Page => new(
        "The pair (U, 1 - U): the Fréchet–Hoeffding lower bound. One marginal falls as the other rises.",
        "",
        "One uniform, and its exact complement.",
        "Nelsen (2006), An Introduction to Copulas")
    {
        Formula = ["C(u) = max(u[0] + u[1] - 1, 0)"],
    };

    protected override Parameter[] OwnParameters => [];

    protected override Copula Join(Arguments given) => new(2, margin =>
    {
        Tails shared = Tails.Of(Uniform());
        return Series.Of(margin(0, shared), margin(1, shared.Mirrored));
    });
}
