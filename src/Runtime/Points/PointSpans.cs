namespace SamplerGen.CompilerServices;

/// <summary>Spans that hold points one after another.</summary>
internal static class PointSpans
{
    /// <summary>How many points a span holds. It throws if that is no whole number.</summary>
    public static int Count(ReadOnlySpan<double> points, int dimension) =>
        points.Length % dimension == 0
            ? points.Length / dimension
            : throw new ArgumentException(
                $"The span's length, {points.Length}, must be a multiple of the dimension, {dimension}.", nameof(points));
}
