using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Bounded;

internal sealed class PiecewiseConstantLaw : Law
{
    public override LawPage Page => new(
        "A histogram. Points are the edges of its bars, and Weights are their relative heights, not their areas.",
        "Points = new[] { 0.0, 1.0, 3.0, 7.0 }, Weights = new[] { 4.0, 1.0, 2.0 }",
        "An alias table picks the piece if the parameters are constant, and otherwise a search does. A uniform picks the place "
            + "in it.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula =
        [
            "f(x) = Weights[i]/c, for Points[i] ≤ x < Points[i + 1]",
            "c = Σ[j] Weights[j]·(Points[j + 1] - Points[j])",
        ],
        Limits = "With run-time parameters, each call takes time in the number of points. The range of Points must be finite.",
        SciPy = "rv_histogram((Weights, Points), density=True)",
    };

    public override Parameter[] Parameters => Piecewise.Parameters;

    public override Outcome Describe(Arguments given) => Piecewise.Read(given, isLinear: false);

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(Piecewise.Functions(given, isLinear: false));
}
