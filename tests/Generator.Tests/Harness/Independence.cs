using System.Runtime.Intrinsics;

namespace SamplerGen.Generator.Tests.Harness;

/// <summary>Correlates every pair among eight interleaved sequences of uniforms, such as Fill's lanes.</summary>
/// <remarks>A pair fails at 6.5 standard errors, so the 28 raise a false alarm with probability about 2e-9.</remarks>
internal sealed class Independence
{
    public const double MostErrors = 6.5;

    private const int Width = 8;

    private readonly Vector512<double>[] products = new Vector512<double>[Width];
    private long rows;

    /// <summary>The pair whose correlation is the most standard errors from 0. A centred uniform's variance is 1/12.</summary>
    public (int First, int Second, double Errors) Worst => (
        from second in Enumerable.Range(0, Width)
        from first in Enumerable.Range(0, second)
        select (first, second, Errors: 12 * Math.Abs(products[first][second]) / Math.Sqrt(rows))).MaxBy(pair => pair.Errors);

    public string? Fault => Worst.Errors < MostErrors
        ? null
        : $"{Worst.First} and {Worst.Second} are correlated, by {Worst.Errors:F1} standard errors";

    public void Add(ReadOnlySpan<double> uniforms)
    {
        for (; uniforms.Length >= Width; uniforms = uniforms[Width..], rows++)
        {
            Vector512<double> row = Vector512.Create(uniforms) - Vector512.Create(0.5);
            for (int i = 0; i < Width; i++)
            {
                products[i] += row * (uniforms[i] - 0.5);
            }
        }
    }
}
