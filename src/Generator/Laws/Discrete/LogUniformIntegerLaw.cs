using SamplerGen.Generator.Laws.Masses;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class LogUniformIntegerLaw : Law
{
    public override LawPage Page => new(
        "An integer from 0 to Max whose number of digits in Base is uniform, 0 having none. "
            + "Those with the same number of digits are equally likely.",
        "Max = 1000",
        "A uniform number of digits, and then a uniform integer that has them, all in integer arithmetic.",
        "Occil, Miscellaneous Observations on Randomization, after Abseil's log_uniform_int_distribution")
    {
        Formula =
        [
            "p(k) = 1/(n + 1), for k = 0",
            "p(k) = 1/((n + 1)·(min(Base^d, Max + 1) - Base^(d - 1))), for k = 1, …, Max",
            "d and n are the numbers of digits of k and of Max",
        ],
    };

    public override Parameter[] Parameters => [new(Key.Max, Domain.Integers(0)), new(Key.Base, Domain.Integers(2), 2)];

    public override Outcome Describe(Arguments given)
    {
        Value max = given[Key.Max], radix = given[Key.Base], longest = Name("longest", Digits(max, radix)),
            lengths = longest + 1.0;

        // The power after the last is never used, but must not overflow.
        Value Next(Value start) => Max(Min(start, Quotient(max, radix)) * radix, 1);
        Series starts = Scan(longest + 1, [0], (_, start) => (start[0], [Next(start[0])])).Elements.Named("starts");
        Value Last(Value digits) => Select(digits < longest, starts[Min(digits + 1, longest)] - 1, max);
        Value Size(Value digits) => Last(digits) - starts[digits] + 1.0;

        Value Draw()
        {
            Value digits = Name("digits", UniformInteger(0, longest));
            return UniformInteger(starts[digits], Last(digits));
        }

        Tails Cdf(Value whole)
        {
            Value k = Clamp(ToInteger(whole), 0, max), digits = Digits(k, radix), above = (Last(digits) - k) / Size(digits);
            Value below = (k - starts[digits] + 1.0) / Size(digits);
            return new Tails((digits + below) / lengths, (longest - digits + above) / lengths);
        }

        Value Quantile(Tails p)
        {
            Value level = p.Below * lengths, digits = Clamp(ToInteger(Ceiling(level)) - 1, 0, longest);
            Value position = ToInteger(Ceiling((level - digits) * Size(digits))) - 1;
            return starts[digits] + Clamp(position, 0, Last(digits) - starts[digits]);
        }

        return new Measure(new Interval(0, max))
        {
            IsDiscrete = true,
            LogDensity = k => -Log(lengths * Size(Digits(Clamp(ToInteger(k), 0, max), radix))),
            Cdf = Cdf,
            Quantile = Quantile,
        }.DrawnBy(() => max.Is(0) ? 0 : Draw());
    }

    public override Measure Complete(Arguments given, Measure known) => known.Stepped(Steps.RatioSlack);

    /// <summary>Counts the powers of the radix that are at most <paramref name="k"/>, without forming a greater one.</summary>
    private static Value Digits(Value k, Value radix)
    {
        (_, Value count) = While(
            63, (1, Min(k, 1)), (power, _) => power <= Quotient(k, radix), (power, digits) => (power * radix, digits + 1));
        return count;
    }
}
