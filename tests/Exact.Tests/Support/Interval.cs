using System.Numerics;

namespace SamplerGen.Exact.Tests;

/// <summary>Fractions on both sides of a number that is not negative: the tests' oracle for irrational probabilities.</summary>
internal readonly record struct Interval(Ratio Low, Ratio High)
{
    public static implicit operator Interval(Ratio value) => new(value, value);

    public static Interval operator +(Interval a, Interval b) => new(a.Low + b.Low, a.High + b.High);

    public static Interval operator -(Interval a, Interval b) => new(a.Low - b.High, a.High - b.Low);

    public static Interval operator *(Interval a, Interval b) => new(a.Low * b.Low, a.High * b.High);

    public static Interval operator /(Interval a, Interval b) => new(a.Low / b.High, a.High / b.Low);

    /// <summary>exp(x) by Taylor's series, to about <paramref name="places"/> significant bits.</summary>
    public static Interval Exp(Ratio x, int places = 128)
    {
        if (x < 0)
        {
            return Ratio.One / Exp(-x, places);
        }

        BigInteger one = BigInteger.One << places, low = one, high = one, lowSum = 0, highSum = 0;
        for (int k = 1; high > 1 || k <= 2 * x; k++)
        {
            (lowSum, highSum) = (lowSum + low, highSum + high);
            low = low * x.Numerator / (k * x.Denominator);
            high = (high * x.Numerator + k * x.Denominator - 1) / (k * x.Denominator);
        }

        // From here each term is at most half of the last.
        return new(new(lowSum, one), new(highSum + 2 * high, one));
    }

    public static Ratio Choose(int n, int k) => k == 0 ? 1 : Choose(n - 1, k - 1) * n / k;

    public static double[] PascalRow(int n) => [.. Enumerable.Range(0, n + 1).Select(k => Choose(n, k).ToDouble())];
}
