namespace SamplerGen.Generator.Parsing.Data;

/// <summary>Finds the column that names a sheet's rows, and matches it to an enum's members or a mixture's parts.</summary>
/// <param name="sheet">The sheet.</param>
/// <param name="weights">The column of its weights.</param>
internal sealed class RowNames(Sheet sheet, int weights) : IRowNames
{
    /// <summary>An assembly holds 8 million characters of strings in all.</summary>
    public const int MaxLength = 4_000_000;

    private readonly DataFile file = sheet.File;

    /// <summary>The columns that may hold the names, the likeliest first.</summary>
    private IEnumerable<int> Candidates => sheet.Columns
        .Where(column => column != weights && (IsHeadedName(column) || !sheet.NumberColumns.Contains(column)))
        .OrderBy(column => (!IsHeadedName(column), !IsDistinct(column)));

    public string[] Texts(bool areDistinct)
    {
        Cell[] cells = CellsOf(Candidates);
        long length = 0;
        foreach (Cell cell in cells)
        {
            if ((length += cell.Text.Length + 1) > MaxLength)
            {
                throw file.Refusal(cell, $"the names take more than {MaxLength} characters. Return the index", isLimit: true);
            }
        }

        string[] names = [.. cells.Select(cell => Spelling.Plain(cell.Text))];
        return areDistinct ? Once(names, cells) : names;
    }

    public int[] Among(IReadOnlyList<string> names, string what)
    {
        IEnumerable<int> positions = Enumerable.Range(0, names.Count);
        ILookup<string, int> exact = positions.ToLookup(i => names[i]), loose = positions.ToLookup(i => Spelling.Key(names[i]));
        int[] Matches(Cell cell) => [.. exact.Contains(cell.Text) ? exact[cell.Text] : loose[Spelling.Key(cell.Text)]];

        int Matched(int column) => sheet.Rows.Take(Separators.Sample).SelectMany(row => Matches(row[column])).Distinct().Count();

        Cell[] cells = CellsOf(Candidates.OrderByDescending(Matched));
        int Position(Cell cell) => Matches(cell) switch
        {
            [var only] => only,
            [] => throw file.Refusal(cell, $"{cell} is not {what}"),
            var several => throw file.Refusal(cell, $"{cell} may be {Prose.List(several.Select(i => names[i]), "or")}"),
        };

        return Once([.. cells.Select(Position)], cells);
    }

    private bool IsHeadedName(int column) => sheet.IsHeaded(column, "NAME", "NAMES");

    private bool IsDistinct(int column)
    {
        Row[] sample = [.. sheet.Rows.Take(Separators.Sample)];
        return sample.Select(row => row[column].Text).Where(text => text.Length > 0).Distinct().Count() == sample.Length;
    }

    private Cell[] CellsOf(IEnumerable<int> columns)
    {
        Cell[] cells = columns.Take(1).ToArray() is [var column]
            ? sheet.CellsOf(column)
            : throw file.Refusal(sheet.Rows[0][weights], "the rows have no names. Add a column headed 'Name'");
        int bad = Array.FindIndex(cells, cell => cell.IsEmpty || cell.Text.Contains(Decoding.Lost) || cell.Text.Contains('\0'));
        return bad < 0 ? cells : throw file.Refusal(
            cells[bad],
            cells[bad].IsEmpty
                ? "this row has no name"
                : $"{cells[bad]} has a character that cannot be read. Save the file as UTF-8");
    }

    private T[] Once<T>(T[] meanings, Cell[] cells)
    {
        Dictionary<T, int> seen = [];
        for (int row = 0; row < cells.Length; row++)
        {
            seen[meanings[row]] = !seen.TryGetValue(meanings[row], out int earlier)
                ? row
                : throw file.Refusal(cells[row], $"{cells[row]} has a row already, on line {cells[earlier].Line + 1}");
        }

        return meanings;
    }
}
