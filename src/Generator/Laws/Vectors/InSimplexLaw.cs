namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class InSimplexLaw : Law
{
    public override LawPage Page => new(
        "A uniform point in the segment, triangle, tetrahedron or higher simplex whose vertices Points lists, "
            + "Dimension numbers each.",
        "Points = new[] { 0.0, 0.0, 4.0, 1.0, 1.0, 3.0 }, Dimension = 2",
        "The vertices, weighted by a uniform partition of 1.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula =
        [
            "X = Σ[j] W[j]·v[j]",
            "v[j] is vertex j, and W is Dirichlet with all its Alphas 1",
        ],
        Limits = "A flat simplex, such as a triangle with its vertices in line, is the limit of thin ones, and so not uniform.",
    };

    public override Parameter[] Parameters =>
    [
        Dimensions.Vertices("finite numbers: from 1 to Dimension + 1 vertices"),
        Dimensions.Implied,
    ];

    public override Outcome Describe(Arguments given)
    {
        Series points = given.List(Key.Points)!;
        Value n = Dimensions.OfVertices(given), vertices = Name("vertices", Quotient(points.Length, n));
        string words = "that of 1 to Dimension + 1 vertices, of Dimension numbers each"
            + (n.IsConstant ? $", where Dimension is {Numeral(n)}" : "");
        Value isSimplex = Equal(vertices * n, points.Length) & (vertices <= n + 1);
        given.Require(isSimplex, Key.Points, "The length of Points", points.Length, words, Rules.WrongDimension);

        Series Extremes(Func<Value, Value, Value> extreme) =>
            Series.Generate(n, i => Fold(vertices - 1, points[i], (j, soFar) => extreme(soFar, points[(j + 1) * n + i])));
        Series low = Extremes(Min).Named("low"), high = Extremes(Max).Named("high");
        Series Draw()
        {
            Series shares = Shares.DrawUniform(vertices).Named("share");
            return Series.Generate(n, i => Clamp(Sum(vertices, j => Times(points[j * n + i], shares[j])), low[i], high[i]));
        }

        return new RandomVector(n, Draw, new Interval(low.Min(), high.Max())) { SupportAt = i => new Interval(low[i], high[i]) };
    }
}
