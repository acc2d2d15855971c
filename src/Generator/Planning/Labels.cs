using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>Fits a draw to a result that is made of an enum's members, or of the names of a file's rows.</summary>
internal static class Labels
{
    private static readonly NumberResult Whole = new("long", NumberType.Int64);

    /// <summary>Null if the result is not of that kind, or the law has no such result.</summary>
    public static FittedResult? Fit(Described sampler, Form form)
    {
        ResultType label = form.Result.Element ?? form.Result;
        (Func<Value, Value>? map, NameTable? names) = label switch
        {
            EnumResult type when DrawsMembersOf(sampler, type) => (ToInteger, null),
            EnumResult type when sampler.Outcome.Categories is not null => (LookUp(MembersOf(sampler, type)), null),
            TextResult when NamesOf(sampler, areDistinct: false) is { } rows => (ToInteger, rows),
            _ => ((Func<Value, Value>?)null, (NameTable?)null),
        };
        bool hasShape = sampler.Outcome is Variate
            ? form is { Result.Element: null, ComponentSpans.Count: 0 }
            : form is not { Result.Element: null, Span: null };
        if (map is null || !hasShape)
        {
            return null;
        }

        FittedResult numbers = sampler.Outcome is Variate law
            ? new FittedResult(Series.Of(map(law.Draw())), [])
            : ResultFitter.Fit(sampler with { Outcome = Mapped((RandomVector)sampler.Outcome, map) }, form with
            {
                Result = form.Result.Element is null ? Whole : form.Result with { Element = null },
            });
        return numbers with { Types = [], Label = label, Names = names };
    }

    /// <summary>Whether the law's values are those of an enum's members already.</summary>
    public static bool DrawsMembersOf(Described sampler, EnumResult type) => sampler.EnumType == type.Type;

    /// <summary>The names of the categories, if they are a file's rows.</summary>
    public static NameTable? NamesOf(Described sampler, bool areDistinct) =>
        sampler.Outcome.Categories is not null && sampler.Given.Rows is { } rows ? new NameTable(rows.Texts(areDistinct)) : null;

    /// <summary>The value of the member that each category stands for: by name in a file, and otherwise by position.</summary>
    public static long[] MembersOf(Described sampler, EnumResult type)
    {
        if (sampler.Given.Rows is { } rows)
        {
            int[] positions = rows.Among([.. type.Names.Select(member => member.Name)], $"a member of {type.Plain}");
            return [.. positions.Select(position => type.Members[position])];
        }

        sampler.Given.RequireLength(
            sampler.Given.Has(Key.LogWeights) ? Key.LogWeights : Key.Weights,
            sampler.Outcome.Categories!.Value,
            type.Members.Count,
            $"{type.Members.Count}, one for each member of {type.Plain}");
        return [.. type.Members];
    }

    /// <summary>From a position to the value there.</summary>
    public static Func<Value, Value> LookUp(long[] values)
    {
        Series table = Series.Of([.. values.Select(value => (Value)value)]);
        return AreInOrder(values) ? ToInteger : position => table[ToInteger(position)];
    }

    /// <summary>From a value to its position, or to -1 if it is not there.</summary>
    public static Value PositionOf(Value value, long[] values)
    {
        Series table = Series.Of([.. values.Select(each => (Value)each)]);
        return AreInOrder(values) ? value : Fold(values.Length, -1, (i, found) => Select(Equal(table[i], value), i, found));
    }

    public static RandomVector Mapped(RandomVector vector, Func<Value, Value> map) =>
        new(vector.Dimension, () => vector.Draw().Map(map), new Interval(long.MinValue, long.MaxValue)) { IsWhole = true };

    private static bool AreInOrder(long[] values) => values.Select((value, position) => value == position).All(same => same);
}
