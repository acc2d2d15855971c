namespace SamplerGen.Generator.Distributions;

internal sealed class SkewedGeneralizedTLaw : Law
{
    public override LawPage Page => new(
        "The law with density proportional to (1 + |x|^P)^(-1/P - Q), with its sides stretched by 1 - Lambda and 1 + Lambda. "
            + "Location is the mean, and Scale the standard deviation.",
        "Lambda = 0.4, P = 2, Q = 3",
        "A ziggurat under the density for constant parameters. Otherwise a power of a ratio of gamma variates, with a random "
            + "side.",
        "Theodossiou (1998), Financial data and the skewed generalized t distribution")
    {
        Limits = "Below P = 0.001, values underflow to the mode.",
        MathNet = "SkewedGeneralizedT(Location, Scale, Lambda, P, Q)",
    };

    public override Parameter[] Parameters =>
        [.. SkewedGeneralized.Parameters, new("Q", Domain.Positive) { Condition = "a finite number greater than 2/P" }];

    public override Outcome Describe(Arguments given)
    {
        given.Require(given["Q"] > 2 / given["P"], "Q", "greater than 2/P, so that the variance is finite");
        Value a = Name("a", 1 / given["P"]), b = Name("b", Gammas.Capped(given["Q"]));
        Value LogMoment(Value power) => Call(Maths.LogGammaRatio, a, power) + Call(Maths.LogGammaRatio, b, -power);
        return SkewedGeneralized.Of(new RatioRadicand(a, b), LogMoment, given);
    }
}
