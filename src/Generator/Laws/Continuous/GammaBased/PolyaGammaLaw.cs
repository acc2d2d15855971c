using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.GammaBased;

internal sealed class PolyaGammaLaw : Law
{
    /// <summary>Beyond this half of Tilt the law is inverse Gaussian, so more only changes its scale and Shape.</summary>
    private const double GreatestTilt = 1e8;

    /// <summary>Beyond this Shape the law is one double, so a greater one only changes its scale.</summary>
    private const double GreatestShape = 1e40;

    public override LawPage Page => new(
        "The law PG(Shape, Tilt), which makes Gibbs sampling of logistic and negative binomial regressions conjugate. Its mean "
            + "is Shape·tanh(Tilt/2)/(2·Tilt), or Shape/4 at a Tilt of 0.",
        "Shape = 1, Tilt = 1.5",
        "An inverse Gaussian variate plus a Poisson number of jumps, while that number's mean, about "
            + "Shape/sqrt(1 + Tilt²/π²), is below 32. From there up, rejection from a logistic hat under the law's own density. "
            + "Neither cuts the series short.",
        "Polson, Scott and Windle (2013), Bayesian inference for logistic models using Pólya–Gamma latent variables")
    {
        Formula = ["X = Σ[k ≥ 1] G(Shape)/(2·π²·(k - 1/2)² + Tilt²/2)"],
        Limits = "The time of a draw is bounded, whatever Shape is. Below a Shape of about 1e-150, values underflow to 0. The "
            + "functions are integrals, with a relative error of 1e-9 up to a Shape·(1 + |Tilt|) of 1e10.",
    };

    public override Parameter[] Parameters => [new(Key.Shape, Domain.Positive, 1.0), new(Key.Tilt, Domain.Real, 0.0)];

    public override Outcome Describe(Arguments given)
    {
        Value shape = given[Key.Shape], z = 0.5 * Abs(given[Key.Tilt]);
        Value shrink = Name("shrink", GreatestTilt / Max(z, GreatestTilt));
        var jacobi = new Jacobis(Name("b", Min(shape / shrink, GreatestShape)), Name("z", Min(z, GreatestTilt)));

        // The two factors are applied in turn, because their product may underflow where a value does not.
        return jacobi.Law.Affine(0.0, 0.25 * Max(shape / GreatestShape, shrink)).Affine(0.0, shrink);
    }
}
