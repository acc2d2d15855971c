using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>The error function and its kin, and the elementary functions, with the same bits on every platform.</summary>
public sealed class SpecialFunctions : ElementaryFunctions
{
    private SpecialFunctions()
    {
    }

    /// <summary>The error function, 2/√π times the integral of exp(-t²) from 0 to <paramref name="x"/>.</summary>
    /// <param name="x">Any number.</param>
    /// <returns>A value from -1 to 1, or NaN for NaN.</returns>
    public static double Erf(double x) => Maths.Erf(x);

    /// <summary>The complementary error function 1 - erf x, which keeps its relative accuracy where it is small.</summary>
    /// <param name="x">Any number.</param>
    /// <returns>A value from 0 to 2, or NaN for NaN.</returns>
    public static double Erfc(double x) => Maths.Erfc(x);

    /// <summary>The value below which a standard normal variate falls with probability <paramref name="p"/>.</summary>
    /// <param name="p">A probability. For a tiny upper tail q, negate the quantile of q: 1 - q would round.</param>
    /// <returns>Negative infinity at 0, positive infinity at 1, and NaN outside that range.</returns>
    public static double NormalQuantile(double p) => Maths.NormalQuantile(p);
}
