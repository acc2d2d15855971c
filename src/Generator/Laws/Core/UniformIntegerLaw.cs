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
}
