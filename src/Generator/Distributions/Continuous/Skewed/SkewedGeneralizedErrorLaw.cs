namespace SamplerGen.Generator.Distributions;

internal sealed class SkewedGeneralizedErrorLaw : Law
{
    public override LawPage Page => new(
        "The law with density proportional to exp(-|x|^P), with its sides stretched by 1 - Lambda and 1 + Lambda. Location is "
            + "the mean, and Scale the standard deviation.",
        "Lambda = 0.5, P = 1.5",
        "A ziggurat under the density for constant parameters. Otherwise a power of a gamma variate, with a random side.",
        "Theodossiou (2015), Skewed generalized error distribution of financial assets and option pricing")
    {
        Limits = "Below P = 0.001, values underflow to the mode.",
        MathNet = "SkewedGeneralizedError(Location, Scale, Lambda, P)",
    };

    public override Parameter[] Parameters => SkewedGeneralized.Parameters;

    public override Outcome Describe(Arguments given)
    {
        Value a = Name("a", 1 / given["P"]);
        return SkewedGeneralized.Of(new GammaRadicand(a), power => Call(Maths.LogGammaRatio, a, power), given);
    }
}
