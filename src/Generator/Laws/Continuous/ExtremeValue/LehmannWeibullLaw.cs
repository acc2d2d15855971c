using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Continuous.ExtremeValue;

internal sealed class LehmannWeibullLaw : Law
{
    public override LawPage Page => new(
        "The law whose survival function is Weibull's raised to the power Beta.",
        "Shape = 2, Rate = 0.5, Beta = 3",
        "A ziggurat for constant parameters, squared if the density is unbounded or its tail is very heavy. Otherwise a power "
            + "of an exponential.",
        "Lehmann (1953), The power of rank tests")
    {
        Formula = ["f(x) = Beta·Shape·Rate·(Rate·x)^(Shape - 1)·exp(-Beta·(Rate·x)^Shape), for x > 0"],
        Limits = "With a small Shape, values underflow to 0 or overflow to infinity.",
        SciPy = "weibull_min(Shape, scale=Beta**(-1 / Shape) / Rate)",
    };

    public override Parameter[] Parameters =>
        [new(Key.Shape, Domain.Positive), new(Key.Rate, Domain.Positive), new(Key.Beta, Domain.Positive)];

    public override Outcome Describe(Arguments given)
    {
        Variate law =
            GeneralizedGammaFamily.Exponential.Root(given[Key.Shape], given, logUnit: Name("logBeta", Log(given[Key.Beta])));
        return law.Affine(0.0, Name("scale", 1 / given[Key.Rate]));
    }

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(GeneralizedGammaFamily.Exponential.Functions(given[Key.Shape], Magnitude.Of(given[Key.Beta]))
            .Affine(0.0, 1 / given[Key.Rate]));
}
