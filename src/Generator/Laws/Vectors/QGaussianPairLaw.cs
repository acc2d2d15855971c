namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class QGaussianPairLaw : Law
{
    public override LawPage Page => new(
        "Two QGaussian values with one radius between them. They are uncorrelated, but independent only at Q = 1.",
        "Q = 0.5",
        "The generalised Box–Muller method.",
        "Thistleton, Marsh, Nelson and Tsallis (2007), Generalized Box–Müller method for generating q-Gaussian random deviates")
    {
        Formula =
        [
            "f(x) = (1 - t·(x[0]² + x[1]²)/2)^(1/t - 1)/(2·π), where the base is above 0",
            "t = 2·(1 - Q)/(3 - Q)",
        ],
        Limits = "Above Q = 2.94, more than one value in 10^9 overflows to infinity.",
    };

    public override Parameter[] Parameters => [new(Key.Q, Domain.Open(-Infinity, 3)), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given)
    {
        // So small a size gives the normal law to the last bit, and spares a branch for Q = 1.
        Value q = given[Key.Q], t = Name("t", 2 * ((1 - q) / (3 - q))), size = Name("size", Max(Abs(t), Tiny));
        Value reach = Name("reach", Select(t > 0, Sqrt(2 / size), Infinity));
        var place = new Placement(given[Key.Location], given[Key.Scale]);
        Series Draw()
        {
            // The growth of a heavy tail is kept out of the root, where its square would overflow.
            Value e = Exponential(), bounded = Sqrt(2 / size * -Expm1(-size * e)), turn = 2 * Uniform();
            Value radius = Name("radius", Choose(t < 0, () => bounded * Exp(0.5 * size * e), () => bounded));
            return Series.Of(place.Forward(radius * CosPi(turn)), place.Forward(radius * SinPi(turn)));
        }

        Value LogDensity(Series x)
        {
            given.Require(place.Scale > 0, Key.Scale, "greater than 0 for there to be a density");
            Value radius = Name("radius", Hypot(place.Inverse(x[0]), place.Inverse(x[1]))), half = 0.5 * size * radius * radius;
            Value log = Choose(
                t > 0,
                () => Select(half < 1, (1 / size - 1) * Log1p(-half), -Infinity),
                () => -(1 / size + 1) * Select(half < Vast, Log1p(half), Log(0.5 * size) + 2 * Log(radius)));
            return log - Log(2 * Pi) - 2 * Log(place.Scale);
        }

        return new RandomVector(2, Draw, new Interval(place.Forward(-reach), place.Forward(reach))) { LogDensity = LogDensity };
    }
}
