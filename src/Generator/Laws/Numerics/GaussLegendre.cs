namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>The five-point Gauss–Legendre rule, for a step so short that a difference of antiderivatives would cancel.</summary>
internal static class GaussLegendre
{
    private static readonly (double Node, double Weight)[] OnUnitRange =
    [
        (0.046910077030668004, 0.11846344252809454),
        (0.23076534494715845, 0.23931433524968324),
        (0.5, 0.28444444444444444),
        (0.7692346550528415, 0.23931433524968324),
        (0.953089922969332, 0.11846344252809454),
    ];

    /// <summary>The mean of a function over a step, whose length may be 0 or negative.</summary>
    public static Value Mean(Func<Value, Value> function, Value start, Value length) =>
        OnUnitRange.Select(each => each.Weight * function(start + each.Node * length)).Aggregate(Plus);
}
