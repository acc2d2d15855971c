namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>Differences of products that cancel, with the products' rounding errors put back (Dekker, 1971).</summary>
internal static class ExactProducts
{
    /// <summary>2^27 + 1, which cuts a double into halves.</summary>
    private const double Splitter = 134217729;

    /// <summary>a·b less its rounded value, for factors below 1e300.</summary>
    public static Value Error(Value a, Value b)
    {
        (a, b) = (ToReal(a), ToReal(b));
        Value aHigh = UpperHalf(a), aLow = a - aHigh, bHigh = UpperHalf(b), bLow = b - bHigh;
        return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }

    /// <summary>a·b - c·d.</summary>
    public static Value Difference(Value a, Value b, Value c, Value d) =>
        ToReal(a) * b - ToReal(c) * d + (Error(a, b) - Error(c, d));

    private static Value UpperHalf(Value x) => Splitter * x - (Splitter * x - x);
}
