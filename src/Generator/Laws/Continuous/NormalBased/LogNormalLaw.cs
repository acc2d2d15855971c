using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Natural;

namespace SamplerGen.Generator.Laws.Continuous.NormalBased;

internal sealed class LogNormalLaw : Law
{
    public override LawPage Page => new(
        "A positive value whose logarithm is normal, with mean Mu and standard deviation Sigma.",
        "Mu = 0, Sigma = 0.5",
        "A ziggurat under the density for constant parameters with Sigma up to 2. Otherwise the exponential of a normal.",
        "Aitchison and Brown (1957), The Lognormal Distribution")
    {
        Formula = ["f(x) = exp(-(ln(x) - Mu)²/(2·Sigma²))/(x·Sigma·sqrt(2·π)), for x > 0"],
        Limits = "Values overflow to infinity where Mu + Sigma·Z exceeds 709, and underflow to 0 where it is below -745. Where "
            + "Sigma is below about |Mu|/250, the error of the density and of the far tails may pass 1e-12.",
        SciPy = "lognorm(Sigma, scale=exp(Mu))",
        MathNet = "LogNormal(Mu, Sigma)",
    };

    public override Parameter[] Parameters => [.. LogLaws.Parameters, .. NaturalParameters];

    public override NaturalPair[] NaturalPairs => [ByMoments.LogNormal, ByDeciles.LogNormal];

    public override Outcome Describe(Arguments given) => LogLaws.Of(Standard.Normal, given);
}
