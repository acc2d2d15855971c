using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Bounded;

internal sealed class PowerLaw : Law
{
    public override LawPage Page => new(
        "A uniform raised to the power 1/Shape.",
        "Shape = 2.5",
        "A square or a square root of a uniform where that is the power, a ziggurat for another constant Shape above 1, and "
            + "otherwise exp(-E/Shape).",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula = ["f(x) = Shape·x^(Shape - 1), for 0 < x ≤ 1"],
        Limits = "Below Shape 0.028, more than one value in 10^9 underflows to 0.",
        SciPy = "powerlaw(Shape, Location, Scale)",
    };

    public override Parameter[] Parameters => [new(Key.Shape, Domain.Positive), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) => Paretos.Power(given[Key.Shape], given).Located(given);

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(Paretos.PowerFunctions(given[Key.Shape]).Located(given));
}
