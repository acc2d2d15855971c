using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Skewed;

internal sealed class AsymmetricGeneralizedGaussianLaw : Law
{
    public override LawPage Page => new(
        "An ExponentialPower law of variance 1, stretched by LeftScale below Location and by RightScale above it.",
        "Shape = 2, LeftScale = 1, RightScale = 3",
        "A ziggurat under the density for constant parameters. Otherwise a power of a gamma variate, with a random side.",
        "Tesei and Regazzoni (1996), The asymmetric generalized Gaussian function")
    {
        Formula =
        [
            "f(x) = Shape·exp(-(|x - Location|/(c·s))^Shape)/(c·(LeftScale + RightScale)·Γ(1/Shape)), for every x",
            "s = LeftScale if x < Location, and otherwise RightScale",
            "c = sqrt(Γ(1/Shape)/Γ(3/Shape))",
        ],
        Limits = "Below Shape 0.001, values underflow to Location.",
    };

    public override Parameter[] Parameters =>
    [
        new(Key.Shape, SkewedGeneralized.Powers),
        new(Key.Location, Domain.Real, 0.0),
        new(Key.LeftScale, Domain.NonNegative),
        new(Key.RightScale, Domain.NonNegative),
    ];

    public override Outcome Describe(Arguments given)
    {
        Value shape = given[Key.Shape], a = Name("a", 1 / shape);
        Value logUnit = Name("logUnit", 0.5 * shape * Call(Intrinsics.LogGammaRatio, a, 2 * a));
        Variate size = new GeneralizedGammaFamily(a).Root(shape, given, logUnit);
        return TwoPieces.Located(size, safeScale: Vast, given);
    }
}
