using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Continuous.Skewed;

internal sealed class LogSkewNormalLaw : Law
{
    public override LawPage Page => new(
        "A positive value whose logarithm is ExtendedSkewNormal, with Xi equal to Lambda, location Mu and scale Sigma.",
        "Lambda = 1.5, Sigma = 0.5",
        "A ziggurat under the density for constant parameters with Sigma up to 2. Otherwise the exponential of an "
            + "ExtendedSkewNormal.",
        "Gómez-Déniz and Calderín-Ojeda (2020), On the usefulness of the logarithmic skew normal distribution for describing "
            + "claims size data")
    {
        Formula =
        [
            "f(x) = φ(z)·Φ(Lambda·z + Lambda)/(x·Sigma·Φ(Lambda/sqrt(1 + Lambda²))), for x > 0",
            "z = (ln(x) - Mu)/Sigma",
        ],
        Limits = "Values overflow to infinity where Mu + Sigma·X exceeds 709, and underflow to 0 where it is below -745. Its "
            + "distribution function is found by quadrature, to a relative 1e-9.",
    };

    public override Parameter[] Parameters => [new(Key.Lambda, Domain.Real), .. LogLaws.Parameters];

    public override Outcome Describe(Arguments given) =>
        LogLaws.Of(SkewNormals.Of(given[Key.Lambda], given[Key.Lambda], given), given);

    public override Measure Complete(Arguments given, Measure known)
    {
        Measure log = SkewNormals.Functions(given[Key.Lambda], given[Key.Lambda]).Affine(given[Key.Mu], given[Key.Sigma]);
        Measure law = log.Through(Monotone.Exponential, known.Support);
        return known.WithFunctionsOf(law with { LogDensity = Integrated.DownToZero(Infinity, law.LogDensity!) });
    }
}
