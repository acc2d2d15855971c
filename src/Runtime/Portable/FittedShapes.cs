using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>The shapes that give a law a spread, where no formula does. Each is NaN unless the spread is positive.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FittedShapes
{
    /// <summary>The 90th percentile of the standard normal law.</summary>
    internal const double DecileScore = 1.2815515655446004;

    /// <summary>The secants gain digits faster than this many steps need.</summary>
    private const int MostSteps = 24;

    /// <summary>A step that follows a relative miss this small leaves only rounding.</summary>
    private const double LastMiss = 1e-11;

    private static readonly Func<double, double> Gamma = GammaSpread, Weibull = WeibullSpread;

    /// <summary>The shape of the gamma law whose 90th and 10th percentiles have a ratio with this logarithm.</summary>
    public static double GammaShape(double logRatio)
    {
        // Close percentiles cancel, so two terms of Cornish and Fisher's series in 1/sqrt(shape) stand in for them.
        const double Close = 1e-3;
        double first = logRatio / (2 * DecileScore);
        double width = logRatio > 0 && logRatio < Close
            ? first / (1 + (DecileScore * DecileScore + 5) / 36 * first * first)
            : Solve(Gamma, logRatio, first / Math.Sqrt(Math.Sqrt(1 + first * first)));
        return 1 / (width * width);
    }

    /// <summary>The shape of the Weibull law for which this is sqrt(ln(1 + variance/mean²)).</summary>
    public static double WeibullShape(double logSpread) =>
        1 / Solve(Weibull, logSpread, logSpread * Math.Sqrt(0.6 + 0.5 * logSpread * logSpread));

    /// <summary>The logarithm of the ratio of the deciles, for the shape 1/width².</summary>
    private static double GammaSpread(double width)
    {
        // Below this shape the lower decile is under 1e-50, and may underflow. Its tail is a plain power there.
        const double Slight = 0.02;
        double shape = 1 / (width * width), upper = Maths.GammaQuantile(shape, 0.9, 0.1);
        return shape < Slight
            ? Maths.Log(upper) - (Maths.Log(0.1) + Maths.LogGammaRatio(1, shape)) / shape
            : Maths.Log(upper / Maths.GammaQuantile(shape, 0.1, 0.9));
    }

    /// <summary>sqrt(ln Γ(1 + 2t) - 2 ln Γ(1 + t)), for the shape 1/t.</summary>
    private static double WeibullSpread(double t)
    {
        const double Cancels = 0.01;
        if (t > Cancels)
        {
            return Math.Sqrt(Maths.LogGammaRatio(1 + t, t) - Maths.LogGammaRatio(1, t));
        }

        // Taylor's series, whose term in (-t)^n has the factor ζ(n)·(2^n - 2)/n.
        double sum = 102.30164557806301 - t * 186.09191908036622;
        sum = 56.78047559347799 - t * sum;
        sum = 31.879456059284733 - t * sum;
        sum = 18.150286992874612 - t * sum;
        sum = 10.512544973839308 - t * sum;
        sum = 6.22156653086022 - t * sum;
        sum = 3.7881313179889835 - t * sum;
        sum = 2.4041138063191885 - t * sum;
        return t * Math.Sqrt(1.6449340668482264 - t * sum);
    }

    /// <summary>The secant method on logarithms, for a function that grows as a power between 1/2 and 2.</summary>
    internal static double Solve(Func<double, double> function, double target, double x)
    {
        if (!(target > 0 && target <= double.MaxValue))
        {
            return double.NaN;
        }

        double miss = Maths.Log(function(x) / target), power = 1;
        for (int i = 0; i < MostSteps; i++)
        {
            double step = -miss / power;
            x += x * Maths.Expm1(step);
            if (!(Math.Abs(miss) > LastMiss))
            {
                break;
            }

            double next = Maths.Log(function(x) / target);
            (power, miss) = (Math.Min(Math.Max((next - miss) / step, 0.4), 2.5), next);
        }

        return x;
    }
}
