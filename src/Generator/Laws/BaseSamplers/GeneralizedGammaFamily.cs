using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>A gamma variate of scale 1, whose roots are Stacy's (1962) laws.</summary>
internal sealed class GeneralizedGammaFamily(Value shape) : PowerFamily
{
    /// <summary>With <see cref="RemoteOffset"/>, how far beyond the mean a tail is too slight to invert.</summary>
    private const double RemoteDeviations = 25;

    /// <summary>What that distance tends to with the shape.</summary>
    private const double RemoteOffset = 400;

    public static GeneralizedGammaFamily Exponential => new(1.0);

    protected override (Value Lower, Value Upper) TailIndices => (shape, Infinity);

    protected override Value IsOrdinary => shape >= Betas.LeastPlainShape;

    protected override bool IsCheap => shape.Is(1) || shape.Is(0.5);

    protected override Value IsNarrow => shape > Gammas.GreatestPlainShape;

    protected override (FarTail? Below, FarTail? Above) FarTailsOfLog => Gammas.FarTailsOfLog(shape);

    // Nearer in, inversion keeps more digits than a round trip through the logarithm.
    protected override Func<Interval, RangeMethod> Within => range =>
    {
        RangeMethod own = Gammas.Of(shape).Within!(range);
        return new RangeMethod(own.Suits & (range.Low > shape + RemoteDeviations * Sqrt(shape) + RemoteOffset)
            & (range.Low < NearOverflow), own.Draw);
    };

    protected override Value Draw() =>
        shape.Is(1) ? Recipe.Exponential() : shape.Is(0.5) ? 0.5 * Square(Normal()) : Gammas.Draw(shape);

    protected override Value DrawDampedLog(Value damping) => Gammas.DrawScaledLog(shape, damping);

    public override Tails CdfOfLog(Value log) => Gammas.LogOf(shape).Measure.Cdf!(log);

    public override Value QuantileOfLog(Tails p) => Gammas.LogOf(shape).Measure.Quantile!(p);

    protected override Tails Cdf(Magnitude value) => Standard.Either(
        shape.Is(1) ? true : value.Plain > Exp(Gammas.LeastPlainLog),
        () => Gammas.Of(shape).Measure.Cdf!(value.Plain),
        () => Standard.FromLog(shape * value.Logarithm - Call(Intrinsics.LogGammaRatio, 1.0, shape)));

    protected override Value Quantile(Tails p, Func<Value, Value> ofPlain, Func<Value, Value> ofLog)
    {
        if (shape.Is(1))
        {
            return ofPlain(Standard.CompleteExponential.Quantile!(p));
        }

        Value gamma = Gammas.Of(shape).Measure.Quantile!(p);
        return Choose(
            gamma > Exp(Gammas.LeastPlainLog),
            () => ofPlain(gamma),
            () => ofLog(Logarithms.OrVanishing(Logarithms.OfChance(p) + Call(Intrinsics.LogGammaRatio, 1.0, shape)) / shape));
    }

    protected override (Value Power, Value LogOfFactor) Kernel(Magnitude value) => (shape, -value.Plain - LogGamma(shape));

    protected override Value NarrowLogKernel(Value value) => Gammas.LogKernel(shape, value);

    protected override Peak TiltedPeakOfLog(Value tilt) => Gammas.PeakOfLog(shape - tilt);

    protected override Value LogOfDecay(Value log) => -Exp(log);
}
