using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>Checks and prepares lists of weights, for the compiler and at run time alike.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Weights
{
    /// <summary>The most weights that a list may have.</summary>
    internal const int MaxCount = 1 << 28;

    /// <summary>Throws unless the weights are finite, none is negative and one is positive.</summary>
    public static void Check(ReadOnlySpan<double> weights, string parameter) => Refuse(Fault(weights), parameter);

    /// <summary>Throws unless the log-weights are below +∞, and one is finite.</summary>
    public static void CheckLogs(ReadOnlySpan<double> logs, string parameter) => Refuse(LogFault(logs), parameter);

    /// <summary>Running totals of valid weights, rescaled if they would overflow or lose precision.</summary>
    public static void Accumulate(ReadOnlySpan<double> weights, Span<double> totals)
    {
        double total = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            totals[i] = total += weights[i];
        }

        if (total is < 1e-200 or > 1e300)
        {
            double greatest = weights[IndexOfGreatest(weights)];
            total = 0;
            for (int i = 0; i < weights.Length; i++)
            {
                totals[i] = total += weights[i] / greatest;
            }
        }
    }

    /// <summary>The first index whose running total exceeds <paramref name="target"/>, which is below the last total.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Find(ReadOnlySpan<double> totals, double target)
    {
        int first = 0;
        for (int count = totals.Length; count > 1; count -= count / 2)
        {
            first += (count / 2) & -(totals[first + count / 2 - 1] <= target ? 1 : 0);
        }

        return first;
    }

    internal static string? Fault(ReadOnlySpan<double> weights) =>
        Fault(weights, 0, "a finite number of at least 0", "every entry is 0, but at least one must be greater than 0");

    internal static string? LogFault(ReadOnlySpan<double> logs) =>
        Fault(logs, double.NegativeInfinity, "finite or -Infinity", "every entry is -Infinity, but at least one must be finite");

    internal static int IndexOfGreatest(ReadOnlySpan<double> values)
    {
        int greatest = 0;
        for (int i = 1; i < values.Length; i++)
        {
            greatest = values[i] > values[greatest] ? i : greatest;
        }

        return greatest;
    }

    /// <summary>The sum in some unit, by Kahan's method, so that the rounding does not grow with the number of weights.</summary>
    internal static double Total(ReadOnlySpan<double> weights, double unit)
    {
        double total = 0, lost = 0;
        foreach (double weight in weights)
        {
            double term = weight / unit - lost, sum = total + term;
            (lost, total) = (sum - total - term, sum);
        }

        return total;
    }

    private static void Refuse(string? fault, string parameter)
    {
        if (fault is not null)
        {
            throw new ArgumentException($"The weights are not valid: {fault}.", parameter);
        }
    }

    private static string? Fault(ReadOnlySpan<double> values, double nothing, string range, string allNothing)
    {
        if (values.Length is 0 or > MaxCount)
        {
            return FormattableString.Invariant($"there are {values.Length} entries, but there must be from 1 to {MaxCount}");
        }

        for (int i = 0; i < values.Length; i++)
        {
            if (!(values[i] >= nothing && values[i] <= double.MaxValue))
            {
                return FormattableString.Invariant($"entry {i} is {values[i]}, but must be {range}");
            }
        }

        foreach (double value in values)
        {
            if (value > nothing)
            {
                return null;
            }
        }

        return allNothing;
    }
}
