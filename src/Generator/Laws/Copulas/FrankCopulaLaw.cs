using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Copulas;

internal sealed class FrankCopulaLaw : ArchimedeanLaw
{
    /// <summary>The frailty reaches about exp(Theta), and a few products of such numbers must be finite.</summary>
    private const double GreatestPlainTheta = 200;

    public override LawPage Page => new(
        "An Archimedean copula that favours neither tail. Theta = 0 is independence." + Nesting,
        "Theta = 5",
        "A logarithmic frailty (Kemp). A negative Theta mirrors the second component.",
        "Frank (1979), On the simultaneous associativity of F(x, y) and x + y - F(x, y)")
    {
        Formula =
        [
            "C(u) = -ln(1 + (exp(-Theta) - 1)·r)/Theta",
            "r = Π[i] (exp(-Theta·u[i]) - 1)/(exp(-Theta) - 1)",
        ],
        Limits = Limits,
    };

    protected override Domain Thetas => Domain.Real;

    protected override Func<Value, Arguments, Tails[]> DrawOpposed => (theta, given) =>
    {
        Value size = Regular(-theta);
        Magnitude frailty = DrawFrailty(size, given);
        Tails Draw() => Generator(Magnitude.Of(Exponential()) / frailty, size);
        return [Draw(), Draw().Mirrored];
    };

    protected override Magnitude DrawFrailty(Value theta, Arguments given) =>
        Magnitude.Of(theta * Uniform(), IsOrdinary(theta)).Reflected().DrawGeometric(first: 1);

    protected override Tails Generator(Magnitude t, Value theta)
    {
        Magnitude size = Magnitude.Of(theta, IsOrdinary(theta));
        Magnitude below = (t + size.Reflected()).Reflected(), above = (size.Expm1() * t.Chance()).Log1p();
        return new Tails(1 / theta * below.Plain, 1 / theta * above.Plain);
    }

    protected override Subordinator Nest(Value parent, Value child, Arguments given) =>
        Subordinator.Sibuya(Magnitude.Of(child, isOrdinary: false).Reflected(), parent, child);

    private static bool IsOrdinary(Value theta) => (theta <= GreatestPlainTheta).IsTrue;
}
