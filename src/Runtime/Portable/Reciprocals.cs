namespace SamplerGen.CompilerServices;

/// <summary>1/k for small k, since a load is much quicker than a division.</summary>
internal static class Reciprocals
{
    /// <summary>A count with a mean of 20 passes this less than once in 10^30 draws.</summary>
    public const int Count = 96;

    public static readonly double[] Values = Build();

    private static double[] Build()
    {
        double[] values = new double[Count];
        for (int k = 1; k < Count; k++)
        {
            values[k] = 1.0 / k;
        }

        return values;
    }
}
