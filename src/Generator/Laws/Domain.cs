namespace SamplerGen.Generator.Laws;

/// <summary>The values that a parameter may take: a closed range that NaN is never in, and the same in words.</summary>
internal sealed record Domain(Value Low, Value High, string Words)
{
    public static readonly Domain Real = new(double.MinValue, double.MaxValue, "a finite number");

    public static readonly Domain NonNegative = new(0.0, double.MaxValue, "a finite number of at least 0");

    /// <summary>Subnormal numbers are left out, so that every member has a finite reciprocal.</summary>
    public static readonly Domain Positive = new(LeastNormal, double.MaxValue, "a finite number greater than 0");

    public static readonly Domain Probability = Closed(0, 1);

    public static readonly Domain AnyInteger = new(long.MinValue, long.MaxValue, "an integer that fits in a long");

    /// <summary>An end of a truncation. It may be infinite, and an integer keeps its last digits.</summary>
    public static readonly Domain Bound = new(-Infinity, Infinity, "a number") { KeepsIntegers = true };

    public bool IsInteger => Low.IsInteger;

    public bool KeepsIntegers { get; init; }

    /// <summary>[low, high].</summary>
    public static Domain Closed(double low, double high) => new(low, high, $"in [{Numeral(low)}, {Numeral(high)}]");

    /// <summary>(low, high), where an end may be infinite.</summary>
    public static Domain Open(double low, double high) =>
        new(Above(low), Maths.NextDown(high), $"in ({Numeral(low)}, {Numeral(high)})");

    /// <summary>(low, high].</summary>
    public static Domain OpenClosed(double low, double high) =>
        new(Above(low), high, $"in ({Numeral(low)}, {Numeral(high)}]");

    /// <summary>[low, high), where the end may be infinite.</summary>
    public static Domain ClosedOpen(double low, double high) =>
        new(low, Maths.NextDown(high), $"in [{Numeral(low)}, {Numeral(high)})");

    public static Domain Integers(long low, long high = long.MaxValue) =>
        new(
            low,
            high,
            high == long.MaxValue
                ? $"an integer of at least {Numeral(low)}"
                : $"an integer from {Numeral(low)} to {Numeral(high)}");

    public Value Contains(Value x)
    {
        if (IsInteger && !x.IsInteger)
        {
            // The greatest long rounds up to 2^63, which is not one.
            return (x >= Low) & (High.Integer == long.MaxValue ? x < High : x <= High) & Equal(Floor(x), x);
        }

        bool isWhole = IsInteger && x.IsInteger;
        return (isWhole && Low.Integer == long.MinValue ? true : x >= Low)
            & (isWhole && High.Integer == long.MaxValue ? true : x <= High);
    }

    /// <summary>The words for a value that is outside, with a note where they alone would not explain it.</summary>
    public string WordsFor(Value x) =>
        Low.Is(LeastNormal) && x is { IsConstant: true, Real: > 0 and < LeastNormal }
            ? $"{Words}, and at least {Numeral(Low)}"
            : Words;

    /// <summary>A member in the kind that recipes expect.</summary>
    public Value Convert(Value x) =>
        IsInteger ? ToInteger(x)
        : KeepsIntegers ? x
        : ToReal(x);

    private static double Above(double low) => low == 0 ? LeastNormal : Maths.NextUp(low);
}
