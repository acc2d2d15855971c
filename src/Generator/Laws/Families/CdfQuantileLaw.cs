namespace SamplerGen.Generator.Laws.Families;

internal sealed class CdfQuantileLaw : Law
{
    public override LawPage Page => new(
        "A law on [0, 1], made by moving and scaling a draw from Of, and passing it through Baseline's distribution function.",
        "Of = nameof(Noise), Baseline = nameof(Link), Mu = 0.5, Sigma = 1.5",
        "It applies the distribution function.",
        "Smithson and Shou, cdfquantreg: An Introduction")
    {
        Formula =
        [
            "X = F_Baseline(z), or F_Baseline(exp(z)) if Baseline has only positive values",
            "z = Mu + Sigma·Y, or Mu + Sigma·ln(Y) if Of has only positive values",
            "Y is a draw from Of",
        ],
        Limits = "Values far in Baseline's tails round to exactly 0 or 1.",
        ExampleMembers = [ExampleParts.Noise, ExampleParts.Sampler("Link", "Logistic")],
    };

    public override Parameter[] Parameters =>
    [
        NumberPart.Of with { Condition = "a continuous sampler on the whole line or on (0, ∞)" },
        NumberPart.Baseline with { Condition = "such a sampler too, which has a distribution function" },
        new("Mu", Domain.Real, 0.0),
        new("Sigma", Domain.NonNegative, 1.0),
    ];

    public override Outcome Describe(Arguments given)
    {
        NumberPart of = new(given, "Of"), link = new(given, "Baseline");
        Value takesLog = IsPositive(of), takesExp = IsPositive(link);
        Variate x = RisingIf(takesLog, of.Variate, Log, Exp, Interval.Line);
        Variate z = x.Affine(given["Mu"], given["Sigma"]) with { HasAtoms = x.HasAtoms };
        Variate y = RisingIf(takesExp, z, Exp, Log, new Interval(Select(takesExp, 0.0, -Infinity), Infinity));

        Variate baseline = link.WithCdf();
        Func<Tails, Value>? inverse = Probe.DirectQuantile(baseline);

        // Values that underflow are drawn as 0, so their mass is below every other value.
        Value least = Select(takesExp, double.Epsilon, -Infinity);
        return Transforms.Rising(
            inverse is null ? y with { Cdf = null } : y,
            value => baseline.TailsAt(value).Below,
            u => Clamp(inverse!(Distortion.Inside(Tails.Of(u))), least, Infinity),
            Interval.Unit);
    }

    private static Variate RisingIf(
        Value applies, Variate of, Func<Value, Value> forward, Func<Value, Value> inverse, Interval support) => applies.IsFalse
        ? of
        : Transforms.Rising(of, x => Select(applies, forward(x), x), y => Select(applies, inverse(y), y), support);

    private static Value IsPositive(NumberPart part)
    {
        Interval support = part.Continuous().Support;
        Value isPositive = support.Low > -Infinity;
        Value startsAtZero = (support.Low >= 0) & (support.Low <= LeastNormal);
        part.Where((!isPositive | startsAtZero) & (support.High >= double.MaxValue), "the whole line, or all positive numbers");
        return isPositive;
    }
}
