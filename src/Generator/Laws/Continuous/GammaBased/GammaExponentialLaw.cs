using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.GammaBased;

internal sealed class GammaExponentialLaw : Law
{
    public override LawPage Page => new(
        "A ratio of powers of two independent gamma variates.",
        "Shape = 2, Shape2 = 3.5, Nu = 1.5, Exponent = 0.5",
        "The exponential of a weighted difference of two LogGamma variates.",
        "Kudryavtsev (2019), On the representation of gamma-exponential and generalized negative binomial distributions")
    {
        Formula = ["X = G(Shape)^(1/Nu)/G(Shape2)^(Exponent/Nu)"],
        Limits = "With small shapes or a small Nu, values underflow to 0 or overflow to infinity.",
    };

    public override Parameter[] Parameters =>
    [
        new("Shape", Shapes),
        new("Shape2", Shapes),
        Radicand.Exponent("Nu"),
        new("Exponent", Domain.Real),
        .. Parameter.LocationAndScale,
    ];

    public override Outcome Describe(Arguments given)
    {
        Value exponent = given["Exponent"], damping = Name("damping", 1 / Max(Abs(exponent), 1.0));
        Value factor = Radicand.Undamping(damping, Radicand.ReadExponent(given, "Nu"));
        Value DrawLog(string shape) => Gammas.LogOf(given[shape]).Tabulated(given).Draw();
        Value Draw() => Exp(factor * (damping * DrawLog("Shape") - Times(damping * exponent, DrawLog("Shape2"))));
        return new Variate(Draw, Interval.HalfLine).Located(given);
    }

    /// <summary>The shapes at which a gamma variate's logarithm is finite.</summary>
    private static Domain Shapes => Domain.ClosedOpen(1e-300, Infinity);
}
