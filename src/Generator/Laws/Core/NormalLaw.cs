using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Natural;

namespace SamplerGen.Generator.Laws.Core;

internal sealed class NormalLaw : Law
{
    public override LawPage Page => new(
        "The normal law with that mean and standard deviation.",
        "Mean = 170, StdDev = 8",
        "A ziggurat of 1,024 layers, which every sampler shares. CentralLimit is approximate, and runs only when asked for.",
        "Marsaglia and Tsang (2000), The ziggurat method for generating random variables")
    {
        Formula = ["f(x) = exp(-(x - Mean)²/(2·StdDev²))/(StdDev·sqrt(2·π)), for every x"],
        Limits = "Inversion, BoxMuller and Polar reach 8.2 standard deviations or more. CentralLimit's distribution function is "
            + "off by 4e-6.",
        SciPy = "norm(Mean, StdDev)",
        MathNet = "Normal(Mean, StdDev)",
    };

    public override Parameter[] Parameters =>
        [new(Key.Mean, Domain.Real, 0.0), new(Key.StdDev, Domain.NonNegative, 1.0), .. NaturalParameters];

    public override bool HasOwnLocation => true;

    public override NaturalPair[] NaturalPairs => [ByDeciles.Normal];

    public override SamplerMethod[] Methods =>
        [
            SamplerMethod.Ziggurat,
            SamplerMethod.BoxMuller,
            SamplerMethod.Polar,
            SamplerMethod.RatioOfUniforms,
            SamplerMethod.Inversion,
            SamplerMethod.CentralLimit,
        ];

    public override Outcome Describe(Arguments given)
    {
        (Func<Value> draw, string how) = given.Method switch
        {
            SamplerMethod.BoxMuller => (BoxMuller, "by Box–Muller, as asked"),
            SamplerMethod.Polar => (Polar, "by Marsaglia's polar method, as asked"),
            SamplerMethod.RatioOfUniforms => (RatioOfUniforms, "by the ratio of uniforms, as asked"),
            SamplerMethod.Inversion => (() => NormalQuantile(Uniform()), "by inversion, as asked"),
            SamplerMethod.CentralLimit => (CentralLimit, "as twelve uniforms with Kabal's warp, as asked"),
            _ => ((Func<Value>)Normal, "from the runtime's shared ziggurat, the fastest exact method"),
        };
        return Standard.Normal.DrawnBy(draw)
            .Explained($"The normal is drawn {how}.")
            .Affine(given[Key.Mean], given[Key.StdDev]);
    }

    // The second value of the pair is dropped here and in Polar, because no state may live outside the generator.
    private static Value BoxMuller() => Name("radius", Sqrt(-2 * Log(Uniform()))) * CosPi(Uniform());

    private static Value Polar() =>
        Rejection(attempt =>
        {
            Value x = Name("x", 2 * Uniform() - 1),
                y = Name("y", 2 * Uniform() - 1),
                s = Name("s", x * x + y * y);
            attempt.Require(s < 1);
            return x * Sqrt(-2 * Log(s) / s);
        });

    // Kinderman and Monahan (1977), with their quick acceptance.
    private static Value RatioOfUniforms() =>
        Rejection(attempt =>
        {
            Value u = Uniform(),
                x = Name("x", Sqrt(8 / Exp(1.0)) * (Uniform() - 0.5) / u);
            attempt.Require(x * x <= -4 * Log(u), squeeze: x * x <= 5 - 4 * Exp(0.25) * u);
            return x;
        });

    // Kabal (2000). The warp is fitted to the unit sum, so it comes before any scaling.
    private static Value CentralLimit()
    {
        GraphBuilder.Current.IsApproximate = true;
        Value sum = Name("centred", Sum(12, _ => Uniform()) - 6),
            s = Name("s", sum * sum);
        return ((((0.0000001141 * s - 0.0000005102) * s + 0.00007474) * s + 0.0039439) * s + 0.98746) * sum;
    }
}
