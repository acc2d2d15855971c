using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Families;

internal sealed class TwoPieceLaw : Law
{
    public override LawPage Page => new(
        "A symmetric law, stretched by LeftScale below Location and by RightScale above it. A normal Of gives the split normal "
            + "law.",
        "Of = nameof(Noise), LeftScale = 0.5, RightScale = 2",
        "One draw from Of, and a coin for the side.",
        "Rubio and Steel (2020), The family of two-piece distributions")
    {
        Formula =
        [
            "X = Location - LeftScale·|Y|, with probability LeftScale/(LeftScale + RightScale)",
            "X = Location + RightScale·|Y| otherwise",
            "Y is a draw from Of",
        ],
        Limits = "The symmetry of an Of whose parameters come at run time is not checked. "
            + "A truncation to less than 1e-9 of the mass beside Location may be refused, unless Of is an untruncated Normal, "
            + "Logistic, Laplace, Cauchy, StudentT, ExponentialPower or OffsetSymmetricGaussian.",
        ExampleMembers = [ExampleParts.Noise],
    };

    public override Parameter[] Parameters =>
    [
        NumberPart.Of with { Condition = "a sampler that is symmetric about 0" },
        new(Key.Location, Domain.Real, 0.0),
        new(Key.LeftScale, Domain.NonNegative),
        new(Key.RightScale, Domain.NonNegative),
    ];

    public override Outcome Describe(Arguments given)
    {
        Variate of = new NumberPart(given, Key.Of).Symmetric();
        bool hasAtoms = of.IsDiscrete || of.Measure.HasAtoms;
        Value Draw() => Abs(of.Draw());
        Variate folded = hasAtoms || of.Folded is null ? Fold(of.Measure).DrawnBy(Draw) : of.Folded.WithPeak(null).DrawnBy(Draw);
        folded = folded.Knowing(known => known with { Support = new Interval(0.0, -ToReal(of.Support.Low)) });
        return TwoPieces.Located(folded, safeScale: 1, given).WithAtomsIf(hasAtoms);
    }

    /// <summary>The functions of |X| from those of X, in which the mass near 0 is a difference of halves.</summary>
    private static Measure Fold(Measure of) => new(of.Support)
    {
        LogDensity = of.LogDensity is null || !of.IsContinuous ? null : x => Log(2.0) + of.LogDensityAt(-x),
        Cdf = of.Cdf is null || !of.IsContinuous ? null : x => Tails.Of(2 * of.TailsAt(x).Above).Mirrored,
        Quantile = of.Quantile is null ? null : p => Abs(of.Quantile(Distortion.Inside(Tails.Of(0.5 * p.Above)))),
        CancellationAt = x => of.TailsAt(x).Above,
    };
}
