using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Core;

internal sealed class LogGammaLaw : Law
{
    public override LawPage Page => new(
        "The natural logarithm of a gamma variate of scale 1. It is finite where the variate itself underflows.",
        "Shape = 0.5",
        "A ziggurat under the density for a constant shape. Otherwise Liu–Martin–Syring below shape 0.3, and the logarithm of "
            + "Gamma above.",
        "Liu, Martin and Syring (2017), Efficient simulation from a gamma distribution with small shape parameter")
    {
        Formula = ["f(x) = exp(Shape·x - exp(x))/Γ(Shape), for every x"],
        Limits = "Values are near -1/Shape, so they overflow to -Infinity when Shape is below about 1e-306. Above a Shape of "
            + "about 1e5, the error of the density and of the far tails may pass 1e-12.",
        SciPy = "loggamma(Shape)",
    };

    public override Parameter[] Parameters => [new(Key.Shape, Domain.Positive)];

    public override Outcome Describe(Arguments given) => Gammas.LogOf(given[Key.Shape]).Tabulated(given);
}
