using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Lifetimes;

internal sealed class ExponentialPoissonLaw : Law
{
    public override LawPage Page => new(
        "The least of N exponentials of that Rate, where N is Poisson with mean Lambda, given that it is not 0.",
        "Rate = 2, Lambda = 3",
        "A ziggurat under the density for a constant Lambda, and otherwise inversion. The count is never drawn.",
        "Kuş (2007), A new lifetime distribution")
    {
        Formula = ["f(x) = Lambda·Rate·exp(-Rate·x - Lambda·(1 - exp(-Rate·x)))/(1 - exp(-Lambda)), for x ≥ 0"],
    };

    public override Parameter[] Parameters => PoissonExtremes.Parameters;

    public override Outcome Describe(Arguments given) => new PoissonExtremes(given).Least;
}
