using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Stable;

internal sealed class MittagLefflerLaw : Law
{
    public override LawPage Page => new(
        "The positive geometric stable law: a wait with a power tail. Alpha = 1 gives the exponential law.",
        "Alpha = 0.9",
        "An exponential times a power of a cut Cauchy variate, whose logarithm comes from a ziggurat for constant parameters.",
        "Pillai (1990), On Mittag-Leffler functions and related distributions")
    {
        Formula = ["L(s) = 1/(1 + s^Alpha), for s ≥ 0"],
        Limits = "Below Alpha 0.03, more than one value in 10^9 underflows to 0 or overflows to infinity. Its density and "
            + "distribution function are found by quadrature, to a relative 1e-9.",
    };

    public override Parameter[] Parameters => [new(Key.Alpha, Domain.OpenClosed(0, 1)), .. Parameter.LocationAndScale];

    public override Value ChanceBeyond(Arguments given, double size) =>
        Stables.ChanceBeyond(
            given[Key.Alpha], given[Key.Alpha] * Log(given[Key.Scale]) + Log(CosPi(0.5 * given[Key.Alpha])), size);

    public override Outcome Describe(Arguments given) => GeometricStables.Of(given[Key.Alpha], 1.0, 1.0, given).Located(given);

    public override Measure Complete(Arguments given, Measure known) =>
        GeometricStables.Functions(given[Key.Alpha], 1.0, 1.0).Located(given);
}
