using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class VonMisesFisherLaw : Law
{
    public override LawPage Page => new(
        "A unit vector about the direction Means, which may have any length above 0. The greater Kappa is, the less it varies. "
            + "Kappa = 0 is uniform.",
        "Means = new[] { 1.0, 2.0, -2.0 }, Kappa = 4",
        "The angle by inversion in three dimensions, and otherwise by Wood's rejection, in a form that does not cancel at any "
            + "Kappa. A Householder reflection turns the pole to the mean, in time that grows as the dimension.",
        "Wood (1994), Simulation of the von Mises Fisher distribution")
    {
        Formula =
        [
            "f(x) = Kappa^(n/2 - 1)·exp(Kappa·cos(θ))/((2·π)^(n/2)·I(n/2 - 1, Kappa)), for |x| = 1",
            "θ is the angle between x and Means, and n is the number of components",
        ],
        SciPy = "vonmises_fisher(Means / norm(Means), Kappa)",
    };

    public override Parameter[] Parameters =>
        [Parameter.List(Key.Means, Domain.Real) with { Condition = "finite numbers, not all 0" },
            new(Key.Kappa, Domain.NonNegative)];

    public override Outcome Describe(Arguments given)
    {
        Value n = given.Settle(given.List(Key.Means)!.Length, Key.Means),
            kappa = given[Key.Kappa];
        Func<Series> unitMean = Spheres.UnitVector(given, n);

        Series Draw()
        {
            Series mean = unitMean().Named("mean");
            Value[] angle = n.Is(3) ? InSpace(kappa) : Choose(n < 2, () => OnLine(kappa), () => Wood(kappa, n, given));

            // A direction across the first axis, which the reflection of that axis onto ∓mean leaves across the mean.
            Series z = Series.Generate(n, i => Select(i > 0, Normal(), 0.0)).Named("z");
            Value across = Name("across", angle[1] / Max(Sqrt(Spheres.Dot(z, z)), LeastNormal));
            Value overlap = Name("overlap", Spheres.Dot(z, mean) / (1 + Abs(mean[0]))),
                sign = Select(mean[0] < 0, -1.0, 1.0);
            Value Reflected(Value i) => z[i] - Times(overlap, mean[i] + Select(i > 0, 0.0, sign));
            return Series.Generate(n, i => Clamp(Plus(Times(angle[0], mean[i]), across * Reflected(i)), -1.0, 1.0));
        }

        return new RandomVector(n, Draw, new Interval(-1.0, 1.0));
    }

    // Each of these gives the cosine and the sine of the angle from the mean.
    private static Value[] OnLine(Value kappa) => [Select(Coin(1 / (1 + Exp(2 * kappa))), -1.0, 1.0), 0.0];

    private static Value[] InSpace(Value kappa)
    {
        Value k = Max(kappa, Minute),
            drop = Name("drop", Min(-Log1p(Uniform() * Expm1(-2 * k)) / k, 2.0));
        return [1 - drop, Sqrt(drop * (2 - drop))];
    }

    // The paper's beta variate is g/(g + h), and its test is (n - 1)·(ln(1 + r) - r) ≥ ln U.
    private static Value[] Wood(Value kappa, Value n, Arguments given)
    {
        Value shape = Name("shape", 0.5 * (n - 1)),
            b = Name("b", 0.5 * shape / (0.5 * kappa + 0.5 * Hypot(kappa, shape)));
        Value[] pair = Rejection(attempt =>
        {
            Value g = Name("g", Gammas.Quickest(shape, given).Draw()),
                h = Name("h", Gammas.Quickest(shape, given).Draw());
            Value r = Name("r", 0.5 * (1 - b) * (g - h) / (h + b * g));
            attempt.Require(Exponential() >= (1 - n) * Log1pMinus(r));
            return [g, h];
        });
        Value total = Name("total", pair[1] + b * pair[0]);
        return [(pair[1] - b * pair[0]) / total, 2 * Sqrt(b) * Sqrt(pair[0] * pair[1]) / total];
    }
}
