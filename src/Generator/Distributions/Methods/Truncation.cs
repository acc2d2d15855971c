namespace SamplerGen.Generator.Distributions;

/// <summary>Conditions a law of numbers on a closed range.</summary>
internal static class Truncation
{
    public static Parameter[] Parameters => [new("Min", Domain.Bound, -Infinity), new("Max", Domain.Bound, Infinity)];

    public static Variate Apply(Variate law, Arguments given) =>
        throw given.Refusal(Rules.PastLimit, given.Has("Min") ? "Min" : "Max", $"{given.Law.Name} cannot be truncated in this release");
}
