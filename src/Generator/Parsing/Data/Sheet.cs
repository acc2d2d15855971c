namespace SamplerGen.Generator.Parsing.Data;

/// <summary>
/// The table in a data file: its headings, and its rows. Only what stands above the headings is passed over, and where a line
/// may be either a title or a bad row, it is taken for a row.
/// </summary>
internal sealed class Sheet
{
    private static readonly string[] Missing = ["NA", "NAN", "NULL", "NONE", "INF", "INFINITY"];

    private Sheet(DataFile file, IReadOnlyList<Row> all, string? heading, bool isMatrix)
    {
        File = file;
        int headings = heading is null ? FindHeadings(all, isMatrix) : FindHeadings(all, heading);
        Headings = headings < 0 ? null : all[headings];
        Rows = [.. all.Skip(Headings is null ? FirstRow(all, isMatrix) : headings + 1)];
        if (Rows.Count == 0)
        {
            throw file.Refusal(Headings?[0] ?? Cell.First, "the file has no rows of data");
        }

        if (Rows.Count > DataFile.MaxRows)
        {
            throw file.Refusal(Rows[DataFile.MaxRows][0], $"the file has more than {DataFile.MaxRows} rows", isLimit: true);
        }

        Row[] sample = [.. Rows.Take(Separators.Sample)];
        ILookup<int, Cell> filled = sample.SelectMany(row => row.Cells.Select((cell, column) => (cell, column)))
            .Where(each => !each.cell.IsEmpty)
            .ToLookup(each => each.column, each => each.cell);
        Columns = [.. filled.Select(column => column.Key).OrderBy(column => column)];
        NumberColumns = [.. Columns.Where(column => 2 * filled[column].Count(cell => cell.IsNumber) >= filled[column].Count())];
        Named = heading is null ? null : ColumnsHeaded(Headings!, heading).First();
        if (!isMatrix)
        {
            RefuseLongRows(Headings?.Cells.Length ?? Commonest(sample.Select(row => row.Cells.Length)));
        }
    }

    public DataFile File { get; }

    public Row? Headings { get; }

    public IReadOnlyList<Row> Rows { get; }

    /// <summary>The columns that are not empty.</summary>
    public int[] Columns { get; }

    /// <summary>Those of them that hold mostly numbers.</summary>
    public int[] NumberColumns { get; }

    /// <summary>The column that the declaration names, if it names one.</summary>
    public int? Named { get; }

    /// <summary>A sheet that may have a single column.</summary>
    public static Sheet OfList(DataFile file, string? heading)
    {
        IReadOnlyList<Row> rows = IsOneColumnWithCommas(file)
            ? [.. Separators.Split(file, RowReader.None).SkipWhile(row => row[0].Line < file.Rows[0][0].Line)]
            : file.Rows;
        return new Sheet(file, rows, heading, isMatrix: false);
    }

    public static Sheet OfPairs(DataFile file, string? heading) => new(file, file.Rows, heading, isMatrix: false);

    public static Sheet OfMatrix(DataFile file) => new(file, file.Rows, null, isMatrix: true);

    /// <summary>The column that the declaration names, or else the only one that holds numbers.</summary>
    public int Chosen() => Named ?? NumberColumns switch
    {
        [var only] => only,
        [] => Columns[Columns.Length - 1],
        _ => throw Ambiguity(
            NumberColumns,
            Headings is null
                ? "Put each value on a line of its own, under a heading, and set Column to that"
                : "Set Column to the heading of one"),
    };

    public RefusalException Ambiguity(int[] columns, string cure) => File.Refusal(
        (Headings ?? Rows[0])[columns[1]],
        $"{columns.Length} columns hold numbers{(Headings is null ? "" : $": {List(columns.Select(each => Headings[each]))}")}. "
            + cure);

    public Cell[] CellsOf(int column) => [.. Rows.Select(row => row[column])];

    /// <summary>Whether a column's heading is one of some words, which are in capitals.</summary>
    public bool IsHeaded(int column, params string[] words) =>
        Headings is not null && words.Contains(Spelling.Key(Headings[column].Text));

    /// <summary>What to add to the error for a cell that is no number, if its row may be the true headings.</summary>
    public string Advice(Cell cell) =>
        Named is null && Rows.Take(Separators.Sample).Any(row => row[0].Line == cell.Line && !row.HasNumber)
            ? ". If it is a heading, set Column to it"
            : "";

    private static string List(IEnumerable<Cell> cells)
    {
        const int Most = 8;
        string[] shown = [.. cells.Where(cell => !cell.IsEmpty).Take(Most + 1).Select(cell => cell.ToString())];
        return Prose.List(shown.Length > Most ? [.. shown.Take(Most), "others"] : shown);
    }

    private static int Commonest(IEnumerable<int> counts) =>
        counts.GroupBy(count => count).OrderByDescending(same => same.Count()).First().Key;

    /// <summary>Whether a lone heading stands over numbers that their decimal commas have split.</summary>
    private static bool IsOneColumnWithCommas(DataFile file)
    {
        if (file.Separator != ',' || file.Rows.All(row => row.Cells.Length == 1))
        {
            return false;
        }

        Row[] lines = [.. new RowReader(file, RowReader.None, isTrial: true).Rows().Take(Separators.Sample)];
        Row[] above = [.. lines.TakeWhile(line => !line.HasNumber)];
        return above is [.., var heading] && !heading[0].Text.Contains(',')
            && 2 * lines.Count(line => line.HasNumber) > lines.Length - above.Length;
    }

