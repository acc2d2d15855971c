using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Families;

internal sealed class UnitLaw : Law
{
    public override LawPage Page => new(
        "A positive law, mapped into [0, 1]. A gamma Of gives Grassia's law.",
        "Of = nameof(Wait)",
        "One exponential.",
        "Grassia (1977), On a family of distributions with argument between 0 and 1 obtained by transformation of the gamma "
            + "and derived compound distributions")
    {
        Formula =
        [
            "X = exp(-Y), or 1 - exp(-Y) with Complement",
            "Y is a draw from Of",
        ],
        Limits = "Values round to exactly 0 or 1 where X is very large or very small.",
        ExampleMembers = [ExampleParts.Wait],
    };

    public override Parameter[] Parameters =>
        [NumberPart.Of with { Condition = "a sampler whose values are at least 0" }, Parameter.Flag(Key.Complement)];

    public override Outcome Describe(Arguments given)
    {
        var part = new NumberPart(given, Key.Of);
        Variate of = part.Where(part.Variate.Support.Low >= 0, "at least 0");
        Value isComplement = given[Key.Complement];
        Value Forward(Value x) => Select(isComplement, -Expm1(-ToReal(x)), Exp(-ToReal(x)));
        Value Inverse(Value y) => -Select(isComplement, Log1p(-y), Log(y));
        Tails Turn(Tails p) => p.MirroredIf(!isComplement);

        // A rounded inverse can miss an atom, and so all of its mass.
        bool hasAtoms = of.IsDiscrete || of.Measure.HasAtoms;
        return new Measure(Interval.Unit)
        {
            HasAtoms = hasAtoms,
            LogDensity = of.Measure.LogDensity is null || hasAtoms
                ? null
                : y => Logarithms.OrVanishing(of.Measure.LogDensityAt(Inverse(y)) + Inverse(y)),
            Cdf = of.Measure.Cdf is null || hasAtoms ? null : y => Turn(of.Measure.TailsAt(Inverse(y))),
            Quantile = of.Measure.Quantile is null ? null : p => Forward(of.Measure.Quantile(Turn(p))),
        }.DrawnBy(() => Forward(of.Draw()));
    }
}
