using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous;

internal sealed class ConstantLaw : Law
{
    public override LawPage Page => new(
        "A fixed number, meant as a part of a mixture. A whole Value may be returned as an integer.",
        "Value = 2.5",
        "It draws nothing.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula = ["X = Value"],
    };

    public override Parameter[] Parameters => [new(Key.Value, Domain.Real with { KeepsIntegers = true })];

    public override Outcome Describe(Arguments given)
    {
        Value value = given[Key.Value];
        return Standard.Constant(value)
            .Knowing(known => known with { IsDiscrete = value.IsInteger || Equal(Floor(value), value).IsTrue });
    }

    public override Measure Complete(Arguments given, Measure known) =>
        known.IsDiscrete ? known with { LogDensity = _ => 0.0 } : known;
}
