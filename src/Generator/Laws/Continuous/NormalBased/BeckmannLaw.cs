using SamplerGen.Generator.Laws.Matrices;

namespace SamplerGen.Generator.Laws.Continuous.NormalBased;

internal sealed class BeckmannLaw : Law
{
    public override LawPage Page => new(
        "The length of a normal 2-vector, whose components may be correlated.",
        "Means = new[] { 1.0, -2.0 }, Covariance = new[] { 2.0, 0.9, 0.9, 1.0 }",
        "The length of two correlated normals.",
        "Beckmann (1962), Statistical distribution of the amplitude and phase of a multiply scattered field")
    {
        Formula =
        [
            "X = sqrt(Y[0]² + Y[1]²)",
            "Y is MultivariateNormal with those Means and that Covariance",
        ],
    };

    public override Parameter[] Parameters => [CovarianceRoot.MeansParameter, CovarianceRoot.Parameter(Key.Covariance)];

    public override Outcome Describe(Arguments given)
    {
        CovarianceRoot root = CovarianceRoot.Read(given, Key.Covariance, isResultSize: false);
        Value order = root.Dimension;
        given.Require(Equal(order, 2), Key.Covariance, "The order of Covariance", order, "2", Rules.WrongDimension);
        Func<Series, Series> addMeans = CovarianceRoot.AddMeans(given, 2);
        Value Draw()
        {
            Series vector = addMeans((root with { Dimension = 2 }).DrawNormal());
            return Hypot(vector[0], vector[1]);
        }

        // A span of the wrong length is refused before anything reads these.
        Value isPoint = Equal(Abs(root[0, 0]) + Abs(root[1, 0]) + Abs(root[1, 1]), 0);
        Series centre = addMeans(Series.Of(0.0, 0.0));
        return new Measure(Interval.HalfLine).PointIf(isPoint, Hypot(centre[0], centre[1])).DrawnBy(Draw);
    }
}
