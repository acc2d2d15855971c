using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class ZipfLaw : Law
{
    public override LawPage Page => new(
        "A rank from 1 to Count, whose chance follows a power law. Exponent may be 0 or negative.",
        "Exponent = 1.1, Count = 1000",
        "Rejection from the continuous power law, in constant time. With constant parameters an alias table holds up to 4,096 "
            + "values: all of them, or the first if they have most of the mass.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula = ["p(k) = k^(-Exponent)/Σ[j = 1..Count] j^(-Exponent), for k = 1, …, Count"],
        Limits = "A value is found as a double, so beyond about 10^14 not every integer can come out.",
        SciPy = "zipfian(Exponent, Count)",
        MathNet = "Zipf(Exponent, Count)",
    };

    public override Parameter[] Parameters => [new(Key.Exponent, Domain.Real), new(Key.Count, Domain.Integers(1))];

    public override Outcome Describe(Arguments given) => PowerLaws.Of(given[Key.Exponent], given[Key.Count], given);

    public override Measure Complete(Arguments given, Measure known) => PowerLaws.Complete(known, given[Key.Exponent]);
}
