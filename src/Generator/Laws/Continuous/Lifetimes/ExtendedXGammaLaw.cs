using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Lifetimes;

internal sealed class ExtendedXGammaLaw : Law
{
    public override LawPage Page => new(
        "A mixture of two gamma laws of rate Theta, whose shapes are Alpha and Alpha + 2.",
        "Alpha = 1, Beta = 3, Theta = 2",
        "A gamma variate, to which one of shape 2 is added by chance.",
        "Saha and others (2019), The extended xgamma distribution")
    {
        Formula =
        [
            "f(x) = Theta^(Alpha + 1)·x^(Alpha - 1)·exp(-Theta·x)·b/((Theta + Beta)·Γ(Alpha)), for x > 0",
            "b = 1 + Beta·Theta·x²/(Alpha·(Alpha + 1))",
        ],
        Limits = "Below Alpha 0.028, values may underflow to 0.",
    };

    public override Parameter[] Parameters =>
        [new(Key.Alpha, Domain.Positive), new(Key.Beta, Domain.NonNegative), new(Key.Theta, Domain.Positive)];

    public override Outcome Describe(Arguments given)
    {
        Value alpha = given[Key.Alpha], theta = given[Key.Theta];
        Tails chances = Mixtures.Shares(theta, given[Key.Beta]);
        Variate lesser = Gammas.Quickest(alpha, given), extra = Gammas.Quickest(2.0, given);
        Variate law = Mixtures.Either(chances, lesser, Gammas.Of(alpha + 2))
            .DrawnBy(() => Plus(lesser.Draw(), Select(Coin(chances.Above), extra.Draw(), 0.0)));
        return law.Affine(0.0, Name("scale", 1 / theta));
    }
}
