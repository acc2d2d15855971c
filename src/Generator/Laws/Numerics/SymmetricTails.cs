namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>Both tails of a law that is symmetric about 0, from one evaluation, and kept inside (0, 1).</summary>
internal static class SymmetricTails
{
    /// <summary>The tails at <paramref name="x"/>, given the lesser of them.</summary>
    public static Tails At(Value x, Value lesser)
    {
        Value near = Name("tail", Max(lesser, LeastNormal)), far = Min(1 - near, Maths.NextDown(1));
        return new Tails(Select(x < 0, near, far), Select(x < 0, far, near));
    }

    public static Tails OfNormal(Value z) => At(z, NormalCdf(-Abs(z)));

    /// <summary>The z that <see cref="OfNormal"/> made these tails from, if it did, so that no quantile is needed.</summary>
    public static Value? NormalScore(Tails p) =>
        p.Below.Node is not Operation
        {
            Operator: Operator.Select,
            Inputs: [{ Node: Operation { Operator: Operator.Less, Inputs: [var z, _] } }, _, _],
        } ? null
        : p == OfNormal(z) ? z
        : p == OfNormal(z).Mirrored ? -z
        : (Value?)null;
}
