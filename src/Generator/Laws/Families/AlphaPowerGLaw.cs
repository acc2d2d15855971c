namespace SamplerGen.Generator.Laws.Families;

internal sealed class AlphaPowerGLaw : Law
{
    public override LawPage Page => new(
        "Baseline, tilted towards its high values for an Alpha above 1, and its low values below 1. Alpha = 1 gives Baseline.",
        "Baseline = nameof(Life), Alpha = 5",
        "As ExpG, with Lambda = -ln Alpha.",
        "Mahdavi and Kundu (2017), A new method for generating distributions with an application to exponential distribution")
    {
        Formula = ["F(x) = (Alpha^F_Baseline(x) - 1)/(Alpha - 1)"],
        Limits = Distortion.Limits,
        ExampleMembers = [ExampleParts.Life],
    };

    public override Parameter[] Parameters => [NumberPart.Baseline, new(Key.Alpha, Domain.Positive)];

    public override Outcome Describe(Arguments given) =>
        Distortion.TruncatedExponential(-Log(given[Key.Alpha])).OverBaseline(given);
}
