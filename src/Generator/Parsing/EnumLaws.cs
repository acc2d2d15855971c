using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Parsing;

/// <summary>What a law takes from the enum that it returns: its weights, and what its parts must draw.</summary>
internal static class EnumLaws
{
    /// <summary>Whether a law with an enum draws its members' values. Any other draws their positions.</summary>
    public static bool DrawsValues(LawSpec law) => law.Distribution is "Mixture" or "Inflated" or "Constant";

    /// <summary>The number in a member's <c>[Weight]</c>, if it has one.</summary>
    public static double? WeightOf(IFieldSymbol member) => member.GetAttributes()
        .FirstOrDefault(attribute => attribute.AttributeClass.Is("SamplerGen", "WeightAttribute"))
        is { ConstructorArguments: [{ Kind: TypedConstantKind.Primitive, Value: double weight }] }
        ? weight
        : null;

    /// <summary>The law as a declaration with that result has it.</summary>
    public static LawSpec Returning(LawSpec law, ResultType result) =>
        (result.Element ?? result) is EnumResult type ? Typed(Weighted(law, type), type) : law;

    private static LawSpec Typed(LawSpec law, EnumResult type)
    {
        if (!DrawsValues(law))
        {
            return law with { Members = type };
        }

        Part Nested(Part part) =>
            part with { Law = (DrawsValues(part.Law) ? Typed(part.Law, type) : part.Law) with { OuterMembers = type } };

        return law.Members is not null ? law : law with
        {
            Members = type,
            Settings =
            [
                .. law.Settings.Select(setting =>
                    setting is PartsSetting named ? named with { Parts = [.. named.Parts.Select(Nested)] } : setting),
            ],
        };
    }

    private static LawSpec Weighted(LawSpec law, EnumResult type)
    {
        bool hasOwn = law.Settings.Select(setting => setting.Name).Concat(law.RunTimeNames)
            .Intersect(["Weights", "LogWeights", "From"], StringComparer.OrdinalIgnoreCase).Any();
        if (law.Distribution is not ("Categorical" or "GumbelTopK") || hasOwn || type.Names.All(each => each.Weight is null))
        {
            return law;
        }

        Number Checked(EnumName member) => member.Weight switch
        {
            null => throw Refusal($"{type.Plain}.{member.Name} has no [Weight]. Give it [Weight(0)] if it is never drawn"),
            { Real: >= 0 and <= double.MaxValue } weight => weight,
            { Real: var bad } => throw Refusal(
                $"The weight of {type.Plain}.{member.Name} is {Numerals.Plain(bad)}, but must be a finite number of at least 0"),
        };

        var weights = new ArraySetting("Weights", [.. type.Names.Select(Checked)]) { IsOfMembers = true };
        return law with { Settings = [.. law.Settings, weights] };
    }

    private static RefusalException Refusal(string message) => new(Rules.BadWeights, Site.Result, message);
}
