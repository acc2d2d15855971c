using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Bounded;

internal sealed class PiecewiseLinearLaw : Law
{
    public override LawPage Page => new(
        "A density drawn with straight lines. Weights are its relative heights at the Points.",
        "Points = new[] { 0.0, 1.0, 4.0 }, Weights = new[] { 0.0, 3.0, 1.0 }",
        "An alias table picks the piece if the parameters are constant, and otherwise a search does. Inversion picks the place "
            + "in it.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula =
        [
            "f(x) = ((1 - t)·Weights[i] + t·Weights[i + 1])/c, for Points[i] ≤ x < Points[i + 1]",
            "t = (x - Points[i])/(Points[i + 1] - Points[i])",
            "c = Σ[j] (Weights[j] + Weights[j + 1])·(Points[j + 1] - Points[j])/2",
        ],
        Limits = "With run-time parameters, each call takes time in the number of points. The range of Points must be finite.",
    };

    public override Parameter[] Parameters => Piecewise.Parameters;

    public override Outcome Describe(Arguments given) => Piecewise.Read(given, isLinear: true);

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(Piecewise.Functions(given, isLinear: true));
}
