using SamplerGen.Generator.Laws.Core;

namespace SamplerGen.Generator.Laws.Exact;

/// <summary>The error-bounded algorithm of each law that has one.</summary>
internal static class ExactRecipes
{
    public static IReadOnlyDictionary<string, Func<Fractions, ExactLaw>> ByLaw { get; } =
        new SortedDictionary<string, Func<Fractions, ExactLaw>>(StringComparer.Ordinal)
        {
            ["Bernoulli"] = Bernoulli,
            ["Beta"] = Beta,
            ["Binomial"] = p => new(
                New(Home.ExactBinomial, p.Given[Key.Trials], p[Key.P]),
                "It settles about half of the trials for each binary place of P (Farach-Colton and Tsai), by rejection "
                + "on rigorous bounds (Bringmann and others)."),
            ["BoundedGeometric"] = p => new(New(Home.ExactGeometric, p[Key.P], p.Given[Key.Count]), GeometricAlgorithm),
            ["Categorical"] = ExactCategorical.Prepare,
            ["DiscreteGaussian"] = p => new(
                New(Home.ExactDiscreteGaussian, p[Key.Mu], p[Key.Sigma]),
                "It is drawn by rejection with exact exponential coins (Karney).")
            { IsUnbounded = true },
            ["DiscreteLaplace"] = p => new(
                New(Home.ExactDiscreteLaplace, p[Key.Scale]),
                "It is drawn with exact exponential coins (Canonne, Kamath and Steinke).")
            { IsUnbounded = true },
            ["Exponential"] = p => Continuous(
                p,
                New(Home.ExactExponential, ExponentialLaw.ScaleKey(p.Given) is { } scale
                    ? New(Home.ExactScale, Fractions.Literal(0), p[scale], p.Precision)
                    : Call(Intrinsics.ScaleOfRate, p[Key.Rate], p.Precision)),
                "Each binary digit is an exact logistic coin (ExpoExact)."),
            ["Geometric"] = p => new(New(Home.ExactGeometric, p[Key.P]), GeometricAlgorithm) { IsUnbounded = true },
            ["Laplace"] = p => Continuous(p, New(Home.ExactLaplace, Located(p)), QuantileAlgorithm),
            ["Logistic"] = p => Continuous(p, New(Home.ExactLogistic, Located(p)), QuantileAlgorithm),
            ["Normal"] = p => Continuous(
                p,
                New(Home.ExactNormal, New(Home.ExactScale, p[Key.Mean], p[Key.StdDev], p.Precision)),
                "It accepts a partially-sampled uniform number with exact exponential coins (Karney)."),
            ["Power"] = Power,
            ["Uniform"] = Uniform,
            ["UniformInteger"] = p => new(
                New(Home.ExactUniformInteger, p.Given[Key.Min], p.Given[Key.Max]),
                "It is drawn by the Fast Dice Roller (Lumbroso)."),
        };

    private const string GeometricAlgorithm =
        "It passes over blocks of about 1/P trials, each with one coin (Bringmann and Friedrich).";

    private const string QuantileAlgorithm =
        "It reads a uniform number's digits until its quantile is bounded closely enough (Devroye and Gravel).";

    /// <summary>The methods that may be asked for by name.</summary>
    public static SamplerMethod[] MethodsOf(string law) => law switch
    {
        "UniformInteger" => [SamplerMethod.FastDiceRoller],
        "Categorical" => [SamplerMethod.FastLoadedDiceRoller, SamplerMethod.KnuthYao, SamplerMethod.HanHoshi],
        _ => [],
    };

    public static Value New(Home type, params Value[] arguments) => Call(Intrinsics.New(type), arguments);

    private static ExactLaw Continuous(Fractions p, Value prepared, string algorithm) =>
        new(prepared, algorithm) { Precision = p.Precision };

    private static Value Located(Fractions p) => New(Home.ExactScale, p[Key.Location], p[Key.Scale], p.Precision);

    private static ExactLaw Bernoulli(Fractions p)
    {
        Value[] expansion = [];
        if (p.Given[Key.P] is { IsConstant: true } constant)
        {
            var chance = Ratio.Simplest(constant.Real);
            expansion = [new Value(new Literal(Kind.Opaque, Expansion.Of(chance.Numerator, chance.Denominator)))];
        }

        Value prepared = New(Home.ExactBernoulli, [p[Key.P], .. expansion]);
        return new(prepared, "It compares random bits with the binary expansion of P.") { IsCoin = true };
    }

    private static ExactLaw Beta(Fractions p)
    {
        p.Require(Key.Alpha, 1, ExactLimits.Shape, "from 1 to 1E18 when error-bounded");
        p.Require(Key.Beta, 1, ExactLimits.Shape, "from 1 to 1E18 when error-bounded");
        return Continuous(
            p,
            New(Home.ExactBeta, p[Key.Alpha], p[Key.Beta], Located(p)),
            "It is an order statistic, drawn digit by digit, with a rejection step for the shapes' fractional parts.");
    }

    private static ExactLaw Power(Fractions p)
    {
        p.Require(Key.Shape, 0, ExactLimits.Shape, "at most 1E18 when error-bounded");
        return Continuous(
            p,
            New(Home.ExactPower, p[Key.Shape], Located(p)),
            "Below shape 1 it draws the binary exponent and then the significand; from there up it is an order statistic.");
    }

    private static ExactLaw Uniform(Fractions p)
    {
        if (!p.AreAllDoubles)
        {
            bool blamesMax = p.Given.Has(Key.Max) && !p.Given[Key.Max].IsConstant;
            (NumberKey name, string words) = blamesMax ? (Key.Max, "at least Min") : (Key.Min, "at most Max");
            p.Given.Require(p.Compare(Key.Min, p[Key.Max]) <= 0, name, words);
        }

        // Two fractions may round to the same double.
        Value low = p.Rounded(Key.Min), last = Call(Intrinsics.NextDown, p.Rounded(Key.Max));
        Value scale = Call(Intrinsics.ScaleBetween, p[Key.Min], p[Key.Max], p.Precision);
        return Continuous(p, New(Home.ExactUniform, scale), "Its binary digits are random bits.") with
        {
            RoundsInto = new Interval(low, Max(low, last)),
        };
    }
}
