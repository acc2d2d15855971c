namespace SamplerGen.Generator.Distributions;

internal sealed class TwoPieceLaw : Law
{
    public override LawPage Page => new(
        "Location - LeftScale·|X| or Location + RightScale·|X|, with chances in the ratio LeftScale : RightScale, "
            + "where X is a draw from Of. A normal Of gives the split normal law.",
        "Of = nameof(Noise), LeftScale = 0.5, RightScale = 2",
        "One draw from Of, and a coin for the side.",
        "Rubio and Steel (2020), The family of two-piece distributions")
    {
        Limits = "The symmetry of an Of whose parameters come at run time is not checked. "
            + "If one scale is over 10^6 times the other, a truncation to the narrow side's size loses digits.",
        ExampleMembers = [ExampleParts.Noise],
    };

    public override Parameter[] Parameters =>
    [
        NumberPart.Of with { Condition = "a sampler that is symmetric about 0" },
        new("Location", Domain.Real, 0.0),
        new("LeftScale", Domain.NonNegative),
        new("RightScale", Domain.NonNegative),
    ];

    public override Outcome Describe(Arguments given)
    {
        Variate of = new NumberPart(given, "Of").Symmetric();
        bool hasAtoms = of.IsDiscrete || of.HasAtoms;
        var size = new Variate(() => Abs(of.Draw()), new Interval(0.0, -ToReal(of.Support.Low)))
        {
            Cdf = of.Cdf is null || hasAtoms ? null : x => Tails.Of(2 * of.TailsAt(x).Above).Mirrored,
            Quantile = of.Quantile is null ? null : p => Abs(of.Quantile(Distortion.Inside(Tails.Of(0.5 * p.Above)))),
        };
        Variate law = TwoPieces.Of(size, given["LeftScale"], given["RightScale"]);
        return law.Affine(given["Location"], 1.0) with { HasAtoms = hasAtoms };
    }
}
