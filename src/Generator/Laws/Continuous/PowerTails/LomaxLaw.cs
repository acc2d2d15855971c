using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.PowerTails;

internal sealed class LomaxLaw : Law
{
    public override LawPage Page => new(
        "Pareto's law, moved so that it starts at 0.",
        "Shape = 3",
        "A ziggurat under the density for a constant Shape of 0.5 or more. Otherwise expm1(E/Shape) for an exponential E.",
        "Lomax (1954), Business failures: another example of the analysis of failure data")
    {
        Formula = ["f(x) = Shape·(1 + x)^(-Shape - 1), for x ≥ 0"],
        Limits = "Below Shape 0.03, more than one value in 10^9 overflows to infinity.",
        SciPy = "lomax(Shape, Location, Scale)",
    };

    public override Parameter[] Parameters => [new(Key.Shape, Domain.Positive), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) => Paretos.Lomax(given[Key.Shape]).Tabulated(given).Located(given);
}
