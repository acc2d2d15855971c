using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Skewed;

internal sealed class SkewedGeneralizedTLaw : Law
{
    public override LawPage Page => new(
        "A law with power tails, skewed by Lambda. P shapes its peak, and P·Q sets its tails. Location is the mean, and Scale "
            + "the standard deviation.",
        "Lambda = 0.4, P = 2, Q = 3",
        "A ziggurat under the density for constant parameters. Otherwise a power of a ratio of gamma variates, with a random "
            + "side.",
        "Theodossiou (1998), Financial data and the skewed generalized t distribution")
    {
        Formula =
        [
            "f(x) = P·s·(1 + (|y|/(1 + Lambda·sign(y)))^P)^(-1/P - Q)/(2·B(1/P, Q)), for every x",
            "y = m + s·x",
            "m = 2·Lambda·B(2/P, Q - 1/P)/B(1/P, Q)",
            "s = sqrt((1 + 3·Lambda²)·B(3/P, Q - 2/P)/B(1/P, Q) - m²)",
        ],
        Limits = "Below P = 0.001, values underflow to the mode. The mode is rounded, so with P below about 0.2 the error of "
            + "the density and of the tails next to it may pass 1e-12.",
        MathNet = "SkewedGeneralizedT(Location, Scale, Lambda, P, Q)",
    };

    public override Parameter[] Parameters =>
        [.. SkewedGeneralized.Parameters, new(Key.Q, Domain.Positive) { Condition = "a finite number greater than 2/P" }];

    public override Outcome Describe(Arguments given)
    {
        given.Require(given[Key.Q] > 2 / given[Key.P], Key.Q, "greater than 2/P, so that the variance is finite");
        Value a = Name("a", 1 / given[Key.P]), b = Name("b", Gammas.Capped(given[Key.Q]));
        Value LogMoment(Value power) => Call(Intrinsics.LogGammaRatio, a, power) + Call(Intrinsics.LogGammaRatio, b, -power);
        return SkewedGeneralized.Of(new GeneralizedBetaFamily(a, b), LogMoment, given);
    }
}
