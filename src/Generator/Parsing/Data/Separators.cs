namespace SamplerGen.Generator.Parsing.Data;

/// <summary>Finds out whether tabs, semicolons or commas separate a file's cells.</summary>
internal static class Separators
{
    /// <summary>How many rows a file's shape is judged by. Every row is then held to that shape.</summary>
    public const int Sample = 200;

    /// <summary>Of two that do equally well the first wins, because a comma may also be a decimal mark.</summary>
    private static readonly char[] Usual = ['\t', ';', ','];

    public static (char Separator, List<Row> Rows) Split(DataFile file)
    {
        if (file.Text.Length > DataFile.MaxLength)
        {
            throw file.Refusal(Cell.First, $"the file has more than {DataFile.MaxLength} characters", isLimit: true);
        }

        // Excel reads, and some programs write, a first line such as sep=;
        string first = string.Concat(file.Text.Take(8).TakeWhile(letter => letter is not ('\r' or '\n'))).Trim('\uFEFF', '"');
        bool isStated = first.Length == 5 && first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase);
        char separator = isStated ? first[4] : Usual.OrderByDescending(each => Merit(file, each)).First();
        return (separator, [.. Split(file, separator).Skip(isStated ? 1 : 0)]);
    }

    /// <summary>The rows, to a little past the limit: titles do not count towards it.</summary>
    public static IEnumerable<Row> Split(DataFile file, char separator) =>
        new RowReader(file, separator, isTrial: false).Rows().Take(DataFile.MaxRows + Sample);

    private static (bool SplitsHeadings, int Numbers, int SplitRows) Merit(DataFile file, char separator)
    {
        Row[] rows = [.. new RowReader(file, separator, isTrial: true).Rows().Take(Sample)];
        Row[] split = [.. rows.Where(row => row.Cells.Length > 1 && !IsSpacing(row, separator))];
        int numbers = split.Sum(row => row.Cells.Count(cell => cell.IsNumber));
        Row? headings = rows.TakeWhile(row => !row.HasNumber).LastOrDefault();
        return (numbers > 0 && split.Contains(headings), numbers, split.Length);
    }

    /// <summary>Whether a tab only lines up a row that has another separator.</summary>
    private static bool IsSpacing(Row row, char separator) => separator == '\t' && row[0].Text is [.., ',' or ';'];
}
