using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Stable;

internal sealed class LinnikLaw : Law
{
    public override LawPage Page => new(
        "The symmetric geometric stable law. Alpha = 2 gives Laplace's law.",
        "Alpha = 1.5",
        "An exponential times a power of a cut Cauchy variate, whose logarithm comes from a ziggurat for constant parameters.",
        "Kozubowski (2000), Computer simulation of geometric stable distributions")
    {
        Formula = ["cf(t) = 1/(1 + |t|^Alpha)"],
        Limits = "Below Alpha 0.03, more than one value in 10^9 underflows to 0 or overflows to infinity. Its density and "
            + "distribution function are found by quadrature, to a relative 1e-9.",
    };

    public override Parameter[] Parameters => [new(Key.Alpha, Domain.OpenClosed(0, 2)), .. Parameter.LocationAndScale];

    public override Value ChanceBeyond(Arguments given, double size) =>
        Stables.ChanceBeyond(given[Key.Alpha], given[Key.Alpha] * Log(given[Key.Scale]), size);

    public override Outcome Describe(Arguments given) => GeometricStables.Of(given[Key.Alpha], 1.0, 0.0, given).Located(given);

    public override Measure Complete(Arguments given, Measure known) =>
        GeometricStables.Functions(given[Key.Alpha], 1.0, 0.0).Located(given);
}
