using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Natural;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Core;

internal sealed class GammaLaw : Law
{
    public override LawPage Page => new(
        "A positive amount whose mean is Shape·Scale. Rate is 1/Scale. A whole Shape gives Erlang's law, the sum of that many "
            + "exponential waits.",
        "Shape = 2.5, Scale = 2",
        "Liu–Martin–Syring below shape 0.3, the exponential at 1, and otherwise Marsaglia–Tsang, boosted below 1. Ziggurat "
            + "builds a table for a constant shape, and is the fastest. "
            + "A span of shapes takes Marsaglia–Tsang throughout.",
        "Marsaglia and Tsang (2000), A simple method for generating gamma variables; Liu, Martin and Syring (2017), Efficient "
            + "simulation from a gamma distribution with small shape parameter")
    {
        Formula = ["f(x) = x^(Shape - 1)·exp(-x/Scale)/(Γ(Shape)·Scale^Shape), for x > 0"],
        Limits = "Below shape 0.028, or 0.2 in float, more than one value in 10^9 underflows to 0. LogGamma stays finite. "
            + "Above a Shape of about 1e5, the error of the density and of the far tails may pass 1e-12, unless Scale is a "
            + "power of 2.",
        SciPy = "gamma(Shape, scale=Scale)",
        MathNet = "Gamma(Shape, Rate)",
    };

    public override Parameter[] Parameters =>
        [
            new(Key.Shape, Domain.Positive),
            new(Key.Scale, Domain.NonNegative, 1.0),
            new(Key.Rate, Domain.Positive) { InPlaceOf = Key.Scale },
            .. NaturalParameters,
        ];

    public override NaturalPair[] NaturalPairs => [ByMoments.Gamma, ByDeciles.Gamma];

    public override SamplerMethod[] Methods =>
        [SamplerMethod.MarsagliaTsang, SamplerMethod.LiuMartinSyring, SamplerMethod.Ziggurat];

    public override Outcome Describe(Arguments given)
    {
        Value shape = given[Key.Shape];
        Variate standard = Gammas.Of(shape);
        Variate Asked(string method, Func<Value> draw) =>
            standard.DrawnBy(draw).Explained($"Gamma is drawn by {method}, as asked.");

        switch (given.Method)
        {
            case SamplerMethod.MarsagliaTsang:
                standard = Asked("Marsaglia–Tsang", () => Gammas.Boosted(shape, Gammas.MarsagliaTsang));
                break;
            case SamplerMethod.LiuMartinSyring:
                given.Require(shape < 1, Key.Method, "Shape", shape, "less than 1 for LiuMartinSyring", Rules.UnsuitableMethod);
                standard = Asked("Liu–Martin–Syring", () => Gammas.LiuMartinSyring(shape).Value);
                break;
            case SamplerMethod.Ziggurat when shape.IsConstant:
                standard = Asked("a ziggurat", () =>
                    Gammas.Boosted(shape, bounded => PeakTables.TryTabulate(Gammas.Of(bounded).Measure)!.Draw()));
                break;
            case SamplerMethod.Ziggurat:
                throw given.Refusal(
                    Rules.UnsuitableMethod,
                    Key.Method,
                    "Method is Ziggurat, but the compiler can build one only for a constant Shape");
        }

        return standard.Affine(0.0, ScaleOf(given));
    }

    public static Value ScaleOf(Arguments given) => given.Has(Key.Rate) ? Name("scale", 1 / given[Key.Rate]) : given[Key.Scale];
}
