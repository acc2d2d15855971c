using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Families;

internal sealed class InflatedLaw : Law
{
    public override LawPage Page => new(
        "A draw from Of that is sometimes replaced by Value. If Of is a law of vectors, every component is then Value.",
        "Of = nameof(Wait), P = 0.3",
        "As a Mixture of a constant and Of.",
        "Ospina and Ferrari (2010), Inflated beta distributions")
    {
        Formula = ["X = Value with probability P, and otherwise a draw from Of"],
        Limits = "P is rounded down to a multiple of 2^-62. For a discrete result, a Value at run time must be an int or a long.",
        ExampleMembers = [ExampleParts.Wait],
    };

    public override Parameter[] Parameters =>
    [
        NumberPart.Of with { Condition = "a sampler" },
        new(Key.P, Domain.Probability),
        new(Key.Value, Domain.Real with { KeepsIntegers = true }, 0.0),
    ];

    public override bool BranchesToItsParts => true;

    public override Outcome Describe(Arguments given)
    {
        Described part = given.Parts(Key.Of)[0];
        Outcome of = part.Outcome;
        Value p = given[Key.P], value = given[Key.Value];
        bool isWhole = value.IsInteger || Equal(Floor(value), value).IsTrue;
        Variate atom = Standard.Constant(of.IsDiscrete && isWhole && (Abs(value) < SafeLong).IsTrue ? ToInteger(value) : value)
            .Knowing(known => known with { IsDiscrete = isWhole, LogDensity = isWhole ? _ => 0.0 : null });

        if (of is RandomVector vector)
        {
            Series Repeated() => Series.Generate(vector.Dimension, _ => atom.Draw());
            return Blend.Either(p, new RandomVector(vector.Dimension, Repeated, atom.Support) { IsWhole = isWhole }, part);
        }

        var law = (Variate)Blend.Either(p, atom, part);
        return of is Variate { Measure.Cdf: not null, Measure.Quantile: not null } rest && !p.Is(1)
            ? law.Knowing(known => known with { Quantile = level => Quantile(level, rest, atom.Draw(), p) })
            : law;
    }

    /// <summary>Each tail beyond the atom is that of the rest, shrunk by its share.</summary>
    private static Value Quantile(Tails p, Variate rest, Value atom, Value chance)
    {
        Tails sides = rest.Measure.TailsAt(ToReal(atom));
        Value share = 1 - chance, below = p.Below / share, above = p.Above / share;

        // The atom may itself lie in a tail, and the greater tail may have rounded the rest away, so all is from the lesser.
        Value isLow = p.Below < 0.5;
        Tails past = new(
            Select(isLow, (p.Below - chance) / share, 1 - above), Select(isLow, 1 - below, (p.Above - chance) / share));
        Value isBelow = Select(isLow, below <= sides.Below, past.Above >= sides.Above);
        var level = new Tails(Select(isBelow, below, past.Below), Select(isBelow, past.Above, above));

        // At the atom the level is not used, and a half keeps the quantile function on its quick path.
        Value isBeyond = isBelow | Select(isLow, past.Below > sides.Below, above < sides.Above);
        level = new Tails(Select(isBeyond, level.Below, 0.5), Select(isBeyond, level.Above, 0.5));
        return Select(isBeyond, rest.Measure.Quantile!(Distortion.Inside(level)), atom);
    }
}
