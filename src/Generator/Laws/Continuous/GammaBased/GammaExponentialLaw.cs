using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;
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
        Limits = "With small shapes or a small Nu, values underflow to 0 or overflow to infinity. Its density and distribution "
            + "function are found by quadrature, to a relative 1e-9.",
    };

    public override Parameter[] Parameters =>
    [
        new(Key.Shape, Shapes),
        new(Key.Shape2, Shapes),
        PowerFamily.Exponent(Key.Nu),
        new(Key.Exponent, Domain.Real),
        .. Parameter.LocationAndScale,
    ];

    public override Outcome Describe(Arguments given)
    {
        Value exponent = given[Key.Exponent], damping = Name("damping", 1 / Max(Abs(exponent), 1.0));
        Value factor = PowerFamily.Undamping(damping, PowerFamily.ReadExponent(given, Key.Nu));
        Value DrawLog(NumberKey shape) => Gammas.LogOf(given[shape]).Tabulated(given).Draw();
        Value Draw() => Exp(factor * (damping * DrawLog(Key.Shape) - Times(damping * exponent, DrawLog(Key.Shape2))));
        return new Measure(Interval.HalfLine).DrawnBy(Draw).Located(given);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value a = given[Key.Shape], b = given[Key.Shape2], nu = given[Key.Nu], exponent = given[Key.Exponent];

        // Each gamma variate that can make the value small gives the density a power of x near 0. The least one wins.
        Value power = Min(Select(nu > 0, a * nu, Infinity), Select(exponent * nu < 0, -b * nu / exponent, Infinity)) - 1;
        return new Measure(Interval.HalfLine)
        {
            LogDensity = Integrated.DownToZero(
                power, x => Call(Intrinsics.LogGammaDifferenceLogDensity, a, b, exponent, nu * Log(x)) + Log(Abs(nu)) - Log(x)),
            Cdf = x => Integrated.FromLogOdds(
                Select(nu < 0, -1.0, 1.0) * Call(Intrinsics.LogGammaDifferenceLogOdds, a, b, exponent, nu * Log(x))),
        }.Located(given);
    }

    /// <summary>The shapes at which a gamma variate's logarithm is finite.</summary>
    private static Domain Shapes => Domain.ClosedOpen(1e-300, Infinity);
}
