using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Matrices;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class MultivariateTLaw : Law
{
    /// <summary>It brings any point beyond 1e100 to where its square is an ordinary number.</summary>
    private const double FarUnit = 1e-200;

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
        Limits = "Below about 0.03 degrees of freedom, more than one draw in 10^9 is beyond the doubles, and is infinite. "
            + "A singular Covariance has no density.",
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

        Value LogDensity(Series x)
        {
            Value nu = given[Key.DegreesOfFreedom], half = 0.5 * root.Dimension;
            Value logScale = Call(Intrinsics.LogGammaRatio, 0.5 * nu, half) - half * (Log(nu) + Log(Pi))
                - root.LogDeterminant(given, Key.Covariance);

            // A far point is drawn in, because its density still has a logarithm where its squared distance overflows.
            Series centred = root.Centred(x, given);
            Value isFar = Name("isFar", Sum(root.Dimension, i => Abs(centred[i])) > Vast);
            Value square = root.SquaredDistance(Series.Generate(root.Dimension, i => Select(isFar, FarUnit, 1.0) * centred[i]));
            Value log = Choose(
                isFar | (square / nu > NearOverflow),
                () => Standard.Softplus(Log(square) - Log(nu) - Select(isFar, 2 * Log(FarUnit), 0.0)),
                () => Log1p(square / nu));
            return logScale - (0.5 * nu + half) * log;
        }

        return new RandomVector(root.Dimension, Draw, Interval.Line) { LogDensity = LogDensity };
    }
}
