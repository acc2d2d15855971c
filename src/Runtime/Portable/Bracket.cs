using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Where a search for a quantile looks next. A result that is not strictly between the ends means that nothing is.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Bracket
{
    /// <summary>The double with as many others on each side, so that 64 splits exhaust any range, even an infinite one.</summary>
    public static double Split(double low, double high)
    {
        long first = Rank(low), last = Rank(high), middle = (first & last) + ((first ^ last) >> 1);
        return middle < 0 ? -BitConverter.Int64BitsToDouble(-middle) : BitConverter.Int64BitsToDouble(middle);
    }

    /// <summary>A whole number between two others. It strides out from a whole origin, so near ones are found soonest.</summary>
    public static double SplitWhole(double low, double high, double origin)
    {
        double guess = origin <= low ? origin + Stride(low - origin, high - origin)
            : origin >= high ? origin - Stride(origin - high, origin - low)
            : origin;
        return guess > low && guess < high ? guess : Maths.Max(Maths.Floor(Split(low, high)), low + 1);
    }

    /// <summary>The first index whose entry reaches <paramref name="level"/>, in a rising list whose last entry does.</summary>
    public static long FirstAtLeast(ReadOnlySpan<double> entries, double level) => Weights.Find(entries, Maths.NextDown(level));

    private static double Stride(double near, double far) => Maths.Floor(
        far > 4 * near + 4 ? Maths.Min(2 * near * near + 2, Maths.Sqrt(near + 1) * Maths.Sqrt(far)) : 0.5 * near + 0.5 * far);

    private static long Rank(double x) =>
        x < 0 ? -BitConverter.DoubleToInt64Bits(-x) : BitConverter.DoubleToInt64Bits(Math.Abs(x));
}
