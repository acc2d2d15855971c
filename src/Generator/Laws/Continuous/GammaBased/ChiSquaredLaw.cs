using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.GammaBased;

internal sealed class ChiSquaredLaw : Law
{
    public override LawPage Page => new(
        "The sum of DegreesOfFreedom squared normals, which is twice a gamma variate of half that shape.",
        "DegreesOfFreedom = 5",
        "A squared normal or an exponential for 1 or 2 degrees of freedom, and a ziggurat for most other constants. Otherwise "
            + "as Gamma.",
        "Johnson, Kotz and Balakrishnan (1994), Continuous Univariate Distributions")
    {
        Formula =
        [
            "f(x) = x^(n/2 - 1)·exp(-x/2)/(2^(n/2)·Γ(n/2)), for x > 0",
            "n = DegreesOfFreedom",
        ],
        Limits = "Below 0.056 degrees of freedom, more than one value in 10^9 underflows to 0.",
        SciPy = "chi2(DegreesOfFreedom, Location, Scale)",
        MathNet = "ChiSquared(DegreesOfFreedom)",
    };

    public override Parameter[] Parameters => [new(Key.DegreesOfFreedom, Domain.Positive), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) =>
        Gammas.Quickest(Name("shape", 0.5 * given[Key.DegreesOfFreedom]), given).Affine(0.0, 2.0).Located(given);
}
