using static SamplerGen.CompilerServices.Maths;

namespace SamplerGen.CompilerServices;

public static partial class Integrals
{
    /// <summary>The log-density of the law whose density is in proportion to φ(x)·Φ(lambda·x + xi).</summary>
    public static double SkewNormalLogDensity(double lambda, double xi, double x) => new SkewNormal(lambda, xi, x).At(0);

    /// <summary>The log-odds of the law whose density is in proportion to φ(x)·Φ(lambda·x + xi).</summary>
    public static double SkewNormalLogOdds(double lambda, double xi, double x)
    {
        // The density is log-concave, so each side of the mean has at least 1/e of the mass.
        var density = new SkewNormal(lambda, xi, x);
        return double.IsNaN(x) || double.IsInfinity(x) ? x
            : x < density.Mean ? LogOdds(Quadrature.LogIntegral(density, -Infinity, 0, 1))
            : -LogOdds(Quadrature.LogIntegral(density, 0, Infinity, 1));
    }

    /// <summary>ln(Φ(z)/φ(z)), which far below 0 is by the asymptotic series of Mills' ratio.</summary>
    private static double LogMillsRatio(double z)
    {
        double r = 1 / (z * z);
        return z > -30
            ? LogNormalCdf(z) + 0.5 * z * z + LogSqrtTwoPi
            : -Log(-z) - r * (1 - r * (2.5 - r * (37.0 / 3 - r * (353.0 / 4 - r * (4081.0 / 5)))));
    }

    /// <summary>The log-density at an offset from a point.</summary>
    private readonly struct SkewNormal : ICurve
    {
        /// <summary>Below this cutoff, the logarithms of the two Φ would cancel.</summary>
        private const double FarCutoff = -8;

        private readonly double lambda, point, slanted, norm, cutoff, logDivisor;

        public SkewNormal(double lambda, double xi, double point)
        {
            (this.lambda, this.point, slanted, norm) = (lambda, point, lambda * point + xi, Hypot(1, lambda));
            cutoff = xi / norm;
            logDivisor = LogSqrtTwoPi + (cutoff < FarCutoff ? LogMillsRatio(cutoff) : LogNormalCdf(cutoff));
        }

        public double Mean => lambda / norm * Exp(-LogMillsRatio(cutoff));

        public double At(double offset)
        {
            double x = point + offset, z = slanted + lambda * offset;
            if (cutoff >= FarCutoff)
            {
                return LogNormalCdf(z) - 0.5 * x * x - logDivisor;
            }

            // Each form joins the squares that cancel.
            double centred = norm * (point + lambda / norm * cutoff + offset);
            return z < 0
                ? LogMillsRatio(z) - 0.5 * centred * centred - logDivisor
                : LogNormalCdf(z) - 0.5 * (point - cutoff + offset) * (point + cutoff + offset) + LogSqrtTwoPi - logDivisor;
        }
    }
}
