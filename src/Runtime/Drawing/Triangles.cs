using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>Lower triangular matrices, held as squares, row after row.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Triangles
{
    /// <summary>Writes the lower triangle of the inverse, by forward substitution. The rest is left as it was.</summary>
    public static void Invert(ReadOnlySpan<double> triangle, long order, Span<double> inverse)
    {
        int n = (int)order;
        for (int i = 0; i < n; i++)
        {
            ReadOnlySpan<double> row = triangle.Slice(i * n, i + 1);
            double reciprocal = inverse[i * n + i] = 1 / row[i];
            for (int j = 0; j < i; j++)
            {
                double sum = 0;
                for (int k = j; k < i; k++)
                {
                    sum -= row[k] * inverse[k * n + j];
                }

                inverse[i * n + j] = sum * reciprocal;
            }
        }
    }
}
