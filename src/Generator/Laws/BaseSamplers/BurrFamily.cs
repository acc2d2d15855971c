namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Lomax's variate exp(E/shape) - 1. It is G(1)/G(shape), but has closed forms. Its roots are Burr's laws.</summary>
internal sealed class BurrFamily(Value shape) : GeneralizedBetaFamily(1.0, shape)
{
    private Value Shape => TailIndices.Upper;

    protected override Value Draw()
    {
        if (!Shape.Is(1))
        {
            return Expm1(Name("inverse", 1 / Shape) * Exponential());
        }

        Value u = Uniform();
        return u / (1 - u);
    }

    protected override Value DrawDampedLog(Value damping)
    {
        Value e = Exponential();
        return damping / Shape * e + damping * Log(-Expm1(-e / Shape));
    }

    public override Tails CdfOfLog(Value log) => Standard.FromLog(-Shape * Standard.Softplus(log)).Mirrored;

    public override Value QuantileOfLog(Tails p)
    {
        Value y = Standard.Exponential.Measure.Quantile!(p) / Shape;
        return y + Log(-Expm1(-y));
    }
}
