namespace SamplerGen.Generator.Distributions;

internal sealed class AlphaPowerGLaw : Law
{
    public override LawPage Page => new(
        "The law with distribution function (Alpha^G - 1)/(Alpha - 1), G being Baseline's. Alpha = 1 gives Baseline.",
        "Baseline = nameof(Life), Alpha = 5",
        "As ExpG, with Lambda = -ln Alpha.",
        "Mahdavi and Kundu (2017), A new method for generating distributions with an application to exponential distribution")
    {
        Limits = Distortion.Limits,
        ExampleMembers = [ExampleParts.Life],
    };

    public override Parameter[] Parameters => [NumberPart.Baseline, new("Alpha", Domain.Positive)];

    public override Outcome Describe(Arguments given) =>
        Distortion.TruncatedExponential(-Log(given["Alpha"])).OverBaseline(given);
}
