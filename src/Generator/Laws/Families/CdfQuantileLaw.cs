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
        new(Key.Mu, Domain.Real, 0.0),
        new(Key.Sigma, Domain.NonNegative, 1.0),
    ];

    public override Outcome Describe(Arguments given)
    {
        NumberPart of = new(given, Key.Of), link = new(given, Key.Baseline);
        Value takesLog = IsPositive(of), takesExp = IsPositive(link);
        Variate x = RisingIf(takesLog, of.Variate, Monotone.Logarithm, Interval.Line);
        Variate z = x.Affine(given[Key.Mu], given[Key.Sigma]).WithAtomsIf(x.Measure.HasAtoms);
        Variate y = RisingIf(takesExp, z, Monotone.Exponential, new Interval(Select(takesExp, 0.0, -Infinity), Infinity));

        Variate baseline = link.WithCdf();
        Func<Tails, Value>? inverse = DryRun.DirectQuantile(baseline);

        // Values that underflow are drawn as 0, so their mass is below every other value.
        Value least = Select(takesExp, double.Epsilon, -Infinity);
        Value PointOf(Value u) => Clamp(inverse!(Distortion.Inside(Tails.Of(u))), least, Infinity);

        bool hasSlope = inverse is not null && baseline.Measure is { LogDensity: not null, IsContinuous: true };
        var toLevel = new Monotone(
            value => baseline.Measure.TailsAt(value).Below,
            PointOf,
            hasSlope ? u => -baseline.Measure.LogDensityAt(PointOf(u)) : null);
        return Transforms.Of(inverse is null ? y.Knowing(known => known with { Cdf = null }) : y, toLevel, Interval.Unit);
    }

    private static Variate RisingIf(Value applies, Variate of, Monotone map, Interval support)
    {
        var either = new Monotone(
            x => Select(applies, map.Forward(x), x),
            y => Select(applies, map.Inverse(y), y),
            y => Select(applies, map.LogJacobian!(y), 0.0));
        return applies.IsFalse ? of : Transforms.Of(of, either, support);
    }

    private static Value IsPositive(NumberPart part)
    {
        Interval support = part.Continuous().Support;
        Value isPositive = support.Low > -Infinity;
        Value startsAtZero = (support.Low >= 0) & (support.Low <= LeastNormal);
        part.Where((!isPositive | startsAtZero) & (support.High >= double.MaxValue), "the whole line, or all positive numbers");
        return isPositive;
    }
}
