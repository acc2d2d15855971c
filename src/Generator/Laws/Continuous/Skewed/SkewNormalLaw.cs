using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Skewed;

internal sealed class SkewNormalLaw : Law
{
    public override LawPage Page => new(
        "A normal law that leans to the right for a positive Alpha, and to the left for a negative one.",
        "Alpha = 4",
        "A ziggurat under the density for constant parameters. Otherwise a weighted sum of a normal and the size of another.",
        "Azzalini (1985), A class of distributions which includes the normal ones")
    {
        Formula = ["f(x) = 2·φ(x)·Φ(Alpha·x), for every x"],
        Limits = "Its distribution function is found by quadrature, to a relative 1e-9.",
        SciPy = "skewnorm(Alpha, Location, Scale)",
    };

    public override Parameter[] Parameters => [new(Key.Alpha, Domain.Real), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) => SkewNormals.Of(given[Key.Alpha], 0.0, given).Located(given);

    public override Measure Complete(Arguments given, Measure known) =>
        SkewNormals.Functions(given[Key.Alpha], 0.0).Located(given);
}
