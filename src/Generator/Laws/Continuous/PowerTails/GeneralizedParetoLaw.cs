using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.PowerTails;

internal sealed class GeneralizedParetoLaw : Law
{
    /// <summary>Above this, dividing by Xi may bring back a power that has overflowed.</summary>
    private const double SteepXi = 1000;

    /// <summary>If a negative Xi is smaller in size, the upper tail underflows long before the end of the support.</summary>
    private const double LeastFeltEnd = 1e-4;

    public override LawPage Page => new(
        "The limiting law of the excess over a high threshold. A positive Xi gives a power tail, and Xi = 0 the exponential law.",
        "Xi = 0.25",
        "A ziggurat under the density for a constant Xi from -1 to 2, and otherwise the definition.",
        "Pickands (1975), Statistical inference using extreme order statistics")
    {
        Formula = ["f(x) = (1 + Xi·x)^(-1/Xi - 1), for x ≥ 0, and x < -1/Xi if Xi is negative"],
        Limits = "Above Xi 34, more than one value in 10^9 overflows to infinity.",
        SciPy = "genpareto(Xi, Location, Scale)",
    };

    public override Parameter[] Parameters => [new(Key.Xi, Domain.Real), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given)
    {
        Value xi = given[Key.Xi];
        return (xi.Is(0) ? Standard.Exponential : Bent(xi).Tabulated(given)).Located(given);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value xi = given[Key.Xi], scale = given[Key.Scale], width = scale / -xi;
        Value hasEnd = (xi < -LeastFeltEnd) & (width < Infinity);
        Measure Bounded() =>
            Paretos.PowerFunctions(-1 / xi).Mirrored.Stretched(given[Key.Location], width, RoundingErrors.OfQuotient(scale, -xi));

        return hasEnd.IsFalse ? known : known with
        {
            LogDensity = x => Choose(hasEnd, () => Bounded().LogDensity!(x), () => known.LogDensity!(x)),
            Cdf = x => Standard.Either(hasEnd, () => Bounded().Cdf!(x), () => known.Cdf!(x)),
            Quantile = p => Choose(hasEnd, () => known.Support.Confine(Bounded().Quantile!(p)), () => known.Quantile!(p)),
        };
    }

    private static Variate Bent(Value given)
    {
        // So small a Xi gives the exponential to the last bit, and spares a branch for 0.
        Value xi = Name("xi", Select(Abs(given) < Tiny, Tiny, given)), inverse = Name("inverse", 1 / xi);
        Value LogOfBase(Value x) => Select(xi * x < NearOverflow, Log1p(Max(xi * x, -1.0)), Log(xi) + Log(x));
        Value Plain(Value e) => inverse * Expm1(xi * e);

        Value FromExponential(Value e) =>
            Choose(xi > SteepXi, () => Select(xi * e < SafeLog, Plain(e), Exp(xi * e - Log(xi))), () => Plain(e));

        // Where the product with Xi underflows, the law is the exponential. Only a truncation reaches so near to 0.
        Func<Value, Value> NearZero(Func<Value, Value> map) => x => Select(Abs(xi * x) < LeastNormal, x, map(x));

        var support = new Interval(0.0, Select(xi < 0, -inverse, Infinity));
        var map = new Monotone(NearZero(FromExponential), NearZero(x => inverse * LogOfBase(x)), x => -LogOfBase(x));
        return Standard.Exponential.Through(map, support).DrawnBy(() => FromExponential(Standard.Exponential.Draw())).WithPeak(
            Peaks.AreWithin(-1, 1 / Peaks.LeastTailIndex, xi) ? Peaks.At(0.0, x => Times(-1 - inverse, Log1p(xi * x))) : null);
    }
}
