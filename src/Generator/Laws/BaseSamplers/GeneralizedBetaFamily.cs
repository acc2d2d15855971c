using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>G(a)/G(b), the odds of a beta variate, whose roots are McDonald's (1984) laws.</summary>
internal class GeneralizedBetaFamily(Value a, Value b) : PowerFamily
{
    /// <summary>Neither shape exceeds this.</summary>
    public const double GreatestShape = 1e200;

    protected override (Value Lower, Value Upper) TailIndices => (a, b);

    protected override Value IsOrdinary => Min(a, b) >= Betas.LeastPlainShape;

    protected override Value IsNarrow => Min(a, b) > Betas.GreatestPlainShape;

    protected override (FarTail? Below, FarTail? Above) FarTailsOfLog => (
        Peaks.AreWithin(0, Gammas.GreatestPowerTail, a) ? FarTail.Straight(a, LogOfFirstDivisor(a, b)) : null,
        Peaks.AreWithin(0, Gammas.GreatestPowerTail, b) ? FarTail.Straight(-b, LogOfFirstDivisor(b, a)) : null);

    protected override Value Draw() => Gammas.Draw(a) / Gammas.Draw(b);

    protected override Value DrawDampedLog(Value damping) => Gammas.DrawScaledLog(a, damping) - Gammas.DrawScaledLog(b, damping);

    public override Tails CdfOfLog(Value log)
    {
        // The lesser of the beta variate and its complement, and the shapes as seen from that end.
        Value isLow = log < 0, near = Select(isLow, a, b), far = Select(isLow, b, a), odds = Exp(-Abs(log));
        Value x = odds / (1 + odds), y = 1 / (1 + odds), isRemote = Abs(log) > -Gammas.LeastPlainLog;
        Tails remote = RemoteFromNearEnd(log);
        var plain = new Tails(Call(Intrinsics.BetaBelow, near, far, x, y), Call(Intrinsics.BetaBelow, far, near, y, x));
        Tails fromNearEnd = Standard.Either(isRemote, remote, plain);
        return Standard.Either(isLow, fromNearEnd, fromNearEnd.Mirrored);
    }

    public override Value QuantileOfLog(Tails p) => LogOfBetaQuantile(a, b, p) - LogOfBetaQuantile(b, a, p.Mirrored);

    protected override Tails Cdf(Magnitude value) => Standard.Either(
        IsPlain(value.Plain),
        () => Betas.Functions(a, b).Cdf(Shares(value.Plain)),
        () => RemoteFromNearEnd(value.Logarithm).MirroredIf(value.Logarithm > 0));

    protected override Value Quantile(Tails p, Func<Value, Value> ofPlain, Func<Value, Value> ofLog)
    {
        // Only the lesser of the beta variate and its complement is solved for.
        Tails half = Betas.Functions(a, b).Cdf(Tails.Of(0.5));
        Value isLow = Select(p.Below < p.Above, p.Below < half.Below, p.Above > half.Above);
        Value near = Select(isLow, a, b), far = Select(isLow, b, a);
        Tails fromNearEnd = p.MirroredIf(!isLow);
        Value x = Name("lesser", Betas.Functions(near, far).Quantile(fromNearEnd).Below);
        return Choose(
            IsPlain(x),
            () => ofPlain(Select(isLow, x, 1 - x) / Select(isLow, 1 - x, x)),
            () => ofLog((Logarithms.OfChance(fromNearEnd) + LogOfFirstDivisor(near, far)) / Select(isLow, a, -b)));
    }

    protected override (Value Power, Value LogOfFactor) Kernel(Magnitude value) => (
        Select(value.Plain < 1, a, -b),
        -(a + b) * Log1p(Min(value.Plain, 1 / value.Plain)) - Name("logBeta", Call(Intrinsics.LogBeta, a, b)));

    protected override Value NarrowLogKernel(Value value) =>
        Betas.LogDensity(a + 1, b + 1, Shares(value)) + Log(a / (a + b) * (b / (a + b + 1)));

    protected override Peak TiltedPeakOfLog(Value tilt)
    {
        // Beyond the bend the log-density is straight, and the formula would overflow.
        const double Bend = 600;
        Value lower = a - tilt, upper = b + tilt, share = lower / (a + b);
        Value Curved(Value t) => lower * t - (a + b) * Log1p(share * Expm1(t));
        return new Peak(Log(lower / upper), t => Curved(Min(t, Bend)) - upper * Max(t - Bend, 0.0));
    }

    protected override Value LogOfDecay(Value log) => -(a + b) * Standard.Softplus(log);

    /// <summary>The beta variate that has these odds, and its complement.</summary>
    private static Tails Shares(Value odds) => new(odds / (1 + odds), 1 / (1 + odds));

    /// <summary>ln(a·B(a, b)): near 0, the beta law's distribution function is x^a over that.</summary>
    private static Value LogOfFirstDivisor(Value a, Value b) =>
        Call(Intrinsics.LogGammaRatio, 1.0, a) - Call(Intrinsics.LogGammaRatio, b, a);

    private static Value LogOfBetaQuantile(Value a, Value b, Tails p)
    {
        Value remote = (Standard.LogOf(p) + LogOfFirstDivisor(a, b)) / a;
        return Choose(
            remote < Gammas.LeastPlainLog, () => remote, () => Log(Call(Intrinsics.BetaQuantile, a, b, p.Below, p.Above)));
    }

    /// <summary>The tails of ln B where only the first term of a series is left, with the tail beyond the point first.</summary>
    private Tails RemoteFromNearEnd(Value log)
    {
        Value near = Select(log < 0, a, b), far = Select(log < 0, b, a);
        return Standard.FromLog(-near * Abs(log) - LogOfFirstDivisor(near, far));
    }
}
