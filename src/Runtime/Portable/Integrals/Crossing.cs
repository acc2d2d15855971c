using static SamplerGen.CompilerServices.Maths;

namespace SamplerGen.CompilerServices;

/// <summary>Finds where to start a <see cref="Quadrature"/>.</summary>
internal static class Crossing
{
    private const int MostSteps = 200;

    /// <summary>
    /// Where a rising curve is within a tolerance of 0, or else the nearer of ±reach. It strides out from 0, and then closes in
    /// by the Illinois method (Dowell and Jarratt, 1971), with a halving at every fourth step.
    /// </summary>
    public static double Of<TCurve>(TCurve rising, double tolerance, double reach)
        where TCurve : struct, ICurve
    {
        double old = 0, atOld = rising.At(0), x = old, atX = atOld;
        while (Abs(atX) > tolerance && atX < 0 == atOld < 0)
        {
            if (Abs(x) == reach)
            {
                return x;
            }

            (old, atOld, x) = (x, atX, (atX < 0 ? 1 : -1) * Min(3 * Abs(x) + 1, reach));
            atX = rising.At(x);
        }

        for (int step = 1; step < MostSteps && Abs(atX) > tolerance; step++)
        {
            double share = atX / (atX - atOld), next = x + share * (old - x);
            if (step % 4 == 0 || !(share > 0 && share < 1) || next == x || next == old)
            {
                next = x + 0.5 * (old - x);
            }

            if (next == x || next == old)
            {
                break;
            }

            double atNext = rising.At(next);
            (old, atOld) = atNext < 0 == atX < 0 ? (old, 0.5 * atOld) : (x, atX);
            (x, atX) = (next, atNext);
        }

        return x;
    }
}
