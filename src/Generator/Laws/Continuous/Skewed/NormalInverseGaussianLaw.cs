using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Continuous.Skewed;

internal sealed class NormalInverseGaussianLaw : Law
{
    public override LawPage Page => new(
        "A normal variate whose variance V is inverse Gaussian, and whose mean is Beta·V. The smaller Alpha is, the heavier the "
            + "tails.",
        "Alpha = 2, Beta = 1",
        "An inverse Gaussian and a normal, as defined.",
        "Barndorff-Nielsen (1997), Normal inverse Gaussian distributions and stochastic volatility modelling")
    {
        Formula =
        [
            "f(x) = Alpha·K(1, Alpha·r)·exp(sqrt(Alpha² - Beta²) + Beta·x)/(π·r), for every x",
            "r = sqrt(1 + x²)",
        ],
        Limits = "Its distribution function is found by quadrature, to a relative 1e-9.",
        SciPy = "norminvgauss(Alpha, Beta, Location, Scale)",
    };

    public override Parameter[] Parameters =>
        [
            new(Key.Alpha, Domain.Positive),
            new(Key.Beta, Domain.Real, 0.0) { Condition = "less than Alpha in size" },
            .. Parameter.LocationAndScale,
        ];

    public override Outcome Describe(Arguments given)
    {
        Value alpha = given[Key.Alpha],
            beta = given[Key.Beta];
        given.Require(Abs(beta) < alpha, Key.Beta, "less than Alpha in size");
        Value gamma = Name("gamma", alpha * Sqrt((alpha - Abs(beta)) / alpha * (1 + Abs(beta) / alpha)));
        Variate variance = InverseGaussians.Of(1 / gamma, 1.0, given);
        Value Draw()
        {
            Value v = Name("variance", variance.Draw());
            return Plus(Times(beta, v), Sqrt(v) * Normal());
        }

        return new Measure(Interval.Line).DrawnBy(Draw).Located(given);
    }

    public override Measure Complete(Arguments given, Measure known) => new Measure(Interval.Line)
    {
        LogDensity = x => Call(Intrinsics.NormalInverseGaussianLogDensity, given[Key.Alpha], given[Key.Beta], x),
        Cdf = x => Integrated.FromLogOdds(Call(Intrinsics.NormalInverseGaussianLogOdds, given[Key.Alpha], given[Key.Beta], x)),
    }.Located(given);
}
