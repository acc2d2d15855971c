using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Skewed;

internal sealed class SkewedGeneralizedErrorLaw : Law
{
    public override LawPage Page => new(
        "An ExponentialPower law of shape P, skewed by Lambda. Location is the mean, and Scale the standard deviation.",
        "Lambda = 0.5, P = 1.5",
        "A ziggurat under the density for constant parameters. Otherwise a power of a gamma variate, with a random side.",
        "Theodossiou (2015), Skewed generalized error distribution of financial assets and option pricing")
    {
        Formula =
        [
            "f(x) = P·s·exp(-(|y|/(1 + Lambda·sign(y)))^P)/(2·Γ(1/P)), for every x",
            "y = m + s·x",
            "m = 2·Lambda·Γ(2/P)/Γ(1/P)",
            "s = sqrt((1 + 3·Lambda²)·Γ(3/P)/Γ(1/P) - m²)",
        ],
        Limits = "Below P = 0.001, values underflow to the mode. The mode is rounded, so with P below about 0.2 the error of "
            + "the density and of the tails next to it may pass 1e-12.",
        MathNet = "SkewedGeneralizedError(Location, Scale, Lambda, P)",
    };

    public override Parameter[] Parameters => SkewedGeneralized.Parameters;

    public override Outcome Describe(Arguments given)
    {
        Value a = Name("a", 1 / given[Key.P]);
        return SkewedGeneralized.Of(new GeneralizedGammaFamily(a), power => Call(Intrinsics.LogGammaRatio, a, power), given);
    }
}
