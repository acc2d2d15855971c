namespace SamplerGen.Generator.Tables.SinglePrecision;

/// <summary>Interpolation at Chebyshev's nodes, which is within a small factor of the best polynomial.</summary>
internal static class Chebyshev
{
    /// <summary>The coefficients of the powers of x, from the 0th up.</summary>
    public static double[] Fit(Func<double, double> function, double low, double high, int degree)
    {
        double[] nodes = new double[degree + 1], terms = new double[degree + 1];
        for (int i = 0; i <= degree; i++)
        {
            nodes[i] = low + (high - low) * 0.5 * (1 - Maths.CosPi((i + 0.5) / (degree + 1)));
            terms[i] = function(nodes[i]);
        }

        // Björck and Pereyra (1970): Newton's divided differences, and then his form multiplied out.
        for (int order = 1; order <= degree; order++)
        {
            for (int i = degree; i >= order; i--)
            {
                terms[i] = (terms[i] - terms[i - 1]) / (nodes[i] - nodes[i - order]);
            }
        }

        for (int order = degree - 1; order >= 0; order--)
        {
            for (int i = order; i < degree; i++)
            {
                terms[i] -= nodes[order] * terms[i + 1];
            }
        }

        return terms;
    }
}
