namespace SamplerGen.Generator.Distributions;

internal sealed class GFamilyLaw : Law
{
    public override LawPage Page => new(
        "Baseline's quantile function at a draw from Of. A beta Of gives the beta-G family.",
        "Of = nameof(Share), Baseline = nameof(Noise)",
        "It applies the quantile function. A beta Of is drawn as log-odds where its values could round to 1.",
        "Eugene, Lee and Famoye (2002), Beta-normal distribution and its applications")
    {
        Limits = Distortion.Limits + " Unless Of is a beta law, the upper tail ends at a probability of 6e-17.",
        ExampleMembers = [ExampleParts.Sampler("Share", "Beta, Alpha = 2, Beta = 5"), ExampleParts.Noise],
    };

    public override Parameter[] Parameters => [NumberPart.Of with { Condition = "a sampler on [0, 1]" }, NumberPart.Baseline];

    public override Outcome Describe(Arguments given)
    {
        var part = new NumberPart(given, "Of");
        Variate of = part.Where((part.Variate.Support.Low >= 0) & (part.Variate.Support.High <= 1), "in [0, 1]");
        bool isBeta = part.Is<BetaLaw>() && part.Given["Location"].Is(0) && part.Given["Scale"].Is(1);
        Variate law = (isBeta ? Beta(of, part.Given["Alpha"], part.Given["Beta"]) : Plain(of)).OverBaseline(given);
        return law with { HasAtoms = law.HasAtoms || of.HasAtoms || of.IsDiscrete };
    }

    private static Distortion Plain(Variate of) => new(() => Distortion.Level(of.Draw()))
    {
        Cdf = of.Cdf is null ? null : g => of.TailsAt(g.Below),
        Quantile = of.Quantile is null ? null : p => Distortion.Level(of.Quantile(p)),
    };

    private static Distortion Beta(Variate of, Value a, Value b)
    {
        Tails ByLogOdds()
        {
            Value least = Min(a, b);
            Value logOdds = Name("logOdds", (Gammas.DrawScaledLog(a, least) - Gammas.DrawScaledLog(b, least)) / least);
            return new Tails(1 / (1 + Exp(-logOdds)), 1 / (1 + Exp(logOdds)));
        }

        Value Quantile(Value alpha, Value beta, Tails p) => Call(Maths.BetaQuantile, alpha, beta, p.Below, p.Above);
        return new Distortion(((b >= 1) & (a <= 1000 * b)).IsTrue ? Plain(of).Draw : ByLogOdds)
        {
            Cdf = g => new Tails(Call(Maths.BetaBelow, a, b, g.Below, g.Above), Call(Maths.BetaBelow, b, a, g.Above, g.Below)),
            Quantile = p => new Tails(Quantile(a, b, p), Quantile(b, a, p.Mirrored)),
        };
    }
}
