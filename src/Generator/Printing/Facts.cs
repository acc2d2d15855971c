namespace SamplerGen.Generator.Printing;

/// <summary>What the enclosing branches have settled, so that a printer need not test it again.</summary>
internal sealed class Facts(Value condition, bool holds, Facts? outer)
{
    public static readonly Facts None = new(true, true, null);

    /// <summary>These facts, and that a mask is true or false.</summary>
    public Facts With(Value mask, bool isTrue) => mask.Node switch
    {
        Operation { Operator: Operator.Not, Inputs: [var negated] } => With(negated, !isTrue),
        Operation { Inputs: [var left, var right] } both when both.Operator == (isTrue ? Operator.And : Operator.Or) =>
            new Facts(mask, isTrue, With(left, isTrue).With(right, isTrue)),
        _ => new Facts(mask, isTrue, this),
    };

    /// <summary>Whether a mask is true, if that is settled.</summary>
    public bool? Decide(Value mask) =>
        outer is null ? null
        : mask.Node is Operation { Operator: Operator.Not, Inputs: [var negated] } ? !Decide(negated)
        : mask.Equals(condition) || Implies(mask) ? holds
        : outer.Decide(mask);

    /// <summary>The operand that a selection is known to keep, or null for any other node.</summary>
    public Value? Selected(Node node) =>
        node is Operation { Operator: Operator.Select, Inputs: [var mask, var first, var second] } && Decide(mask) is { } isFirst
        && (node.Kind == Kind.Real || !(isFirst ? first : second).IsConstant) // Integer constants would fold, and might overflow.
            ? (isFirst ? first : second)
            : (Value?)null;

    /// <summary>What is below a bound is below a greater one, and what is not is not below a lesser one.</summary>
    private bool Implies(Value mask) =>
        condition.Node is Operation { Operator: Operator.Less, Inputs: [var x, { IsConstant: true } known] }
        && mask.Node is Operation { Operator: Operator.Less, Inputs: [var y, { IsConstant: true } asked] }
        && x.Equals(y) && (holds ? known <= asked : known >= asked).IsTrue;
}
