namespace SamplerGen.Generator.Distributions;

internal sealed class PertLaw : Law
{
    public override LawPage Page => new(
        "The beta law on [Min, Max] whose shapes are 1 + 4·(Mode - Min)/(Max - Min) and 1 + 4·(Max - Mode)/(Max - Min).",
        "Min = -1, Mode = 0.5, Max = 4",
        "A ziggurat under the density for constant parameters, and otherwise as Beta.",
        "Clark (1962), The PERT model for the distribution of an activity time");

    public override Parameter[] Parameters => ThreePoints.Parameters;

    public override Outcome Describe(Arguments given) =>
        ThreePoints.Read(
            given, shares => Betas.Of(Name("a", 1 + 4 * shares.Below), Name("b", 1 + 4 * shares.Above)).Tabulated(given));
}
