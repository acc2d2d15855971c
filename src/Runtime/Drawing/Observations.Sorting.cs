using System.Buffers;

namespace SamplerGen.CompilerServices;

public static partial class Observations
{
    /// <summary>Copies finite observations in rising order.</summary>
    public static void Sort(ReadOnlySpan<double> observations, Span<double> sorted)
    {
        bool isSorted = true;
        for (int i = 0; i < observations.Length; i++)
        {
            // Adding 0 turns -0 into 0, since sorts differ in where they put it.
            sorted[i] = observations[i] + 0.0;
            isSorted &= i == 0 || sorted[i - 1] <= sorted[i];
        }

        if (!isSorted)
        {
            // .NET Standard sorts only arrays.
            double[] array = ArrayPool<double>.Shared.Rent(sorted.Length);
            sorted.CopyTo(array);
            Array.Sort(array, 0, sorted.Length);
            array.AsSpan(0, sorted.Length).CopyTo(sorted);
            ArrayPool<double>.Shared.Return(array);
        }
    }
}
