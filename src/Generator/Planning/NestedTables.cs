using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>
/// Lets tables of an enum nest. Each part is turned into a law of that enum's values, and then mixed as any laws of integers are.
/// </summary>
internal static class NestedTables
{
    public static Described Apply(Described sampler, LawSpec spec)
    {
        if (spec.Members is { } own && EnumLaws.DrawsValues(spec))
        {
            Check(sampler.Given, own, namesParts: spec.Parts.Any());
            sampler = sampler with { EnumType = own.Type };
        }

        return spec.OuterMembers is { } outer && sampler.EnumType != outer.Type
            ? Translate(sampler, spec.Members, outer)
            : sampler;
    }

    private static void Check(Arguments given, EnumResult type, bool namesParts)
    {
        if (!namesParts && Array.Find(given.Law.Parameters, each => each.Kind == ParameterKind.Sampler) is { } parts)
        {
            throw given.Refusal(
                Rules.UnsuitablePart, parts.Key, $"To draw a member of {type.Plain}, the attribute must name the {parts.Name}");
        }

        if (given.Has(Key.Location))
        {
            throw given.Refusal(Rules.ForeignParameter, Key.Location, $"Location cannot shift a member of {type.Plain}");
        }

        // The parts are compared, and may be mixed, as doubles.
        if (type.Members.Where(value => Maths.ToInteger(value) != value || value == long.MaxValue).ToArray() is [var vast, ..])
        {
            throw given.Refusal(
                Rules.PastLimit,
                Key.Value,
                $"{type.Plain} has the value {Numeral(vast)}, but in a {given.Law.Name} it must be one that a double holds");
        }

        if (Array.Exists(given.Law.Parameters, parameter => parameter.Key == Key.Value))
        {
            Series members = Series.Of([.. type.Members.Select(member => (Value)member)]);
            Value isMember = Fold(members.Length, false, (i, found) => found | Equal(members[i], given[Key.Value]));
            given.Require(isMember, Key.Value, $"the value of a member of {type.Plain}");
        }
    }

    private static Described Translate(Described part, EnumResult? own, EnumResult outer)
    {
        RefusalException Refusal(string message) => part.Given.Refusal(Rules.UnsuitablePart, Key.Of, message);
        long Namesake(EnumName member) => outer.Names.Select(each => each.Name).ToList().IndexOf(member.Name) is var at and >= 0
            ? outer.Members[at]
            : throw Refusal($"{own!.Plain}.{member.Name} has no member of that name in {outer.Plain}");

        long[] from, to;
        if (part.EnumType is not null)
        {
            int[] distinct = [.. Enumerable.Range(0, own!.Members.Count).GroupBy(i => own.Members[i], (_, same) => same.First())];
            (from, to) = ([.. distinct.Select(i => own.Members[i])], [.. distinct.Select(i => Namesake(own.Names[i]))]);
        }
        else if (part.Outcome.Categories is not null)
        {
            bool isOfAnother = own is not null && own.Type != outer.Type && part.Given.Rows is null;
            to = Labels.MembersOf(part, isOfAnother ? own! : outer);
            to = isOfAnother ? [.. own!.Names.Select(Namesake)] : to;
            from = [.. Enumerable.Range(0, to.Length).Select(position => (long)position)];
        }
        else
        {
            throw Refusal($"this {part.Given.Law.Name} cannot draw a member of {outer.Plain}. A part that does is a Categorical, "
                + "a GumbelTopK, a Constant, or a Mixture or an Inflated of those");
        }

        Value Map(Value x) => Labels.LookUp(to)(Labels.PositionOf(x, from));
        Outcome outcome = from.SequenceEqual(to) ? part.Outcome
            : part.Outcome is Variate law ? Relabelled.Of(law.Measure, from, to).DrawnBy(() => Map(law.Draw()))
            : Labels.Mapped((RandomVector)part.Outcome, Map);
        return new Described(part.Name, part.Given, outcome) { EnumType = outer.Type };
    }
}
