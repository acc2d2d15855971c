using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Families;

internal sealed class MixtureLaw : Law
{
    public override LawPage Page => new(
        "A draw from one of the Components, picked by weight, or evenly without Weights. They are all laws of numbers, or all "
            + "laws of vectors of one dimension.",
        "Components = new[] { nameof(Low), nameof(High) }, Weights = new[] { 1.0, 3.0 }",
        "Two cheap parts are both drawn, and one is kept without a branch. Otherwise only the picked part is drawn, "
            + "and Fill draws each of up to 16 parts in bulk.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula =
        [
            "F(x) = Σ[i] Weights[i]·F_Components[i](x)/c",
            "c = Σ[j] Weights[j]",
        ],
        Limits = "The chances are within 3e-16 of the true ones.",
        ExampleMembers =
        [
            ExampleParts.Sampler("Low", "Normal, Mean = -2, StdDev = 0.5"),
            ExampleParts.Sampler("High", "Normal, Mean = 3, StdDev = 1.5"),
        ],
    };

    public override Parameter[] Parameters =>
        [Parameter.Sampler(Key.Components, "one sampler or more"), WeightList.Parameter with { IsOptional = true }];

    public override bool BranchesToItsParts => true;

    protected override bool SharesBoundsWithParts => true;

    public override Outcome Describe(Arguments given)
    {
        if (given.Objects(Key.Components) is { } objects)
        {
            return ObjectMixture.Of(objects, given);
        }

        Described[] parts = given.Parts(Key.Components);
        given.Require(parts.Length > 0, Key.Components, "Components is empty, but must name a sampler", Rules.WrongDimension);
        foreach (Described part in parts.Skip(1))
        {
            RequireSameShape(given, parts[0], part);
        }

        WeightList weights = WeightList.Of(Series.OfConstants(parts.Select(_ => 1.0)));
        if (given.Has(Key.Weights))
        {
            weights = WeightList.Read(given);
            given.RequireLength(Key.Weights, weights.Count, parts.Length, $"{parts.Length}, one for each of the Components");
        }

        return Blend.Of(parts, weights, given);
    }

    private static void RequireSameShape(Arguments given, Described first, Described other)
    {
        static string Shape(Described part) => part.Outcome switch
        {
            RandomVector { Dimension: { IsConstant: true } dimension } => $"vectors of {Numeral(dimension)}",
            RandomVector => "vectors",
            _ => "numbers",
        };

        Value agree = (first.Outcome, other.Outcome) switch
        {
            (RandomVector one, RandomVector two) => one.Dimension.Equals(two.Dimension) | Equal(one.Dimension, two.Dimension),
            _ => first.Outcome is Variate && other.Outcome is Variate,
        };
        string shapes = $"'{other.Name}' yields {Shape(other)} and '{first.Name}' yields {Shape(first)}";
        given.Require(agree, Key.Components, $"{shapes}, but the Components must have one dimension", Rules.WrongDimension);
    }
}
