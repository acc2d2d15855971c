namespace SamplerGen.Generator.Laws.SinglePrecision;

/// <summary>Arithmetic for single-precision draws, from integer operations, comparisons and + - × alone.</summary>
internal static class SingleMaths
{
    /// <summary>Horner's rule, with the coefficients from the constant one up.</summary>
    public static Float32 Polynomial(Float32 x, IReadOnlyList<Float32> coefficients) =>
        coefficients.Reverse().Aggregate((sum, coefficient) => coefficient + x * sum);

    /// <summary>A number of the set-up as a float, which must be finite.</summary>
    public static Float32 Argument(Value real, Arguments given, string subject)
    {
        Float32 nearest = Float32.Nearest(real);
        if (!nearest.Widened.Equals(real) || real.IsConstant)
        {
            const string Words = "within the range of a float, for Accuracy.SinglePrecision";
            given.Require(Abs(real) <= float.MaxValue, SingleDraws.Accuracy, subject, real, Words, Rules.OutOfRange);
        }

        return nearest;
    }

    /// <summary>0 for a subnormal.</summary>
    public static Float32 Flush(Float32 x) => Float32.Either(x.Magnitude < Float32.LeastNormal, 0, x);

    /// <summary>The product with a power of two, or 0 if that would be subnormal.</summary>
    public static Float32 Rescale(Float32 x, float unit) =>
        unit * (unit < 1 ? Float32.Either(x.Magnitude < (float)(Float32.LeastNormal / (double)unit), 0, x) : x);

    /// <summary>Keeps a float inside a range of reals. If no float is inside, it gives one next to the range.</summary>
    public static Float32 Confine(Float32 x, Interval range, bool isClosed = true)
    {
        Float32 low = Float32.Nearest(range.Low), high = Float32.Nearest(range.High);
        low = Float32.Either(low.Widened < range.Low, Neighbour(low, isAbove: true), low);
        Value isBeyond = isClosed ? high.Widened > range.High : !(high.Widened < range.High);
        high = Float32.Either(isBeyond, Neighbour(high, isAbove: false), high);
        Float32 End(Float32 end, string name) => end.Value.IsConstant ? Flush(end) : end.Named(name);
        return (range.High.Is(Infinity) ? x : x.AtMost(End(high, "greatest"))).AtLeast(range.Low.Is(-Infinity) ? low : End(low, "least"));
    }

    /// <summary>The next float on one side. From 0 it is 0 above, and the least normal float below.</summary>
    private static Float32 Neighbour(Float32 x, bool isAbove)
    {
        Float32 further = (x.Bits + 1).AsFloat, nearer = (x.Bits - 1).AsFloat;
        return isAbove
            ? Float32.Either(x > 0, further, Float32.Either(x < 0, nearer, 0))
            : Float32.Either(x > 0, nearer, Float32.Either(x < 0, further, -Float32.LeastNormal));
    }
}
