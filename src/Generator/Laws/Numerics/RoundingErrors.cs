namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>The exact result of an operation less its rounded one (Dekker, 1971). It is 0 where a step overflows.</summary>
internal static class RoundingErrors
{
    /// <summary>2^27 + 1, which splits a double into halves whose products are exact.</summary>
    private const double Splitter = 134217729;

    public static Value OfSum(Value x, Value y)
    {
        Value sum = x + y, part = sum - x;
        return x.Is(0) || y.Is(0) ? 0.0 : IfFinite(x - (sum - part) + (y - part));
    }

    public static Value OfProduct(Value x, Value y)
    {
        (x, y) = (ToReal(x), ToReal(y));
        Value xHigh = UpperHalf(x), xLow = x - xHigh, yHigh = UpperHalf(y), yLow = y - yHigh;
        return IfFinite(xHigh * yHigh - x * y + xHigh * yLow + xLow * yHigh + xLow * yLow);
    }

    public static Value OfQuotient(Value x, Value y) => IfFinite((x - x / y * y - OfProduct(x / y, y)) / y);

    /// <summary>a·b - c·d, with the products' errors put back, so that it does not cancel.</summary>
    public static Value DifferenceOfProducts(Value a, Value b, Value c, Value d) =>
        ToReal(a) * b - ToReal(c) * d + (OfProduct(a, b) - OfProduct(c, d));

    private static Value UpperHalf(Value x) => Splitter * x - (Splitter * x - x);

    private static Value IfFinite(Value error) => Select(Abs(error) < Infinity, error, 0.0);
}
