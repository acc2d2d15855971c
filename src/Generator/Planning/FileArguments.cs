using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Continuous;
using SamplerGen.Generator.Laws.Continuous.Bounded;
using SamplerGen.Generator.Laws.Matrices;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Parsing.Data;

namespace SamplerGen.Generator.Planning;

/// <summary>Gives a law the lists that its data file holds. From there on they are constants like any others.</summary>
internal static class FileArguments
{
    private static readonly Site From = Site.Setting(FileSetting.Property), Column = Site.Setting(ColumnSetting.Property);

    public static bool IsOurs(Setting setting) => setting is FileSetting or ColumnSetting;

    /// <summary>Adds to what the declaration's other properties and its parameters supply.</summary>
    public static void Bind(Law law, LawSpec spec, Dictionary<string, Argument> supplied, Func<Finding, Finding> blame)
    {
        try
        {
            foreach ((Key key, Argument argument) in Read(law, spec, key => supplied.ContainsKey(key.Name)))
            {
                supplied[key.Name] = argument;
            }
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException(blame(refusal.Finding));
        }
    }

    private static (Key, Argument)[] Read(Law law, LawSpec spec, Func<Key, bool> isGiven)
    {
        string? heading = spec.Settings.OfType<ColumnSetting>().FirstOrDefault()?.Heading;
        if (spec.Settings.OfType<FileSetting>().FirstOrDefault() is not { } from)
        {
            return heading is null
                ? []
                : throw new RefusalException(Rules.ConflictingParameters, Column, "Column needs From, which names the file");
        }

        Key key = KeyOf(law) ?? throw new RefusalException(
            Rules.ForeignParameter,
            From,
            $"{law.Name} cannot read a file. From serves Empirical, and the laws that take Weights or a Covariance");
        if (Array.Find(law.Parameters, each => (each.Key == key || each.InPlaceOf == key) && isGiven(each.Key)) is { } rival)
        {
            throw new RefusalException(
                Rules.ConflictingParameters, Site.Setting(rival.Name), $"{law.Name} takes {rival.Name} or From, but not both");
        }

        DataFile file = from.File ?? throw new RefusalException(Rules.MissingFile, From, $"'{from.Wanted}' {from.Lack}");
        if (key == Key.Covariance)
        {
            return heading is null
                ? [(key, ArgumentOf(DataMatrix.Read(file, CovarianceRoot.MaxConstantOrder)))]
                : throw new RefusalException(Rules.ForeignParameter, Column, "A covariance has no Column: it is the whole file");
        }

        if (law is PiecewiseConstantLaw or PiecewiseLinearLaw && !isGiven(Key.Points))
        {
            (DataList points, DataList heights) = DataLists.Pieces(Sheet.OfPairs(file, heading), law is PiecewiseConstantLaw);
            return [(Key.Points, ArgumentOf(points)), (key, ArgumentOf(heights))];
        }

        var sheet = Sheet.OfList(file, heading);
        if (key == Key.Points)
        {
            return [(key, ArgumentOf(DataLists.Observations(sheet)))];
        }

        DataList weights = DataLists.Weights(sheet);
        var names = new RowNames(sheet, sheet.Chosen());
        return spec.Parts.Any()
            ? [(key, ArgumentOf(ByPart(weights, names, spec, file)))]
            : [(key, ArgumentOf(weights) with { Rows = names })];
    }

    /// <summary>The parameter that a file stands for.</summary>
    private static Key? KeyOf(Law law) => law is EmpiricalLaw
        ? Key.Points
        : Array.Find(law.Parameters, each => each.Key == Key.Covariance || each.Key == Key.Weights)?.Key;

    private static Argument ArgumentOf(DataList list) => new() { List = Series.OfConstants(list.Values), Place = list.Place };

    /// <summary>A mixture's rows name its components, in any order.</summary>
    private static DataList ByPart(DataList weights, RowNames names, LawSpec spec, DataFile file)
    {
        string[] parts = [.. spec.Parts.Select(part => part.Name)];
        int[] positions = names.Among(parts, "one of the Components");
        double WeightOf(string part, int position) => Array.IndexOf(positions, position) is var row and >= 0
            ? weights.Values[row]
            : throw new RefusalException(Rules.BadData, From, $"{file.Name} has no row for the component {part}");

        return weights with { Values = [.. parts.Select(WeightOf)] };
    }
}
