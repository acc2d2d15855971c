using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>A log-density or log-mass that the compiler printed.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDensity
{
    /// <summary>Its value at an offset from the mode, less its value at the mode.</summary>
    double LogDensity(double offset);
}

/// <summary>Inverts discrete laws by adding up their masses. Each search ends even when rounding leaves mass over.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Search
{
    /// <summary>A mass this far below the first is beyond the reach of a uniform double.</summary>
    internal const double Negligible = 1e-18;

    /// <summary>The quantile of a law on first, first + 1, … whose mass at k is its mass at k - 1 times a/k - b.</summary>
    public static double Count(double u, double first, double firstMass, double a, double b)
    {
        double k = first;
        for (double mass = firstMass; u > mass;)
        {
            u -= mass;

            // In this form the factor is exactly 0 just past a binomial's last value.
            mass *= (a - b * (k + 1)) / (k + 1);
            if (!(mass > Negligible))
            {
                break;
            }

            k++;
        }

        return k;
    }

    /// <summary>A binomial mass a few places from another, as a share of that one; 0 outside the support.</summary>
    public static double BinomialRatio(double successes, double failures, double odds, double offset)
    {
        // A step down is a step up with the outcomes swapped.
        bool isUp = offset >= 0;
        double gained = Maths.Select(isUp, successes, failures), lost = Maths.Select(isUp, failures, successes);
        double gain = Maths.Select(isUp, odds, 1), loss = Maths.Select(isUp, 1, odds), numerator = 1, denominator = 1;
        for (double step = 0; step < Math.Abs(offset); step++)
        {
            numerator *= (lost - step) * gain;
            denominator *= (gained + step + 1) * loss;
        }

        return numerator / denominator;
    }

    /// <summary>Finds the offset from the mode of a value that an alias table leaves out.</summary>
    /// <param name="law">The law's masses.</param>
    /// <param name="mass">Uniform on (-mass below the table, mass above it).</param>
    /// <param name="below">The first offset below the table.</param>
    /// <param name="above">The first offset above it.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long Tail<TLaw>(TLaw law, double mass, long below, long above)
        where TLaw : struct, IDensity
    {
        (long offset, long step) = mass < 0 ? (below, -1) : (above, 1);
        double term = Maths.Exp(law.LogDensity(offset)), least = Negligible * term;
        for (mass = Math.Abs(mass); mass > term; offset += step)
        {
            mass -= term;
            term = Maths.Exp(law.LogDensity(offset + step));
            if (!(term > least))
            {
                break;
            }
        }

        return offset;
    }
}
