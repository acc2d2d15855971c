using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.PowerTails;

internal sealed class BurrLaw : Law
{
    public override LawPage Page => new(
        "Burr's twelfth law, of sizes with a power tail. Shape2 = 1 gives LogLogistic, and Shape = 1 gives Lomax.",
        "Shape = 2, Shape2 = 3",
        "A ziggurat for constant parameters, squared if the density is unbounded or its tail is very heavy. Otherwise a power "
            + "of a Lomax variate.",
        "Burr (1942), Cumulative frequency functions")
    {
        Formula = ["f(x) = Shape·Shape2·x^(Shape - 1)·(1 + x^Shape)^(-Shape2 - 1), for x > 0"],
        Limits = "With small shapes, values underflow to 0 or overflow to infinity.",
        SciPy = "burr12(Shape, Shape2, Location, Scale)",
        MathNet = "Burr(Scale, Shape, Shape2)",
    };

    public override Parameter[] Parameters =>
        [new(Key.Shape, Domain.Positive), new(Key.Shape2, Domain.Positive), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) =>
        new BurrFamily(given[Key.Shape2]).Root(given[Key.Shape], given).Located(given);
}
