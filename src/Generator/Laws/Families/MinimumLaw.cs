namespace SamplerGen.Generator.Laws.Families;

internal sealed class MinimumLaw : Law
{
    public override LawPage Page => new(
        "The least of N draws from Of, where N is Count or a draw from Number: a compound law.",
        "Of = nameof(Life), Number = nameof(Tries)",
        Extremes.Algorithm,
        Extremes.Paper)
    {
        Formula = ["F(x) = 1 - Σ[n ≥ 1] p_Number(n)·(1 - F_Of(x))^n"],
        Limits = Extremes.Limits,
        ExampleMembers = [ExampleParts.Life, ExampleParts.Tries],
    };

    public override Parameter[] Parameters => Extremes.Parameters;

    public override Outcome Describe(Arguments given) => Extremes.Describe(given, isGreatest: false);
}
