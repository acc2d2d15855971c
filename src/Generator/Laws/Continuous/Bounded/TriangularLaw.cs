using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Bounded;

internal sealed class TriangularLaw : Law
{
    public override LawPage Page => new(
        "A law between Min and Max whose density is a triangle, with its peak at Mode.",
        "Min = -1, Mode = 0.5, Max = 4",
        "A weighted mean of the lesser and the greater of two uniforms.",
        "Stein and Keblis (2009), A new method to simulate the triangular distribution")
    {
        Formula =
        [
            "f(x) = 2·(x - Min)/((Max - Min)·(Mode - Min)), for Min ≤ x < Mode",
            "f(x) = 2·(Max - x)/((Max - Min)·(Max - Mode)), for Mode < x ≤ Max",
        ],
        SciPy = "triang((Mode - Min) / (Max - Min), Min, Max - Min)",
        MathNet = "Triangular(Min, Max, Mode)",
    };

    public override Parameter[] Parameters => ThreePoints.Parameters;

    public override Outcome Describe(Arguments given) => ThreePoints.Read(given, OnUnitRange);

    public override Measure Complete(Arguments given, Measure known) => known.With(ThreePoints.Functions(given, Functions));

    private static UnitFunctions Functions(Tails mode)
    {
        // How far a point is before the mode, in a form that keeps its digits at both ends.
        static Value Before(Tails x, Tails mode) => x.Above * mode.Below - x.Below * mode.Above;
        static Value IsRising(Tails x, Tails mode) => (Before(x, mode) > 0) | Equal(mode.Above, 0);

        static Value Below(Tails x, Tails mode) => Select(
            IsRising(x, mode),
            x.Below * (x.Below / mode.Below),
            mode.Below - Before(x, mode) * (1 + x.Above / mode.Above));

        static Value Point(Tails p, Tails mode) => Select(
            IsRising(p, mode),
            Sqrt(mode.Below * p.Below),
            (mode.Below + mode.Above * p.Below) / (1 + Sqrt(mode.Above * p.Above)));

        return new(
            x => Log(2 * Select(IsRising(x, mode), x.Below / mode.Below, x.Above / mode.Above)),
            x => new Tails(Below(x, mode), Below(x.Mirrored, mode.Mirrored)),
            p => new Tails(Point(p, mode), Point(p.Mirrored, mode.Mirrored)));
    }

    private static Variate OnUnitRange(Tails shares)
    {
        Value left = Name("left", shares.Below), right = Name("right", shares.Above);
        Value Draw()
        {
            Value u = Uniform(), v = Uniform();
            return Plus(Times(right, Min(u, v)), Times(left, Max(u, v)));
        }

        Value LogAt(Value offset) => Log1p(-Clamp(Abs(offset) / Select(offset < 0, left, right), 0.0, 1.0));
        return new Measure(Interval.Unit)
        {
            Cdf = x => new Tails(
                Select(x < left, x * (x / left), left + (x - left) * (right + (1 - x)) / right),
                Select(x < left, right + (left - x) * (left + x) / left, (1 - x) * ((1 - x) / right))),
            Quantile = p => Select(
                p.Below * right <= p.Above * left, Sqrt(left * p.Below), (left + right * p.Below) / (1 + Sqrt(right * p.Above))),
            Peak = left.IsConstant ? new Peak(left, LogAt) { IsLogConcave = true } : null,
        }.DrawnBy(Draw);
    }
}
