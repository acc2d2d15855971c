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
        Parameter.Sampler("Through", "a continuous sampler that has a distribution function, and whose support holds Of's"),
        Parameter.Function("Function", "a static method that maps a value of Of to [0, 1]") with { InPlaceOf = "Through" },
    ];

    public override Outcome Describe(Arguments given)
    {
        var of = new NumberPart(given, "Of");
        Variate law = given.Has("Through")
            ? Through(of, new NumberPart(given, "Through")).OverBaseline(given, "Of")
            : Mapped(of).OverBaseline(given);
        return law with { HasAtoms = law.HasAtoms || of.Variate.HasAtoms || of.Variate.IsDiscrete };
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
        Func<Tails, Value>? inverse = of.Cdf is null ? null : Probe.DirectQuantile(through);
        var levels = new Distortion(() => through.TailsAt(ToReal(of.Draw())))
        {
            Cdf = inverse is null ? null : g => of.TailsAt(inverse(Distortion.Inside(g))),
            Quantile = of.Quantile is null ? null : p => through.TailsAt(ToReal(of.Quantile(p))),
        };

        Variate logits = new Variate(of.Draw, of.Support) { Cdf = of.Cdf, Quantile = of.Quantile, IsDiscrete = of.IsDiscrete }
            .Increasing(x => LogOdds.At(through, ToReal(x)), t => LogOdds.PointAt(through, t), Interval.Line);
        Crowding End(FarTail? far, bool isUpper) => Crowding.Of(levels, isUpper) with { HasLogOdds = far is not null };
        return new SteepDistortion(levels, logits, End(through.FarBelow, false), End(through.FarAbove, true));
    }
}
