namespace SamplerGen.Generator.Laws;

/// <summary>One tail of a law where its probability underflows. It need only be right for logarithms below -600.</summary>
/// <param name="LogAt">The logarithm of the probability beyond a point.</param>
/// <param name="PointAt">The inverse of that.</param>
internal sealed record FarTail(Func<Value, Value> LogAt, Func<Value, Value> PointAt)
{
    /// <summary>The tail whose probability has the logarithm slope·x - intercept.</summary>
    public static FarTail Straight(Value slope, Value intercept) =>
        new(x => slope * x - intercept, log => Plus(log, intercept) / slope);

    /// <summary>One of two tails, or null if the one that is needed may be unknown.</summary>
    public static FarTail? Either(Value condition, FarTail? whenTrue, FarTail? whenFalse) =>
        condition.IsConstant ? (condition.IsTrue ? whenTrue : whenFalse)
        : whenTrue is null || whenFalse is null ? null
        : new FarTail(
            x => Select(condition, whenTrue.LogAt(x), whenFalse.LogAt(x)),
            log => Select(condition, whenTrue.PointAt(log), whenFalse.PointAt(log)));

    /// <summary>The matching tail of a monotone function of the variate.</summary>
    public FarTail Through(Monotone map) => new(y => LogAt(map.Inverse(y)), log => map.Forward(PointAt(log)));
}
