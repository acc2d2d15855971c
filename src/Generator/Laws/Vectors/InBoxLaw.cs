namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class InBoxLaw : Law
{
    public override LawPage Page => new(
        "A uniform point in a box whose sides are parallel to the axes. Points is the least corner, and then the greatest.",
        "Points = new[] { -1.0, 0.0, 1.0, 5.0 }",
        "One uniform for each axis, as a weighted mean of its two ends, which cannot overflow.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula =
        [
            "f(x) = 1/Π[i] (Points[n + i] - Points[i]), for x[i] between Points[i] and Points[n + i]",
            "n is the number of components",
        ],
        Limits = "The box is closed: a point may round onto a side.",
    };

    public override Parameter[] Parameters => [Dimensions.Vertices("finite numbers: the least corner, then the greatest")];

    public override Outcome Describe(Arguments given)
    {
        Series points = given.List(Key.Points)!;
        Value half = Quotient(points.Length, 2);
        given.RequireLength(Key.Points, points.Length, 2 * half, "even: the least corner, then the greatest");
        Value n = Dimensions.MatchVertices(given, given.Settle(half, Key.Points));
        Value narrowest = Name("narrowest", Series.Generate(n, i => points[n + i] - points[i]).Min());
        string words = "at least 0: the least corner comes first";
        given.Require(narrowest >= 0, Key.Points, "The narrowest side of the box in Points", narrowest, words, Rules.OutOfRange);

        Value Draw(Value i)
        {
            Value u = Uniform(), low = points[i], high = points[n + i];
            return Clamp(Plus(Times(low, 1 - u), Times(high, u)), low, high);
        }

        return new RandomVector(n, () => Series.Generate(n, Draw), new Interval(points.Min(), points.Max()))
        {
            SupportAt = i => new Interval(points[i], points[n + i]),
        };
    }
}
