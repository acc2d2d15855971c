using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Skewed;

internal sealed class ExtendedSkewNormalLaw : Law
{
    public override LawPage Page => new(
        "The skew normal law with a second parameter of shape. Xi = 0 gives SkewNormal.",
        "Lambda = 2, Xi = 1",
        "A ziggurat under the density for constant parameters. Otherwise a weighted sum of a normal and a normal's tail, which "
            + "is quick however far out.",
        "Henze (1986), A probabilistic representation of the skew-normal distribution")
    {
        Formula = ["f(x) = φ(x)·Φ(Lambda·x + Xi)/Φ(Xi/sqrt(1 + Lambda²)), for every x"],
        Limits = "Its distribution function is found by quadrature, to a relative 1e-9.",
    };

    public override Parameter[] Parameters =>
        [new(Key.Lambda, Domain.Real), new(Key.Xi, Domain.Real), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) => SkewNormals.Of(given[Key.Lambda], given[Key.Xi], given).Located(given);

    public override Measure Complete(Arguments given, Measure known) =>
        SkewNormals.Functions(given[Key.Lambda], given[Key.Xi]).Located(given);
}
