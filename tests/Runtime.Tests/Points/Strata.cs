using MathNet.Numerics.Distributions;

namespace SamplerGen.Runtime.Tests;

/// <summary>Checks of sets of points.</summary>
internal static class Strata
{
    /// <summary>Each coordinate has a point strictly inside each stratum, exactly and by a rounded product.</summary>
    public static void AssertOneInEach(double[] points, int dimension)
    {
        int count = points.Length / dimension;
        bool[] isTaken = new bool[points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            int stratum = (int)(points[i] * count), cell = stratum * dimension + i % dimension;
            double inside = Math.FusedMultiplyAdd(points[i], count, -stratum);
            if (inside is not (> 0 and < 1) || isTaken[cell])
            {
                Assert.Fail($"Value {i}, {points[i]:R}, has no stratum of its own.");
            }

            isTaken[cell] = true;
        }
    }

    /// <summary>Pearson's test of numbered trials. It raises a false alarm with a chance of about 1e-7.</summary>
    public static void AssertEquallyLikely(int outcomes, int trials, Func<int, int> trial)
    {
        int[] counts = new int[outcomes];
        for (int i = 0; i < trials; i++)
        {
            counts[trial(i)]++;
        }

        double mean = (double)trials / outcomes;
        Assert.InRange(ChiSquared.CDF(outcomes - 1, counts.Sum(count => (count - mean) * (count - mean) / mean)), 0, 1 - 1e-7);
    }

    /// <summary>What a second call allocates.</summary>
    public static long BytesAllocatedBy(Action fill)
    {
        fill();
        long before = GC.GetAllocatedBytesForCurrentThread();
        fill();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
