using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.Symmetric;

internal sealed class ExponentialPowerLaw : Law
{
    public override LawPage Page => new(
        "The generalized normal law. Shape 1 gives Laplace's law, and Shape 2 a normal law of variance 1/2.",
        "Shape = 4",
        "A ziggurat under the density for constant parameters. Otherwise a power of a gamma variate, with a random side.",
        "Subbotin (1923), On the law of frequency of error")
    {
        Formula = ["f(x) = Shape·exp(-|x|^Shape)/(2·Γ(1/Shape)), for every x"],
        Limits = "Below Shape 0.008, values overflow to infinity.",
        SciPy = "gennorm(Shape, Location, Scale)",
    };

    public override Parameter[] Parameters => [new(Key.Shape, Domain.Positive), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given)
    {
        // A greater shape is as uniform to the last bit, and its product with a logarithm could overflow.
        Value shape = Min(given[Key.Shape], Vast);
        return TwoPieces.Symmetric(new GeneralizedGammaFamily(Name("a", 1 / shape)).Root(shape, given)).Tabulated(given)
            .Located(given);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value shape = Min(given[Key.Shape], Vast);
        return known.With(TwoPieces.Symmetric(new GeneralizedGammaFamily(1 / shape).Functions(shape)).Located(given));
    }
}
