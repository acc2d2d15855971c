using static SamplerGen.CompilerServices.Maths;

namespace SamplerGen.CompilerServices;

public static partial class Integrals
{
    /// <summary>ln ∫ exp(kappa·(cos t - 1)) dt from x to π, for an x from 0 to π.</summary>
    public static double VonMisesLogTail(double kappa, double x)
    {
        const double PiLow = 1.2246467991473532e-16;
        if (!(x >= 0 && x <= Math.PI))
        {
            return double.NaN;
        }

        double root = Sqrt(kappa), height = root * SinPi(x / (2 * Math.PI)), width = 1 / (root + kappa * SinPi(x / Math.PI));
        return Quadrature.LogIntegral(new VonMisesFall(root, x), 0, Math.PI - x + PiLow, width) - 2 * height * height;
    }

    /// <summary>kappa·(cos(start + x) - cos(start)), as a product that does not cancel.</summary>
    private readonly struct VonMisesFall(double root, double start) : ICurve
    {
        public double At(double x) => -2 * (root * SinPi(x / (2 * Math.PI)) * (root * SinPi((start + 0.5 * x) / Math.PI)));
    }
}
