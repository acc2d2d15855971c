namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>What arithmetic on doubles loses, found without a fused multiply-add.</summary>
internal static class Roundings
{
    /// <summary>2^27 + 1, which splits a double into two halves whose products are exact.</summary>
    private const double Splitter = 134217729;

    /// <summary>The exact product less the rounded one (Dekker, 1971), for factors below <see cref="NearOverflow"/>.</summary>
    public static Value OfProduct(Value a, Value b)
    {
        Value aHigh = HighHalf(a), aLow = a - aHigh, bHigh = HighHalf(b), bLow = b - bHigh;
        return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }

    private static Value HighHalf(Value x) => Splitter * x - (Splitter * x - x);
}
