using static SamplerGen.CompilerServices.Maths;

namespace SamplerGen.CompilerServices;

// With x = sinh u, the density of u is alpha·K(1, z)·exp(z)·exp(-gamma·(cosh(u - centre) - 1))/π, where z is alpha·cosh u,
// gamma² is alpha² - beta², and sinh(centre) is beta/gamma. Nothing in that cancels.
public static partial class Integrals
{
    /// <summary>The log-density of the normal inverse Gaussian law of scale 1.</summary>
    public static double NormalInverseGaussianLogDensity(double alpha, double beta, double x) =>
        new NormalInverseGaussian(alpha, beta, x).At(0) - Log(Hypot(1, x));

    /// <summary>The log-odds of the normal inverse Gaussian law of scale 1.</summary>
    public static double NormalInverseGaussianLogOdds(double alpha, double beta, double x)
    {
        var density = new NormalInverseGaussian(alpha, beta, x);
        double width = 1 / Sqrt(1 + density.Gamma), nearMedian = beta / (1 + density.Gamma);
        return double.IsNaN(x) || double.IsInfinity(x) ? x
            : x < nearMedian ? LogOdds(Quadrature.LogIntegral(density, -Infinity, 0, width))
            : -LogOdds(Quadrature.LogIntegral(density, 0, Infinity, width));
    }

    /// <summary>ln(K(1, z)·exp(z)), from ln z.</summary>
    private static double LogScaledBesselK1(double logZ)
    {
        if (!(Abs(logZ) < 40))
        {
            return logZ < 0 ? -logZ : 0.5 * (LogPi - Ln2 - logZ);
        }

        double z = Exp(logZ), sum = 0;
        if (z < 2)
        {
            // Abramowitz and Stegun (1964), 9.6.11.
            const double Euler = 0.5772156649015329;
            double term = 0.5 * z * z, factor = logZ - Ln2 + Euler - 0.5;
            for (int k = 1; term > 1e-18; k++)
            {
                double inverse = 1.0 / (k * (k + 1));
                sum += term * factor;
                term *= 0.25 * z * z * inverse;
                factor -= (k + 0.5) * inverse;
            }

            return Log1p(sum) + z - logZ;
        }

        // The trapezoid rule for ∫ exp(-s²)·(z + s²)/√(2z + s²) ds/z over the line. The weights are exp(-s²).
        const double Step = 1.0 / 3, FirstWeight = 0.8948393168143698;
        double weight = 1, fall = FirstWeight;
        for (int k = 1; k <= 18; k++)
        {
            double square = k * k * (Step * Step);
            weight *= fall;
            fall *= FirstWeight * FirstWeight;
            sum += weight * (z + square) / Sqrt(2 * z + square);
        }

        return Log(Step * (Sqrt(0.5 * z) + 2 * sum) / z);
    }

    /// <summary>The log-density of u, at an offset from a point.</summary>
    private readonly struct NormalInverseGaussian : ICurve
    {
        private readonly double logAlpha, root, point, fromCentre;

        public NormalInverseGaussian(double alpha, double beta, double x)
        {
            Gamma = alpha * Sqrt((alpha - Abs(beta)) / alpha * (1 + Abs(beta) / alpha));
            (logAlpha, root, point) = (Log(alpha), Sqrt(Gamma), Asinh(x));
            fromCentre = point - Asinh(beta / Gamma);
        }

        public double Gamma { get; }

        public double At(double offset)
        {
            double size = Abs(point + offset), height = root * Sinh(0.5 * (fromCentre + offset));
            return logAlpha - LogPi + LogScaledBesselK1(logAlpha + size + Log(0.5 + 0.5 * Exp(-2 * size))) - 2 * height * height;
        }
    }
}
