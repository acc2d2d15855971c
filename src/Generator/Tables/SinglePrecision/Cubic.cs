namespace SamplerGen.Generator.Tables.SinglePrecision;

/// <summary>A cubic in floats, for an argument from 1 to 2.</summary>
internal readonly record struct Cubic(float C0, float C1, float C2, float C3)
{
    /// <summary>
    /// 2^-100. Coefficients that are 0 or at least this large are multiples of 2^-123, so no step makes a subnormal.
    /// </summary>
    private const double LeastCoefficient = 7.888609052210118E-31;

    /// <summary>No step overflows with coefficients up to this size.</summary>
    private const double GreatestCoefficient = float.MaxValue / 16.0;

    public float[] Row => [C0, C1, C2, C3];

    /// <summary>The cubic that interpolates a function; null if floats cannot hold it.</summary>
    public static Cubic? Through(Func<double, double> function)
    {
        double[] c = Chebyshev.Fit(function, 1, 2, degree: 3);
        if (!Array.TrueForAll(c, each => Math.Abs(each) < GreatestCoefficient))
        {
            return null;
        }

        // The rounding of C0 would add half a float's spacing to that of the result. The other terms take it back, by the
        // cubic that is 0 at 0 and nearest to 1 from 1 to 2. That is 1 - T3(2t - 3)/T3(-3), which leaves a 99th.
        double lost = (c[0] - Round(c[0])) / 99;
        return new Cubic(Round(c[0]), Round(c[1] + 210 * lost), Round(c[2] - 144 * lost), Round(c[3] + 32 * lost));
    }

    /// <summary>What a draw computes, but for the rounding of its last step.</summary>
    public double At(float t) => C0 + (double)(float)(t * (float)(C1 + (float)(t * (float)(C2 + (float)(t * C3)))));

    public double Unrounded(double t) => C0 + t * (C1 + t * (C2 + t * C3));

    private static float Round(double coefficient) => Math.Abs(coefficient) < LeastCoefficient ? 0 : (float)coefficient;
}
