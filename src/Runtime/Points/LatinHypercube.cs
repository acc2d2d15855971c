using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>Latin hypercube samples of the unit cube (McKay, Beckman and Conover, 1979).</summary>
public static class LatinHypercube
{
    /// <summary>
    /// The binary digits of a stratum's number and of the place inside it, together. With so few, a value is further from the
    /// stratum's ends than the roundings of a division and of a user's multiplication can move it.
    /// </summary>
    private const int Digits = 50;

    /// <summary>
    /// Writes n points, one after another, so that each coordinate has exactly one of them in each nth of (0, 1). Each call is a
    /// sample of its own. Turn a coordinate into another law with a <c>[Quantile]</c> method.
    /// </summary>
    /// <param name="rng">The source of random bits.</param>
    /// <param name="dimension">The number of coordinates in a point, 1 or more.</param>
    /// <param name="points">Room for the n points. Coordinate j of point i goes to i·dimension + j.</param>
    /// <exception cref="ArgumentException">The dimension is below 1, or the span's length is not a multiple of it.</exception>
    public static void Fill<TSource>(ref TSource rng, int dimension, Span<double> points)
        where TSource : IRandomSource
    {
        int count = PointSpans.Count(
            points, dimension >= 1 ? dimension : throw ExactLimits.OutOfRange(dimension, nameof(dimension), "1 or more"));
        int innerDigits = Digits - Binary.Length((ulong)count);
        double cell = 1.0 / (1L << innerDigits);

        // An inside-out shuffle of each coordinate: the new stratum's value takes a random place, and what was there goes last.
        var bits = new BitReader<TSource>(rng);
        for (int stratum = 0; stratum < count; stratum++)
        {
            for (int axis = 0; axis < dimension; axis++)
            {
                double value = (stratum + ((long)bits.Next(innerDigits) + 0.5) * cell) / count;
                int place = (int)bits.UpTo((ulong)stratum) * dimension + axis;
                points[stratum * dimension + axis] = points[place];
                points[place] = value;
            }
        }

        rng = bits.Close();
    }
}
