using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Core;

internal sealed class UniformLaw : Law
{
    public override LawPage Page => new(
        "Any number in a range, with equal chances. Max never comes out, in float either, unless it equals Min.",
        "Min = -1, Max = 3",
        "It scales the high 52 bits of one word.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula = ["f(x) = 1/(Max - Min), for Min ≤ x < Max"],
        SciPy = "uniform(loc=Min, scale=Max - Min)",
        MathNet = "ContinuousUniform(Min, Max)",
    };

    public override Parameter[] Parameters =>
        [new(Key.Min, Domain.Real, 0.0), new(Key.Max, Domain.Real, 1.0) { Condition = "a finite number of at least Min" }];

    public override Outcome Describe(Arguments given)
    {
        Value low = given[Key.Min],
            high = given[Key.Max];
        if (given.Has(Key.Max))
        {
            given.Require(low <= high, Key.Max, low.IsConstant ? $"at least Min, which is {Numeral(low)}" : "at least Min");
        }
        else
        {
            given.Require(low <= high, Key.Min, "at most Max, which is 1");
        }

        if (Equal(low, high).IsTrue)
        {
            return Standard.Constant(low);
        }

        // Halves are finite where the width itself overflows.
        Value last = Name("last", Max(Call(Intrinsics.NextDown, high), low)),
            isWide = high - low > double.MaxValue;
        Value unit = Name("unit", Select(isWide, 2.0, 1.0)),
            start = low / unit,
            width = Name("width", high / unit - start);
        Value Scaled(Value u) => unit * Plus(start, width * u);
        Value Forward(Value u) => (Scaled(Maths.NextDown(1)) <= last).IsTrue ? Scaled(u) : Min(Scaled(u), last);
        return new Measure(new Interval(low, last))
        {
            Cdf = x => new Tails((x / unit - start) / width, (high / unit - x / unit) / width),
            Quantile = p => Min(Scaled(p.Below), last),
        }.DrawnBy(() => Forward(Uniform()));
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        // The functions reach Max itself, but no draw may.
        Measure closed = UnitFunctions.Uniform.Between(given[Key.Min], given[Key.Max]);
        return known.HasAtoms ? known
            : given.Method == SamplerMethod.Quantile || given.Target.IsPart
                ? known.With(closed with { Quantile = p => Min(closed.Quantile!(p), known.Support.High) })
                : closed;
    }
}
