using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.PowerTails;

internal sealed class PowerLomaxLaw : Law
{
    public override LawPage Page => new(
        "A Lomax variate of that Shape, raised to the power 1/Exponent.",
        "Shape = 2, Exponent = 3",
        "A ziggurat for constant parameters, squared if the density is unbounded or its tail is very heavy. Otherwise a power "
            + "of a Lomax variate.",
        "Rady, Hassanein and Elhaddad (2016), The power Lomax distribution with an application to bladder cancer data")
    {
        Formula = ["f(x) = Shape·|Exponent|·x^(Exponent - 1)·(1 + x^Exponent)^(-Shape - 1), for x > 0"],
        Limits = "With small shapes, values underflow to 0 or overflow to infinity.",
        SciPy = "burr12(Exponent, Shape, Location, Scale), for a positive Exponent",
    };

    public override Parameter[] Parameters =>
        [new(Key.Shape, Domain.Positive), PowerFamily.Exponent(Key.Exponent), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) =>
        new BurrFamily(given[Key.Shape]).Root(PowerFamily.ReadExponent(given, Key.Exponent), given).Located(given);
}
