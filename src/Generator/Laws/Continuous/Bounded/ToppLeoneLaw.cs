using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.Bounded;

internal sealed class ToppLeoneLaw : Law
{
    public override LawPage Page => new(
        "A law of proportions and bounded lifetimes, which is J-shaped for a Shape below 1.",
        "Shape = 2",
        "A ziggurat under the density for a constant Shape above 1. Otherwise inversion, in a form that does not cancel near 0.",
        "Topp and Leone (1955), A family of J-shaped frequency functions")
    {
        Formula = ["f(x) = 2·Shape·(1 - x)·(x·(2 - x))^(Shape - 1), for 0 < x ≤ 1"],
        Limits = "Below Shape 0.028, more than one value in 10^9 underflows to 0.",
    };

    public override Parameter[] Parameters => [new(Key.Shape, Domain.Positive), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given)
    {
        Value shape = given[Key.Shape];
        Value LogOfBase(Value x) => Standard.LogOf(new Tails(x * (2 - x), Square(1 - x)));
        Value LogDensity(Value x) => Plus(Times(shape - 1, LogOfBase(x)), Log1p(-x));
        Value FromExponential(Value e)
        {
            Value log = Name("log", Name("exponent", -1 / shape) * e);
            return Exp(log) / (1 + Sqrt(-Expm1(log)));
        }

        var map = new Monotone(FromExponential, x => -shape * LogOfBase(x), x => Log(2 * shape) + Log1p(-x) - LogOfBase(x));
        Variate law = Standard.Exponential.Through(map with { Falls = true }, Interval.Unit).WithPeak(
            Peaks.AreWithin(1, Peaks.GreatestShape, shape)
                ? Peaks.At(1 - 1 / Sqrt(2 * shape - 1), LogDensity) with { IsLogConcave = true }
                : null);
        return law.Tabulated(given).Located(given);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        // It is the power law of 1 - (1 - x)².
        UnitFunctions power = Paretos.PowerFunctions(given[Key.Shape]);
        static Tails Base(Tails x) => new(x.Below * (1 + x.Above), Square(x.Above));
        static Tails FromBase(Tails y) => new(y.Below / (1 + Sqrt(y.Above)), Sqrt(y.Above));
        var functions = new UnitFunctions(
            x => power.LogDensity(Base(x)) + Log(2 * x.Above), x => power.Cdf(Base(x)), p => FromBase(power.Quantile(p)));
        return known.With(functions.Located(given));
    }
}
