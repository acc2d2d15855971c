using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Lifetimes;

internal sealed class InverseGaussianLaw : Law
{
    public override LawPage Page => new(
        "The time at which a Brownian motion with drift first reaches a level. It has that Mean, and variance Mean³/Shape.",
        "Mean = 1, Shape = 3",
        "A ziggurat under the density for constant parameters. Otherwise Michael–Schucany–Haas, in a form that does not cancel.",
        "Michael, Schucany and Haas (1976), Generating random variates using transformations with multiple roots")
    {
        Formula = ["f(x) = sqrt(Shape/(2·π·x³))·exp(-Shape·(x - Mean)²/(2·Mean²·x)), for x > 0"],
        Limits = "Where Shape is above about 1e5 times Mean, the error of the density and of the far tails may pass 1e-12.",
        SciPy = "invgauss(Mean / Shape, scale=Shape)",
        MathNet = "InverseGaussian(Mean, Shape)",
    };

    public override Parameter[] Parameters => [new(Key.Mean, Domain.Positive), new(Key.Shape, Domain.Positive)];

    public override Outcome Describe(Arguments given) => InverseGaussians.Of(given[Key.Mean], given[Key.Shape], given);

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(InverseGaussians.Functions(given[Key.Mean], given[Key.Shape]));
}
