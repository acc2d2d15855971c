using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Core;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Families;

internal sealed class GFamilyLaw : Law
{
    /// <summary>Up to this ratio of its shapes, a beta variate keeps the digits of its complement.</summary>
    private const double MostLean = 1000;

    /// <summary>From here on, a shape pushes the law towards the opposite end.</summary>
    private const double VastShape = 1e6;

    private const double LargeShape = 100;

    public override LawPage Page => new(
        "Baseline's quantile function at a draw from Of. A beta Of gives the beta-G family.",
        "Of = nameof(Share), Baseline = nameof(Noise)",
        "It applies the quantile function. A beta Of is drawn as log-odds where its values could round to 1.",
        "Eugene, Lee and Famoye (2002), Beta-normal distribution and its applications")
    {
        Formula = ["F(x) = F_Of(F_Baseline(x))"],
        Limits = "Unless Of is a beta law, the tails end at probabilities of 5e-324 below and 6e-17 above, and an Of with more "
            + "than 1e-6 of its mass beyond those is refused. A beta law with a shape below 0.028 reaches probabilities below "
            + "5e-324, and " + SteepDistortion.Limits
            + " Unless Of is a beta law, the functions see Baseline's upper tail only to within 1e-16.",
        ExampleMembers = [ExampleParts.Sampler("Share", "Beta, Alpha = 2, Beta = 5"), ExampleParts.Noise],
    };

    public override Parameter[] Parameters => [NumberPart.Of with { Condition = "a sampler on [0, 1]" }, NumberPart.Baseline];

    public override Outcome Describe(Arguments given)
    {
        var part = new NumberPart(given, Key.Of);
        Variate of = part.Where((part.Variate.Support.Low >= 0) & (part.Variate.Support.High <= 1), "in [0, 1]");
        bool isBeta = part.Is<BetaLaw>() && part.Given[Key.Location].Is(0) && part.Given[Key.Scale].Is(1);
        Variate law = isBeta ? Beta(of, part.Given[Key.Alpha], part.Given[Key.Beta], given) : Other(of, given);
        return law.WithAtomsIf(!of.Measure.IsContinuous);
    }

    private static Distortion Plain(Variate of) => new(() => Distortion.Level(of.Draw()))
    {
        LogDensity = of.Measure is { LogDensity: not null, IsContinuous: true }
            ? (g, _) => of.Measure.LogDensityAt(Clamp(g.Below, double.Epsilon, Maths.NextDown(1)))
            : null,
        Cdf = of.Measure.Cdf is null ? null : g => of.Measure.TailsAt(g.Below),
        Quantile = of.Measure.Quantile is null ? null : p => Distortion.Level(of.Measure.Quantile(p)),
    };

    private static Variate Other(Variate of, Arguments given)
    {
        // An atom at an end is no underflow.
        Distortion levels = Plain(of), known = of.Measure.HasAtoms || of.IsDiscrete ? levels with { Cdf = null } : levels;
        TailUnderflow lower = TailUnderflow.Of(known, isUpper: false),
            upper = TailUnderflow.Of(known, isUpper: true, 1 - Maths.NextDown(1));
        return new SteepDistortion(levels, null, lower, upper).OverBaseline(given, Key.Of);
    }

    private static Variate Beta(Variate of, Value a, Value b, Arguments given)
    {
        Value least = Min(Min(a, b), 1.0);
        Value DrawLogOdds() => Name("logOdds", (Gammas.DrawScaledLog(a, least) - Gammas.DrawScaledLog(b, least)) / least);
        Tails ByLogOdds()
        {
            Value drawn = DrawLogOdds(), lesserOdds = Exp(-Abs(drawn)), greater = 1 / (1 + lesserOdds);
            return new Tails(lesserOdds * greater, greater).MirroredIf(drawn > 0);
        }

        Value Quantile(Value alpha, Value beta, Tails p) => Call(Intrinsics.BetaQuantile, alpha, beta, p.Below, p.Above);
        // With two large shapes the plain formula cancels.
        Value LogDensity(Tails g, Tails logs) => Choose(
            (Min(a, b) > LargeShape) & (Min(g.Below, g.Above) > SafeLeast),
            () => LogMasses.Split(a, b, a + b, g, a * g.Above - b * g.Below) + Log(a * (b / (a + b)) / (g.Below * g.Above)),
            () => Logarithms.OfPower(logs.Below, a - 1) + Logarithms.OfPower(logs.Above, b - 1) - Call(Intrinsics.LogBeta, a, b));

        var levels = new Distortion(((b >= 1) & (a <= MostLean * b)).IsTrue ? Plain(of).Draw : ByLogOdds)
        {
            LogDensity = LogDensity,
            Cdf = g =>
                new Tails(Call(Intrinsics.BetaBelow, a, b, g.Below, g.Above), Call(Intrinsics.BetaBelow, b, a, g.Above, g.Below)),
            Quantile = p => new Tails(Quantile(a, b, p), Quantile(b, a, p.Mirrored)),
        };

        // The mass within x of an end is about (far·x)^near, so a vast far shape crowds that end too.
        TailUnderflow Side(string name, Value near, Value far) =>
            TailUnderflow.OfPower(
                $"The {name} of Of", near, near * (1 - Choose(far > VastShape, () => Log(far) / LogReach, () => 0.0))) with
            {
                HasLogOdds = (least >= NearUnderflow) & (Max(a, b) <= GeneralizedBetaFamily.GreatestShape),
            };
        var odds = new GeneralizedBetaFamily(a, b);
        var logOdds = new Measure(Interval.Line) { Cdf = odds.CdfOfLog, Quantile = odds.QuantileOfLog }.DrawnBy(DrawLogOdds);
        return new SteepDistortion(levels, logOdds, Side("Alpha", a, b), Side("Beta", b, a)).OverBaseline(given, Key.Of);
    }
}