    private static int[] ColumnsHeaded(Row row, string heading)
    {
        int[] Where(Func<string, bool> matches) => [.. Enumerable.Range(0, row.Cells.Length).Where(i => matches(row[i].Text))];

        string key = Spelling.Key(heading);
        return Where(text => text == heading.Trim()) is { Length: > 0 } exact ? exact
            : Where(text => key.Length > 0 && Spelling.Key(text) == key);
    }

    /// <summary>Whether a cell is more likely a value that went wrong than a heading.</summary>
    private static bool IsFailedNumber(Cell cell) =>
        Missing.Contains(Spelling.Key(cell.Text))
        || cell.Text is ['#', not ' ', .., '!' or '?' or 'A'] or ['-' or '?']
        || (cell.Text.Any(char.IsDigit) && cell.Text.Count(char.IsLetter) <= 1 && !char.IsLetter(cell.Text[0]));

    /// <summary>The first line above the numbers that spans the table; -1 if there is none.</summary>
    private static int FindHeadings(IReadOnlyList<Row> all, bool isMatrix = false)
    {
        Row[] numbered = [.. all.Take(Separators.Sample).Where(row => row.HasNumber)];
        if (numbered.Length == 0)
        {
            return all.Count > 0 ? 0 : -1;
        }

        // The heading over a column of labels may be empty, or in a matrix left out.
        int width = Commonest(numbered.Select(row => row.Width)), filled = Commonest(numbered.Select(row => row.Filled));
        width -= isMatrix && width > 2 ? 1 : 0;
        int first = all.TakeWhile(row => !row.HasNumber).Count();
        bool IsComment(int i) => i < first - 1 && all[i][0].Text is ['#', ' ', ..];
        int[] spanning =
            [.. Enumerable.Range(0, first).Where(i => all[i].Width >= width && all[i].Filled >= filled - 1 && !IsComment(i))];
        if (spanning.Length == 0)
        {
            return -1;
        }

        // Any title spans a single column, so there an empty row must set it off.
        int top = filled == 1 && !all[first].FollowsGap ? spanning.Last(i => i == spanning[0] || all[i].FollowsGap) : spanning[0];
        return IsFailedNumber(all[top][width - 1]) ? -1 : top;
    }

    /// <summary>Where a table without headings starts. A title has a single cell, or an empty row after it.</summary>
    private static int FirstRow(IReadOnlyList<Row> all, bool isMatrix)
    {
        int first = all.TakeWhile(row => !row.HasNumber).Count();
        bool IsTitle(Row row) => isMatrix || (row.Cells.Length == 1 && !IsFailedNumber(row[0]));
        while (first > 0 && first < all.Count && !all[first].FollowsGap && !IsTitle(all[first - 1]))
        {
            first--;
        }

        return first;
    }

    private int FindHeadings(IReadOnlyList<Row> all, string heading)
    {
        int found = -1, column = 0;
        for (int i = 0; i < Math.Min(all.Count, Separators.Sample) && !(found >= 0 && all[i][column].IsNumber); i++)
        {
            // A title may be the same word as the heading below it.
            if (ColumnsHeaded(all[i], heading) is [var first, ..] && (found < 0 || !all[i].HasNumber))
            {
                (found, column) = (i, first);
            }
        }

        if (found < 0)
        {
            Row? others = FindHeadings(all) is var top and >= 0 ? all[top] : null;
            throw File.Refusal(
                all.Count == 0 ? Cell.First : (others ?? all[0])[0],
                $"no column is headed {new Cell { Text = heading }}. "
                    + (others is null ? "The file has no headings" : $"The headings are {List(others.Cells)}"));
        }

        if (ColumnsHeaded(all[found], heading) is [_, var second, ..])
        {
            throw File.Refusal(all[found][second], $"two columns are headed {all[found][second]}");
        }

        // Sorting a sheet may move its headings down among its rows.
        return found > 0 && !all[found].FollowsGap && all[found - 1][column].IsNumber
            && all[found - 1].Filled >= all[found].Filled
            ? throw File.Refusal(
                all[found - 1][column],
                "this row is above the headings. Move it down, or put an empty row after it if it is a title")
            : found;
    }

    /// <summary>A separator within a cell would shift the cells after it into the wrong columns.</summary>
    private void RefuseLongRows(int columns)
    {
        int usual = Math.Max(columns, Commonest(Rows.Take(Separators.Sample).Select(row => row.Cells.Length)));
        int firstNumbers = Named ?? NumberColumns.FirstOrDefault();
        bool IsLong(Row row) => row.Width > columns || (row.Cells.Length > usual && row.Width > firstNumbers + 1);
        if (Rows.FirstOrDefault(IsLong) is { } odd)
        {
            throw File.Refusal(
                odd[columns],
                $"this row has {odd.Cells.Length} cells, but the table has {columns}. Put quotes round a cell that holds the "
                    + "separator");
        }
    }
}
