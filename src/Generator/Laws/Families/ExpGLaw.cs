namespace SamplerGen.Generator.Laws.Families;

internal sealed class ExpGLaw : Law
{
    public override LawPage Page => new(
        "Baseline, tilted towards its low values for a positive Lambda, and its high values for a negative one. Lambda = 0 gives "
            + "Baseline.",
        "Baseline = nameof(Life), Lambda = 3",
        "Baseline's quantile function at an exponential variate that is conditioned on [0, 1].",
        "Barreto-Souza and Simas (2013), The exp-G family of probability distributions")
    {
        Formula = ["F(x) = (1 - exp(-Lambda·F_Baseline(x)))/(1 - exp(-Lambda))"],
        Limits = Distortion.Limits,
        ExampleMembers = [ExampleParts.Life],
    };

    public override Parameter[] Parameters => [NumberPart.Baseline, new(Key.Lambda, Domain.Real)];

    public override Outcome Describe(Arguments given) => Distortion.TruncatedExponential(given[Key.Lambda]).OverBaseline(given);
}
