using static SamplerGen.CompilerServices.Maths;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Adaptive quadrature in logarithms, outwards from near the integrand's peak. The rule is Kronrod's extension of Lobatto's
/// (Gander and Gautschi, 2000), here with 21 points. It has nodes at a panel's ends, so that no cliff can hide between panels.
/// </summary>
internal static class Quadrature
{
    /// <summary>The logarithm of the factor by which a negligible remainder falls short of the total.</summary>
    public const double UsualDepth = 32;

    /// <summary>The error allowed in Lobatto's rule. Kronrod's, which gives the result, is far better.</summary>
    private const double Tolerance = 1e-11;

    /// <summary>The relative rounding error of an integrand's logarithm, which no halving can cure.</summary>
    private const double Noise = 1e-13;

    /// <summary>The most panels on each side of 0, and the most halvings of one. They bound the work.</summary>
    private const int MostPanels = 600, MostHalvings = 60;

    private const int Half = 10;

    // From the middle of (-1, 1) outwards. Lobatto's rule uses every other node. Each rule's weights add up to 1.
    private static readonly double[] Nodes =
    [
        0, 0.1504522460704303, 0.2957581355869394, 0.4344194359209035, 0.565235326996205, 0.6835121954283676,
        0.7844834736631444, 0.8677655346306572, 0.9340014304080592, 0.9796643704761729, 1,
    ];

    private static readonly double[] KronrodWeights =
    [
        0.0757531905979733, 0.07422745885034528, 0.07099265939586226, 0.06761456073991752, 0.06276980120714601,
        0.055059115319487206, 0.04591434879648834, 0.037489335341901894, 0.028404533432305083, 0.016843661771486707,
        0.0028079298460730634,
    ];

    private static readonly double[] LobattoWeights =
    [
        0.15010879772784536, 0, 0.14343956238950403, 0, 0.12402405213201416, 0, 0.0935849408901526, 0, 0.05480613663349743, 0,
        0.00909090909090909,
    ];

    /// <summary>ln ∫ exp(log(x)) dx, for an integrand that does not rise again once it has become negligible.</summary>
    /// <param name="log">The integrand's logarithm.</param>
    /// <param name="low">The lower limit, which is at most 0 and may be infinite.</param>
    /// <param name="high">The upper limit, which is at least 0 and may be infinite.</param>
    /// <param name="width">About how far from 0 the integrand changes by a factor of e. A bad guess only costs time.</param>
    /// <param name="depth">See <see cref="UsualDepth"/>. A greater one crosses a deeper valley.</param>
    public static double LogIntegral<TLog>(TLog log, double low, double high, double width, double depth = UsualDepth)
        where TLog : struct, ICurve
    {
        double atZero = log.At(0);
        if (Abs(atZero) * Noise > 1 && !double.IsInfinity(atZero))
        {
            // Rounding hides the integrand's shape, and its width is lost in the result.
            return atZero;
        }

        var sum = new Sum<TLog>(log);
        sum.March(atZero, low, 3 * width, depth);
        sum.March(atZero, high, 3 * width, depth);
        return sum.Log;
    }

    /// <summary>The integral so far, as a multiple of the greatest value seen.</summary>
    private struct Sum<TLog>(TLog log)
        where TLog : struct, ICurve
    {
        private double logUnit = double.MinValue, total;
        private int panelsLeft;

        public readonly double Log => logUnit + Maths.Log(total);

        /// <summary>Adds ever wider panels from 0 towards a limit, until the rest is negligible.</summary>
        public void March(double atZero, double limit, double step, double depth)
        {
            const double SteepFall = 16, Flat = 0.1;
            if (limit == 0)
            {
                return;
            }

            double sign = limit < 0 ? -1 : 1, reach = Min(Abs(limit), double.MaxValue);
            double near = 0, atNear = atZero, far = Min(step, reach), atFar = log.At(sign * far);
            while (atFar < atZero - SteepFall && far > 1e-300)
            {
                far *= 0.25;
                atFar = log.At(sign * far);
            }

            for (panelsLeft = MostPanels; panelsLeft > 0;)
            {
                Add(sign * near, atNear, sign * far, atFar, MostHalvings);
                if (far == reach || !(atFar > atNear || atFar + Maths.Log(far) > Log - depth))
                {
                    return;
                }

                double growth = Abs(atFar - atNear) < Flat ? 8 : 2.5;
                (near, atNear, far) = (far, atFar, Min(growth * far, reach));
                atFar = log.At(sign * far);
            }
        }

        private void Add(double start, double atStart, double end, double atEnd, int halvingsLeft)
        {
            double radius = 0.5 * (end - start), middle = start + radius;
            Span<double> logs = stackalloc double[2 * Half + 1];
            (logs[0], logs[2 * Half]) = (atStart, atEnd);
            double greatest = Max(atStart, atEnd);
            for (int i = 1 - Half; i < Half; i++)
            {
                logs[Half + i] = log.At(middle + radius * (i < 0 ? -Nodes[-i] : Nodes[i]));
                greatest = Max(logs[Half + i], greatest);
            }

            if (greatest > logUnit)
            {
                total *= Exp(logUnit - greatest);
                logUnit = greatest;
            }

            double kronrod = 0, lobatto = 0, length = Abs(end - start);
            for (int i = -Half; i <= Half; i++)
            {
                double value = Exp(logs[Half + i] - logUnit);
                kronrod += KronrodWeights[Math.Abs(i)] * value;
                lobatto += LobattoWeights[Math.Abs(i)] * value;
            }

            double allowed = (Tolerance + Noise * Abs(logUnit)) * (total + length * kronrod);
            if (--panelsLeft > 0 && halvingsLeft > 0 && length * Abs(kronrod - lobatto) > allowed)
            {
                // The higher half comes first, so that the other is judged against a greater total.
                (start, atStart, end, atEnd) = atStart < atEnd ? (end, atEnd, start, atStart) : (start, atStart, end, atEnd);
                Add(start, atStart, middle, logs[Half], halvingsLeft - 1);
                Add(middle, logs[Half], end, atEnd, halvingsLeft - 1);
            }
            else
            {
                total += length * kronrod;
            }
        }
    }
}
