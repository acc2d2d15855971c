namespace SamplerGen.Generator.Laws.Families;

internal sealed class MaximumLaw : Law
{
    public override LawPage Page => new(
        "The greatest of N draws from Of, where N is Count or a draw from Number: a complementary compound law.",
        "Of = nameof(Life), Number = nameof(Tries)",
        Extremes.Algorithm,
        Extremes.Paper)
    {
        Formula = ["F(x) = Σ[n ≥ 1] p_Number(n)·F_Of(x)^n"],
        Limits = Extremes.Limits,
        ExampleMembers = [ExampleParts.Life, ExampleParts.Tries],
    };

    public override Parameter[] Parameters => Extremes.Parameters;

    public override Outcome Describe(Arguments given) => Extremes.Describe(given, isGreatest: true);
}
