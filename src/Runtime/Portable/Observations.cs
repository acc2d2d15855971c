using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>Reads a list of finite observations in rising order, for the compiler and at run time alike.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Observations
{
    /// <summary>How many of them are at most <paramref name="x"/>.</summary>
    public static long CountAtMost(ReadOnlySpan<double> sorted, double x) =>
        x >= sorted[sorted.Length - 1] ? sorted.Length : Weights.Find(sorted, x);

    /// <summary>The point a share of the way along the straight lines that join them, at equal steps from 0 to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Interpolate(ReadOnlySpan<double> sorted, double share)
    {
        int last = sorted.Length - 1;
        double position = Maths.Min(Maths.Max(share, 0.0), 1.0) * last;
        int before = (int)position;
        double low = sorted[before], high = sorted[Math.Min(before + 1, last)];
        return Maths.Min(low + (position - before) * (high - low), high);
    }
}
