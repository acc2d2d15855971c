using System.Runtime.Intrinsics;
using SamplerGen.CompilerServices;

namespace SamplerGen.Runtime.Tests;

public sealed class PiecewiseQuantileTests
{
    [Fact]
    public void EveryWidthGivesTheScalarBitsAndStaysInsideTheTable()
    {
        var random = new Random(5);
        double[] points =
        [
            0, 1, 0.5, -1, 2, double.NaN, double.Epsilon, double.NegativeInfinity,
            .. Enumerable.Range(0, 800).Select(i => Math.Abs(i % 2 - Math.Pow(2, -40 * random.NextDouble()))),
        ];
        foreach (double[] p in points.Chunk(8))
        {
            double[] q = [.. p.Select(each => 1 - each)];
            Vector512<double> below = Vector512.Create(p), above = Vector512.Create(q);
            Vector512<double> expected = Vector512.Create([.. p.Zip(q, (x, y) => PiecewiseQuantile.At(default(Noise), x, y))]);

            Assert.Equal(expected, PiecewiseQuantile.At(default(Noise), below, above));
            Assert.Equal(expected.GetLower(), PiecewiseQuantile.At(default(Noise), below.GetLower(), above.GetLower()));
            Assert.Equal(
                expected.GetUpper().GetLower(),
                PiecewiseQuantile.At(default(Noise), below.GetUpper().GetLower(), above.GetUpper().GetLower()));
        }
    }

    private readonly struct Noise : IQuantileTable
    {
        private static readonly double[] Rows = [.. Enumerable.Range(0, 4096).Select(i => Math.Sin(i))];

        public int PieceBits => 3;

        public double[] Coefficients => Rows;

        public double Coefficient(int index) => Rows[index];
    }
}
