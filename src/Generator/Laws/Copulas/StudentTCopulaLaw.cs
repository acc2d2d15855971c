using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Matrices;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Copulas;

internal sealed class StudentTCopulaLaw : CopulaLaw
{
    /// <summary>Past this the law is the Gaussian copula to the last bit.</summary>
    private const double MostDegrees = 1e30;

    /// <summary>Below this logarithm of its argument, the first term of the incomplete beta series is all of it.</summary>
    private const double LogOfNegligible = -100;

    public override LawPage Page => new(
        "Uniforms in (0, 1) that depend on each other as the components of a multivariate t do, so that extremes come "
            + "together. Covariance is standardised. Correlation is that of every pair of the hidden normals.",
        "Correlation = 0.7, DegreesOfFreedom = 4",
        "Student's distribution function of each component of a normal vector over one chi variate. "
            + "For a constant, even DegreesOfFreedom up to 32 that function is a polynomial, which Fill vectorises.",
        "Demarta and McNeil (2005), The t copula and related copulas")
    {
        Formula =
        [
            "X[i] = F_StudentT(Y[i]/sqrt(2·G(n/2)/n)), with one draw of G for all i",
            "Y is MultivariateNormal with means 0, variances 1 and the given correlations",
            "n = DegreesOfFreedom, which is that of StudentT too",
        ],
    };

    protected override Parameter[] OwnParameters => [.. Correlation.Parameters, new(Key.DegreesOfFreedom, Domain.Positive)];

    protected override Copula Join(Arguments given)
    {
        Correlation hidden = Correlation.Read(given);
        Value shape = Name("shape", 0.5 * Min(given[Key.DegreesOfFreedom], MostDegrees));
        return new Copula(hidden.Dimension, margin =>
        {
            Series z = hidden.DrawNormal();
            Value isTiny = shape < Betas.LeastPlainShape;
            Value mixer = Name("mixer", Choose(
                isTiny, () => Gammas.DrawScaledLog(shape, shape), () => Gammas.Of(shape).Tabulated(given).Draw()));
            return Series.Generate(hidden.Dimension, i =>
            {
                Value half = Name("halfSquare", Max(0.5 * Square(z[i]), Tiny));
                Value tail = Choose(isTiny, () => TailFromLog(shape, mixer, half), () => Tail(shape, mixer, half));
                return margin(i, SymmetricTails.At(z[i], tail));
            });
        });
    }

    /// <summary>The lesser tail of Student's t at z/√(gamma/shape), given z²/2.</summary>
    private static Value Tail(Value shape, Value gamma, Value half)
    {
        Value x = gamma / (gamma + half), y = half / (gamma + half);
        if (!(Equal(Floor(shape), shape) & (shape <= UnrollLimit)).IsTrue)
        {
            return 0.5 * Call(Intrinsics.BetaBelow, shape, 0.5, x, y);
        }

        // It is also Beta(shape, shape) below (1 - √y)/2: a negative binomial sum, with no term to cancel.
        Value w = Name("w", 0.5 * x / (1 + Sqrt(y))), m = shape.Integer;
        Value sum = Fold(m - 1, 1.0, (k, inner) => 1 + (2 * m - 2 - k) / (m - 1 - k) * (1 - w) * inner);
        return Fold(m, sum, (_, product) => w * product);
    }

    /// <summary>The same, for a gamma variate that may underflow, given shape·ln(gamma).</summary>
    private static Value TailFromLog(Value shape, Value scaledLog, Value half)
    {
        Value power = Name("power", scaledLog - shape * Log(half));
        Value logScale = Name("logScale", LogGamma(shape + 0.5) - LogGamma(shape + 1) - LogGamma(0.5));
        return Choose(
            power < LogOfNegligible * shape,
            () => 0.5 * Exp(power + logScale),
            () => Tail(shape, Exp(power / shape), 1.0));
    }
}
