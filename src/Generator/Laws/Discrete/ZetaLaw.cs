using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class ZetaLaw : Law
{
    public override LawPage Page => new(
        "Zipf's law with no greatest rank. Its mean is infinite unless Exponent exceeds 2.",
        "Exponent = 2.5",
        "Rejection from the continuous power law, in constant time. "
            + "With a constant Exponent an alias table holds the first values, if they have most of the mass.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula = ["p(k) = k^(-Exponent)/ζ(Exponent), for k = 1, 2, …"],
        Limits = "A value is found as a double, so beyond about 10^14 not every integer can come out. "
            + "A value beyond the result type saturates, as most do when Exponent is just above 1.",
        SciPy = "zipf(Exponent)",
    };

    public override Parameter[] Parameters => [new(Key.Exponent, Domain.Open(1, Infinity))];

    public override Outcome Describe(Arguments given) => PowerLaws.Of(given[Key.Exponent], Infinity, given);

    public override Measure Complete(Arguments given, Measure known) => PowerLaws.Complete(known, given[Key.Exponent]);
}
