using System.ComponentModel;
using static SamplerGen.CompilerServices.Maths;

namespace SamplerGen.CompilerServices;

/// <summary>
/// The densities and distribution functions that have no closed form, with the same bits on every platform. A distribution
/// function is given by its log-odds, ln(P(X ≤ x)/P(X &gt; x)), from which both tails follow to their own relative accuracy.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Integrals
{
    private const double Infinity = double.PositiveInfinity;
    private const double Ln2 = 0.6931471805599453, LogPi = 1.1447298858494002, LogSqrtTwoPi = 0.9189385332046728;

    /// <summary>The log-odds of a probability that is not near 1, from its logarithm.</summary>
    private static double LogOdds(double log) => log - Log1p(-Exp(Min(0, log)));

    /// <summary>ln(exp(x) + exp(y)).</summary>
    private static double LogSum(double x, double y) => x == y ? x + Ln2 : Max(x, y) + Log1p(Exp(-Abs(x - y)));

    /// <summary>The logarithm of the chance that a standard exponential is below exp(log).</summary>
    private static double LogOfFailing(double log) => log < -40 ? log : Log(-Expm1(-Exp(log)));

    /// <summary>The angle of a point that is not below the axis, in half-turns.</summary>
    private static double HalfTurns(double y, double x) => Atan(y / Abs(x)) / (x < 0 ? -Math.PI : Math.PI) + (x < 0 ? 1 : 0);

    /// <summary>sin πx, given also 1 - x, so that it is accurate beside both its zeros.</summary>
    private static double Sine(double x, double rest) => SinPi(Min(x, rest));

    private static double Sinh(double x)
    {
        double rise = Expm1(Abs(x));
        return (x < 0 ? -0.5 : 0.5) * (rise + 1 / (1 + 1 / rise));
    }

    private static double Asinh(double x)
    {
        double size = Abs(x);
        return (x < 0 ? -1 : 1) * (size > 1e9 ? Log(size) + Ln2 : Log1p(size + size * size / (1 + Hypot(1, size))));
    }
}
