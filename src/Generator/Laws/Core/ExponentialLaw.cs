using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Core;

internal sealed class ExponentialLaw : Law
{
    public override LawPage Page => new(
        "The wait for an event that comes at a steady Rate. Scale and Mean are both 1/Rate.",
        "Rate = 0.5",
        "A ziggurat of 1,024 layers, which every sampler shares.",
        "Marsaglia and Tsang (2000), The ziggurat method for generating random variables")
    {
        Formula = ["f(x) = Rate·exp(-Rate·x), for x ≥ 0"],
        Limits = "Inversion reaches 36.7 means.",
        SciPy = "expon(scale=1 / Rate)",
        MathNet = "Exponential(Rate)",
    };

    public override Parameter[] Parameters =>
    [
        new(Key.Rate, Domain.Positive, 1.0),
        new(Key.Scale, Domain.NonNegative) { InPlaceOf = Key.Rate },
        new(Key.Mean, Domain.NonNegative) { InPlaceOf = Key.Rate },
    ];

    public override SamplerMethod[] Methods => [SamplerMethod.Ziggurat, SamplerMethod.Inversion];

    public override Outcome Describe(Arguments given)
    {
        Variate standard =
            given.Method == SamplerMethod.Inversion
                ? Standard.Exponential.DrawnBy(() => -Log(Uniform())).Explained(
                    "The exponential is drawn by inversion, as asked.")
                : Standard.Exponential.Explained(
                    "The exponential is drawn from the runtime's shared ziggurat, the fastest exact method.");
        return standard.Affine(0.0, ScaleOf(given));
    }

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(Standard.CompleteExponential.Affine(0.0, ScaleOf(given)));

    /// <summary>The property that gives the scale, or null if the rate does.</summary>
    public static NumberKey? ScaleKey(Arguments given) =>
        given.Has(Key.Scale) ? Key.Scale : given.Has(Key.Mean) ? Key.Mean : null;

    public static Value ScaleOf(Arguments given) => ScaleKey(given) is { } key ? given[key] : Name("scale", 1 / given[Key.Rate]);
}
