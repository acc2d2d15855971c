namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>The exponential of a log-density. Where that is one logarithm and a constant, neither function is called.</summary>
internal static class Antilogarithms
{
    /// <summary>A constant up to this size becomes a factor. A greater one could bring back what has underflowed.</summary>
    private const double GreatestConstant = 30;

    public static Value Of(Value log) => Algebraic(log) ?? Exp(log);

    private static Value? Algebraic(Value log) => log.Node switch
    {
        null => Exp(log),
        Invocation { Inputs: [var x] } call when call.Function == Intrinsics.Log => x,
        Invocation { Inputs: [var x] } call when call.Function == Intrinsics.Log1p => 1 + x,
        Operation { Operator: Operator.Negate, Inputs: [var x] } => 1 / Algebraic(x),
        Operation { Operator: Operator.Add, Inputs: [var x, var c] } when IsFactor(c) => Algebraic(x) * Exp(c),
        Operation { Operator: Operator.Subtract, Inputs: [var x, var c] } when IsFactor(c) => Algebraic(x) * Exp(-c),
        Operation { Operator: Operator.Select, Inputs: [var test, var x, var y] }
            when Algebraic(x) is { } first && Algebraic(y) is { } second => Select(test, first, second),
        _ => null,
    };

    private static bool IsFactor(Value c) => (Abs(c) <= GreatestConstant).IsTrue;
}
