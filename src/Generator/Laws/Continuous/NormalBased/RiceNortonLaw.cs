using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.NormalBased;

internal sealed class RiceNortonLaw : Law
{
    public override LawPage Page => new(
        "The root mean square of Shape independent Rice variates, where Shape may be fractional. Shape 1 gives Rice's law.",
        "Nu = 2, Shape = 3",
        "The root of a NoncentralChiSquared.",
        "Norton, Vogler, Mansfield and Short (1955), The probability distribution of the amplitude of a constant vector plus a "
            + "Rayleigh-distributed vector")
    {
        Formula =
        [
            "f(x) = c·Nu·(x/Nu)^Shape·exp(-c·(x² + Nu²)/2)·I(Shape - 1, c·Nu·x), for x > 0",
            "c = Shape/Sigma²",
        ],
        Limits = "Below Shape 0.014, more than one value in 10^9 may underflow to 0.",
    };

    public override Parameter[] Parameters => [.. RiceNortons.Parameters, new(Key.Shape, Domain.Positive)];

    public override Outcome Describe(Arguments given) => RiceNortons.Of(given[Key.Shape], given);

    public override Measure Complete(Arguments given, Measure known) => RiceNortons.Complete(given[Key.Shape], given, known);
}
