using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SamplerGen.Generator.Tests.Harness;

/// <summary>Counts draws with vectors. Plain loops would cost more than the draws do.</summary>
internal static class Counting
{
    private static int Width => Vector<double>.Count;

    /// <summary>How many values are in a closed range. NaN is in none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Within(ReadOnlySpan<double> values, double least, double greatest)
    {
        Vector<long> sums = default;
        foreach (Vector<double> row in MemoryMarshal.Cast<double, Vector<double>>(values))
        {
            sums -= Vector.GreaterThanOrEqual(row, new(least)) & Vector.LessThanOrEqual(row, new(greatest));
        }

        long count = Vector.Sum(sums);
        foreach (double value in values[^(values.Length % Width)..])
        {
            count += value >= least && value <= greatest ? 1 : 0;
        }

        return count;
    }

    /// <summary>Adds to each count the draws whose components are all at or below that cut's. Draws lie end to end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddAtMost(double[] values, double[][] cuts, long[] counts)
    {
        if (cuts.Length == 0)
        {
            return;
        }

        // Each component gets a column of whole vectors. NaN pads it, and is below no cut.
        int dimension = cuts[0].Length, draws = values.Length / dimension, rows = (draws + Width - 1) / Width;
        Vector<double>[] columns = ArrayPool<Vector<double>>.Shared.Rent(rows * dimension);
        for (int j = 0; j < dimension; j++)
        {
            Span<double> column = MemoryMarshal.Cast<Vector<double>, double>(columns.AsSpan(j * rows, rows));
            column[draws..].Fill(double.NaN);
            for (int i = 0; i < draws; i++)
            {
                column[i] = values[i * dimension + j];
            }
        }

        for (int cut = 0; cut < cuts.Length; cut++)
        {
            counts[cut] += dimension == 1 ? AtMost(columns.AsSpan(0, rows), cuts[cut][0]) : AtMost(columns, rows, cuts[cut]);
        }

        ArrayPool<Vector<double>>.Shared.Return(columns);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long AtMost(ReadOnlySpan<Vector<double>> column, double bound)
    {
        var bounds = new Vector<double>(bound);
        Vector<long> sums = default;
        foreach (Vector<double> row in column)
        {
            sums -= Vector.LessThanOrEqual(row, bounds);
        }

        return Vector.Sum(sums);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long AtMost(Vector<double>[] columns, int rows, double[] bounds)
    {
        Vector<long> sums = default;
        for (int row = 0; row < rows; row++)
        {
            Vector<long> isInside = Vector<long>.AllBitsSet;
            for (int j = 0; j < bounds.Length; j++)
            {
                isInside &= Vector.LessThanOrEqual(columns[j * rows + row], new(bounds[j]));
            }

            sums -= isInside;
        }

        return Vector.Sum(sums);
    }
}
