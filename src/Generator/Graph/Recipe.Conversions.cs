namespace SamplerGen.Generator.Graph;

internal static partial class Recipe
{
    public static Value ToReal(Value x) =>
        !x.IsInteger ? x
        : x.IsConstant ? x.Real
        : Call(Intrinsics.ToReal, x);

    /// <summary>Truncates and saturates.</summary>
    public static Value ToInteger(Value x) =>
        x.Node switch
        {
            _ when x.IsInteger => x,
            null => x.Integer,
            Invocation sum when sum.Function == Intrinsics.WholeSum => Call(Intrinsics.WholeSumToInteger, [.. sum.Inputs]),
            _ => Call(Intrinsics.ToInteger, x),
        };

    /// <summary>
    /// The sum of two whole reals. It may exceed a long, and yet keeps its last digit if it is returned as one.
    /// </summary>
    public static Value WholeSum(Value origin, Value offset) =>
        origin.Is(0) ? offset
        : origin.IsConstant && (offset.IsConstant || Math.Abs(origin.Real) < 1e15) ? origin + offset
        : Call(Intrinsics.WholeSum, ToReal(origin), ToReal(offset));

    /// <summary>The origin and the offset of a <see cref="WholeSum"/> that may round; any other value by itself.</summary>
    public static Value[] TermsOfWholeSum(Value x) =>
        x.Node is Invocation sum && sum.Function == Intrinsics.WholeSum ? [.. sum.Inputs] : [x];
}
