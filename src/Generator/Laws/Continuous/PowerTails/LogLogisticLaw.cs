using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.PowerTails;

internal sealed class LogLogisticLaw : Law
{
    public override LawPage Page => new(
        "A positive value whose logarithm is logistic, with scale 1/Shape.",
        "Shape = 4",
        "A ziggurat for constant parameters, squared if the density is unbounded or its tail is very heavy. Otherwise inversion.",
        "Fisk (1961), The graduation of income distributions")
    {
        Formula = ["f(x) = Shape·x^(Shape - 1)/(1 + x^Shape)², for x > 0"],
        Limits = "Below Shape 0.03, more than one value in 10^9 overflows to infinity.",
        SciPy = "fisk(Shape, Location, Scale)",
    };

    public override Parameter[] Parameters => [new(Key.Shape, Domain.Positive), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) => new BurrFamily(1.0).Root(given[Key.Shape], given).Located(given);
}
