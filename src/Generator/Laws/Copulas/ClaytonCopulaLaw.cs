using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Copulas;

internal sealed class ClaytonCopulaLaw : ArchimedeanLaw
{
    public override LawPage Page => new(
        "An Archimedean copula whose low values come together. Kendall's tau is Theta/(Theta + 2), and Theta = 0 is "
            + "independence." + Nesting,
        "Theta = 2",
        "A gamma frailty. A negative Theta inverts the conditional law of the second component.",
        "Clayton (1978), A model for association in bivariate life tables")
    {
        Formula =
        [
            "C(u) = max(1 + s, 0)^(-1/Theta)",
            "s = Σ[i] (u[i]^(-Theta) - 1)",
        ],
        Limits = Limits,
    };

    protected override Domain Thetas => new(-1.0, double.MaxValue, "a finite number of at least -1");

    protected override Func<Value, Arguments, Tails[]> DrawOpposed => (theta, _) =>
    {
        Value a = Regular(-theta), u = Uniform();
        return [Tails.Of(u), Standard.FromLog(Log1p(Exp(a * Log(u)) * Expm1(-a / (1 - a) * Exponential())) / a)];
    };

    protected override Magnitude DrawFrailty(Value theta, Arguments given) => Magnitude.DrawGamma(1 / theta, given);

    protected override Tails Generator(Magnitude t, Value theta) => Standard.FromLog(-1 / theta * t.Log1p().Plain);

    protected override Subordinator Nest(Value parent, Value child, Arguments given) =>
        Subordinator.Stable(Magnitude.One, parent, child, given);
}
