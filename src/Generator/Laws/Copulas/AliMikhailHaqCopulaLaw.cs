using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Copulas;

internal sealed class AliMikhailHaqCopulaLaw : ArchimedeanLaw
{
    public override LawPage Page => new(
        "An Archimedean copula for weak dependence: Kendall's tau is from -0.18 to 1/3. Theta = 0 is independence." + Nesting,
        "Theta = 0.7",
        "A geometric frailty. A negative Theta inverts the conditional law of the second component.",
        "Ali, Mikhail and Haq (1978), A class of bivariate distributions including the bivariate logistic")
    {
        Formula =
        [
            "C(u) = (1 - Theta)/(r - Theta)",
            "r = Π[i] (Theta + (1 - Theta)/u[i])",
        ],
        Limits = Limits,
    };

    protected override Domain Thetas => Domain.Closed(-1, 1);

    // The second component and its complement each solve a quadratic, and the two have one discriminant.
    protected override Func<Value, Arguments, Tails[]> DrawOpposed => (theta, _) =>
    {
        Value u = Uniform(), w = Name("w", Uniform()), b = Name("b", theta * (1 - u)), linear = 1 + theta - 2 * w * b;
        Value root = Name("root", Sqrt(Square(linear) - 4 * (theta - w * b * b) * (1 - w)));
        Value below = 2 * w * Square(1 - b) / (1 - theta - 2 * w * b * (1 - b) + root);
        return [Tails.Of(u), new Tails(below, 2 * (1 - w) / (linear + root))];
    };

    protected override Value Regular(Value theta) => Clamp(theta, Minute, Maths.NextDown(1));

    protected override Magnitude DrawFrailty(Value theta, Arguments given) => Magnitude.Of(-Log(theta)).DrawGeometric(first: 1);

    protected override Tails Generator(Magnitude t, Value theta)
    {
        Value growth = Name("growth", Expm1(Min(t.Plain, SafeLog))), total = growth + (1 - theta);
        return new Tails((1 - theta) / total, growth / total);
    }

    // g(t) = ln(exp(t) - 1), from the time at which exp(-t) is (child - parent)/(1 - parent).
    protected override Subordinator Nest(Value parent, Value child, Arguments given) => new(
        Magnitude.Of(Log1p((1 - child) / Max(child - parent, Subordinator.LeastGap))),
        (t, wait) => (t.Chance() * wait.Expm1()).Log1p(),
        t => t.DrawGeometric(first: 0));
}
