using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Copulas;

internal sealed class GumbelCopulaLaw : ArchimedeanLaw
{
    public override LawPage Page => new(
        "An Archimedean copula whose high values come together. Kendall's tau is 1 - 1/Theta, and Theta = 1 is "
            + "independence." + Nesting,
        "Theta = 2.5",
        "A positive stable frailty, drawn as its logarithm by Kanter's formula.",
        "Gumbel (1960), Distributions des valeurs extrêmes en plusieurs dimensions")
    {
        Formula =
        [
            "C(u) = exp(-s^(1/Theta))",
            "s = Σ[i] (-ln(u[i]))^Theta",
        ],
        Limits = Limits,
    };

    protected override Domain Thetas => FromOne;

    // Kanter (1975).
    protected override Magnitude DrawFrailty(Value theta, Arguments given)
    {
        Value excess = Max(theta - 1, Subordinator.LeastGap), u = Uniform(), sine = SinPi(u);
        Value ratio = Name("ratio", SinPi(excess / theta * u) / (sine * Exponential()));
        return Magnitude.OfLog(Name("logFrailty", Log(SinPi(1 / theta * u) / sine) + excess * Log(ratio)));
    }

    protected override Tails Generator(Magnitude t, Value theta) => Standard.FromLog(-t.Power(1 / theta).Plain);

    protected override Subordinator Nest(Value parent, Value child, Arguments given) =>
        Subordinator.Stable(Magnitude.Zero, parent, child, given);
}
