using SamplerGen.Generator.Laws.Masses;

namespace SamplerGen.Generator.Laws.Core;

internal sealed class UniformIntegerLaw : Law
{
    public override LawPage Page => new(
        "Every integer from Min to Max, both included, with exactly equal chances. The range may be all of long.",
        "Min = 1, Max = 6",
        "Lemire's multiplication, which rejects the few words that would bias it.",
        "Lemire (2019), Fast random integer generation in an interval")
    {
        Formula = ["p(k) = 1/(Max - Min + 1), for k = Min, …, Max"],
        SciPy = "randint(Min, Max + 1)",
        MathNet = "DiscreteUniform(Min, Max)",
    };

    public override Parameter[] Parameters =>
        [new(Key.Min, Domain.AnyInteger, 0), new(Key.Max, Domain.AnyInteger) { Condition = "an integer of at least Min" }];

    public override Outcome Describe(Arguments given)
    {
        Value low = given[Key.Min], high = given[Key.Max], count = ToReal(high) - ToReal(low) + 1;
        given.Require(low <= high, Key.Max, low.IsConstant ? $"at least Min, which is {Numeral(low)}" : "at least Min");
        return new Measure(new Interval(low, high))
        {
            IsDiscrete = true,
            Cdf = k => new Tails((ToReal(k) - low + 1) / count, (high - ToReal(k)) / count),
            Quantile = p => Clamp(low - 1.0 + Ceiling(p.Below * count), low, high),
        }.DrawnBy(() => Equal(low, high).IsTrue ? low : UniformInteger(low, high));
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        (Value low, Value high) = known.Support;
        Value count = Name("count", Distance(low, high) + 1);
        Tails Cdf(Value whole)
        {
            Value k = Clamp(ToInteger(whole), low, high);
            return new Tails((Distance(low, k) + 1) / count, Distance(k, high) / count);
        }

        Value Quantile(Tails p)
        {
            Value isLow = p.Below < p.Above;
            Value steps = Name("steps", ToInteger(Select(isLow, Ceiling(p.Below * count) - 1, Floor(p.Above * count))));
            return Select(isLow, low + steps, high - steps);
        }

        Measure law = known with
        {
            LogDensity = _ => -Log(count),
            Density = _ => 1 / count,
            Cdf = ((Abs(low) < SafeWhole) & (Abs(high) < SafeWhole)).IsTrue ? known.Cdf : Cdf,
            Quantile = Quantile,
        };
        return law.Stepped(Steps.RatioSlack);
    }

    /// <summary>The difference of two integers, which may exceed a long, or be less than their rounding to doubles.</summary>
    private static Value Distance(Value low, Value high)
    {
        Value rough = ToReal(high) - ToReal(low), fits = rough < SafeLong;
        return Select(fits, ToReal(high - Select(fits, low, high)), rough);
    }
}
