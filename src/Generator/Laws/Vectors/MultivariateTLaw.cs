using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Matrices;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class MultivariateTLaw : Law
{
    public override LawPage Page => new(
        "Student's t in several dimensions. Covariance is the scale matrix: above 2 degrees of freedom, the covariance is "
            + "DegreesOfFreedom/(DegreesOfFreedom - 2) times it.",
        "Covariance = new[] { 1.0, 0.6, 0.6, 2.0 }, DegreesOfFreedom = 5",
        "A normal vector over the root of one gamma variate.",
        "Kotz and Nadarajah (2004), Multivariate t Distributions and Their Applications")
    {
        Formula =
        [
            "X = Means + Y/sqrt(2·G(n/2)/n)",
            "Y is MultivariateNormal with means 0 and that Covariance",
            "n = DegreesOfFreedom",
        ],
        Limits = "Below about 0.03 degrees of freedom, more than one draw in 10^9 is beyond the doubles, and is infinite.",
        SciPy = "multivariate_t(Means, Covariance, DegreesOfFreedom)",
    };

    public override Parameter[] Parameters =>
        [CovarianceRoot.MeansParameter, CovarianceRoot.Parameter(Key.Covariance), new(Key.DegreesOfFreedom, Domain.Positive)];

    public override Outcome Describe(Arguments given)
    {
        CovarianceRoot root = CovarianceRoot.Read(given, Key.Covariance);
        Func<Series, Magnitude, Series> place = CovarianceRoot.SpreadAndAddMeans(given, root.Dimension);
        Value shape = Name("shape", 0.5 * Gammas.Capped(given[Key.DegreesOfFreedom]));
        Series Draw()
        {
            Magnitude spread = (Magnitude.OfParameter(shape) / Magnitude.DrawGamma(shape, given)).Root();
            return place(root.DrawNormal(), spread);
        }

        return new RandomVector(root.Dimension, Draw, Interval.Line);
    }
}
