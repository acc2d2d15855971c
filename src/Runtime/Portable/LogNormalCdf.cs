namespace SamplerGen.CompilerServices;

public static partial class Maths
{
    /// <summary>The logarithm of <see cref="NormalCdf(double)"/>, accurate where that underflows or rounds to 1.</summary>
    public static double LogNormalCdf(double z)
    {
        if (z > -37)
        {
            return z > 0 ? Log1p(-NormalCdf(-z)) : Log(NormalCdf(z));
        }

        // The asymptotic series of Mills' ratio (Abramowitz and Stegun, 1964, 26.2.12).
        double r = 1 / (z * z);
        double series = 1 - r * (1 - 3 * r * (1 - 5 * r * (1 - 7 * r * (1 - 9 * r))));
        return -0.5 * z * z - (Log(-z / series) + LogSqrtTwoPi);
    }
}
