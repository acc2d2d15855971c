namespace SamplerGen.Generator.Laws.Families;

internal sealed class TransformedTransformerLaw : Law
{
    public override LawPage Page => new(
        "A draw from Of, mapped into [0, 1] by Through or Function, and from there to a value of Baseline. Function may increase "
            + "or decrease.",
        "Of = nameof(Wait), Baseline = nameof(Life), Function = nameof(OddsToChance)",
        "It applies H, and then the quantile function.",
        "Alzaatreh, Lee and Famoye (2013), A new method for generating families of continuous distributions")
    {
        Formula =
        [
            "X = Q_Baseline(F_Through(Y)), or Q_Baseline(Function(Y))",
            "Y is a draw from Of",
        ],
        Limits = "With Function the tails end at probabilities of 5e-324 below and 6e-17 above, and the law has no distribution "
            + "or quantile function of its own. With Through, an Of with more than 1e-6 of its mass beyond a probability of "
            + "5e-324 " + SteepDistortion.Limits + " Through must be one of them too.",
        ExampleMembers = [ExampleParts.Wait, ExampleParts.Life, ExampleParts.Function("OddsToChance", "x / (1 + x)")],
    };

    public override Parameter[] Parameters =>
    [
        NumberPart.Of,
        NumberPart.Baseline,
        Parameter.Sampler(Key.Through, "a continuous sampler that has a distribution function, and whose support holds Of's"),
        Parameter.Function(Key.Function, "a static method that maps a value of Of to [0, 1]") with { InPlaceOf = Key.Through },
    ];

    public override Outcome Describe(Arguments given)
    {
        var of = new NumberPart(given, Key.Of);
        Variate law = given.Has(Key.Through)
            ? Through(of, new NumberPart(given, Key.Through)).OverBaseline(given, Key.Of)
            : Mapped(of).OverBaseline(given);
        return law.WithAtomsIf(!of.Variate.Measure.IsContinuous);
    }

    private static Distortion Mapped(NumberPart of)
    {
        UserFunction function = of.Function();
        return new Distortion(() => Distortion.Level(Name("level", function.ProbabilityAt(of.Variate.Draw()))));
    }

    private static SteepDistortion Through(NumberPart part, NumberPart map)
    {
        map.Continuous();
        Variate through = map.WithCdf();

        // An open end is one step short of its bound.
        Value low = Call(Intrinsics.NextDown, through.Support.Low), high = Call(Intrinsics.NextUp, through.Support.High);
        Interval support = part.Variate.Support;
        Variate of = part.Where((support.Low >= low) & (support.High <= high), "within the support of Through");
        Func<Tails, Value>? inverse = of.Measure.Cdf is null ? null : DryRun.DirectQuantile(through);

        Value LogDensity(Tails g, Tails logs)
        {
            Value y = Name("y", Choose(
                Min(g.Below, g.Above) > SafeLeast,
                () => inverse!(g),
                () => LogOdds.PointAt(through.Measure, logs.Below - logs.Above)));
            return of.Measure.LogDensityAt(y) - through.Measure.LogDensityAt(y);
        }

        bool haveDensities = of.Measure is { LogDensity: not null, IsContinuous: true }
            && through.Measure is { LogDensity: not null, IsContinuous: true };
        var levels = new Distortion(() => through.Measure.TailsAt(ToReal(of.Draw())))
        {
            LogDensity = inverse is null || !haveDensities ? null : LogDensity,
            Cdf = inverse is null ? null : g => of.Measure.TailsAt(inverse(Distortion.Inside(g))),
            Quantile = of.Measure.Quantile is null ? null : p => through.Measure.TailsAt(ToReal(of.Measure.Quantile(p))),
        };

        var plain = new Measure(of.Support) { Cdf = of.Measure.Cdf, Quantile = of.Measure.Quantile, IsDiscrete = of.IsDiscrete };
        var toLogits = new Monotone(x => LogOdds.At(through.Measure, ToReal(x)), t => LogOdds.PointAt(through.Measure, t), null);
        Variate logits = plain.DrawnBy(of.Draw).Through(toLogits, Interval.Line);
        TailUnderflow End(FarTail? far, bool isUpper) => TailUnderflow.Of(levels, isUpper) with { HasLogOdds = far is not null };
        return new SteepDistortion(levels, logits, End(through.Measure.FarBelow, false), End(through.Measure.FarAbove, true));
    }
}
