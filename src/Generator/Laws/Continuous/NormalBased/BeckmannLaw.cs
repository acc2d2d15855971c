using SamplerGen.Generator.Laws.Matrices;
using SamplerGen.Generator.Laws.Numerics;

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
        Limits = "Its density and distribution function are found by quadrature, to a relative 1e-9.",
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

    public override Measure Complete(Arguments given, Measure known)
    {
        // The root's singular values are the deviations along the principal axes. The greater is the unit of length.
        CovarianceRoot root = CovarianceRoot.Read(given, Key.Covariance, isResultSize: false);
        Value sum = Hypot(root[0, 0] + root[1, 1], root[1, 0]), difference = Hypot(root[0, 0] - root[1, 1], root[1, 0]);
        Value wide = Name("wide", 0.5 * (sum + difference));
        Value a = root[0, 0] / wide, b = root[1, 0] / wide, c = root[1, 1] / wide, narrow = Name("narrow", Abs(a * c));

        // The wider axis, by whichever formula does not cancel. Any axis suits a round law.
        Value half = 0.5 * (a * a - b * b - c * c), longer = Max(Hypot(half, a * b) + Abs(half), LeastNormal);
        Value dx = Select(half < 0, a * b, longer), dy = Select(half < 0, longer, a * b), length = Hypot(dx, dy);
        Series means = CovarianceRoot.AddMeans(given, 2)(Series.Of(0.0, 0.0));
        Value along = Name("along", Abs(dx / length * means[0] + dy / length * means[1]) / wide);
        Value across = Name("across", Abs(dx / length * means[1] - dy / length * means[0]) / wide);
        Value LogOdds(Value x) => Choose(
            wide > 0,
            () => Call(Intrinsics.BeckmannLogOdds, along, across, narrow, x / wide),
            () => Select(x < Hypot(means[0], means[1]), -Infinity, Infinity));
        return known with
        {
            LogDensity = x => Choose(
                wide > 0,
                () => Call(Intrinsics.BeckmannLogDensity, along, across, narrow, x / wide) - Log(wide),
                () => Select(Equal(x, Hypot(means[0], means[1])), Infinity, -Infinity)),
            Cdf = x => Integrated.FromLogOdds(LogOdds(x)),
        };
    }
}
