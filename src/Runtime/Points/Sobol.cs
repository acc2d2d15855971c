#if NET
using System.Runtime.Intrinsics;
#endif
using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>A scrambled Sobol sequence: points that cover the unit cube more evenly than random ones do.</summary>
/// <remarks>
/// Each point is uniform, so an average over the points is unbiased. Turn a coordinate into another law with a
/// <c>[Quantile]</c> method, never by feeding it to a sampler as its source. The points are most even when their number is a
/// power of two. One object is for one thread at a time.
/// </remarks>
public sealed class Sobol
{
    /// <summary>The binary digits of a coordinate that <see cref="RandomWords.ToUniform(long)"/> reads.</summary>
    private const int Digits = 52;

    /// <summary>"Sobol" in ASCII. It keeps the scramble apart from what the same seed gives a user's own generator.</summary>
    private const ulong Stream = 0x536F626F6C;

    /// <summary>Row k holds direction number k of every dimension. A last row of zeros serves the step past the end.</summary>
    private readonly ulong[] directions;
    private readonly ulong[] next;
    private readonly long length;
    private long index;

    /// <summary>Starts the sequence that <paramref name="seed"/> names. Different seeds give independent scrambles.</summary>
    /// <param name="dimension">The number of coordinates in a point, from 1 to 1,111.</param>
    /// <param name="seed">Any number.</param>
    /// <exception cref="ArgumentOutOfRangeException">The dimension is outside its range.</exception>
    public Sobol(int dimension, ulong seed)
        : this(dimension, seed, Digits)
    {
    }

    /// <summary>The first 2^<paramref name="log2Length"/> points of the sequence.</summary>
    internal Sobol(int dimension, ulong seed, int log2Length)
    {
        next = new ulong[ExactLimits.Count(dimension, 1, SobolDirections.Dimensions, nameof(dimension))];
        directions = new ulong[(log2Length + 1) * dimension];
        length = 1L << log2Length;

        // Matoušek's (1998) scramble: a random lower triangular matrix with ones on its diagonal, then a digital shift.
        var rng = new Rng(seed, Stream);
        SobolDirections table = default;
        Span<ulong> plain = stackalloc ulong[Digits], columns = stackalloc ulong[Digits];
        for (int axis = 0; axis < dimension; axis++)
        {
            table.Next(plain);
            next[axis] = rng.NextUInt64();
            for (int k = 0; k < Digits; k++)
            {
                columns[k] = (rng.NextUInt64() | (1UL << 63)) >> k;
            }

            for (int k = 0; k < log2Length; k++)
            {
                directions[k * dimension + axis] = Product(columns, plain[k]);
            }
        }
    }

    /// <summary>Writes the next points, one after another. Every coordinate is strictly between 0 and 1.</summary>
    /// <param name="points">Room for a whole number of points. Coordinate j of point i goes to i·dimension + j.</param>
    /// <exception cref="ArgumentException">The span's length is not a multiple of the dimension.</exception>
    /// <exception cref="InvalidOperationException">Too few of the sequence's 2^52 points are left.</exception>
    public void Fill(Span<double> points)
    {
        ulong[] point = next;
        int count = PointSpans.Count(points, point.Length);
        if (count > length - index)
        {
            throw new InvalidOperationException(
                $"{count} points were asked for, but only {length - index} of this Sobol sequence's {length} are left.");
        }

        for (int i = 0; i < count; i++)
        {
            // In the order of the Gray code, one direction number leads to the next point (Antonov and Saleev, 1979).
            long place = index + i;
            int changedBit = Binary.Length((ulong)(place ^ (place + 1))) - 1;
            Step(point, directions.AsSpan(changedBit * point.Length, point.Length), points.Slice(i * point.Length, point.Length));
        }

        index += count;
    }

    /// <summary>Writes a point as numbers, and moves it along a direction. All three have the same length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Step(Span<ulong> point, ReadOnlySpan<ulong> direction, Span<double> output)
    {
        int axis = 0;
#if NET
        for (; Vector256.IsHardwareAccelerated && axis <= point.Length - Vector256<ulong>.Count; axis += Vector256<ulong>.Count)
        {
            Vector256<ulong> digits = Vector256.Create<ulong>(point[axis..]);
            RandomWords.ToUniform(digits.AsInt64()).CopyTo(output[axis..]);
            (digits ^ Vector256.Create(direction[axis..])).CopyTo(point[axis..]);
        }
#endif
        for (; axis < point.Length; axis++)
        {
            ulong digits = point[axis];
            output[axis] = RandomWords.ToUniform((long)digits);
            point[axis] = digits ^ direction[axis];
        }
    }

    /// <summary>A matrix times the digits of a fraction, modulo 2.</summary>
    private static ulong Product(ReadOnlySpan<ulong> columns, ulong fraction)
    {
        ulong sum = 0;
        for (int k = 0; fraction != 0; k++, fraction <<= 1)
        {
            sum ^= (fraction >> 63) * columns[k];
        }

        return sum;
    }
}
