namespace SamplerGen.Generator.Distributions;

internal sealed class PiecewiseLinearLaw : Law
{
    public override LawPage Page => new(
        "The law whose density at each of the Points is in proportion to its entry in Weights, and is straight between them.",
        "Points = new[] { 0.0, 1.0, 4.0 }, Weights = new[] { 0.0, 3.0, 1.0 }",
        "An alias table picks the piece if the parameters are constant, and otherwise a search does. Inversion picks the place "
            + "in it.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Limits = "With run-time parameters, each call takes time in the number of points. The range of Points must be finite.",
    };

    public override Parameter[] Parameters => Piecewise.Parameters;

    public override Outcome Describe(Arguments given) => Piecewise.Read(given, isLinear: true);
}
