namespace SamplerGen.Generator.Parsing.Data;

/// <summary>Reads a symmetric matrix. It may have headings and labels, and one of its triangles may be left empty.</summary>
internal static class DataMatrix
{
    public static DataList Read(DataFile file, int mostRows)
    {
        var sheet = Sheet.OfMatrix(file);

        // Labels may be numbers, under an empty corner.
        bool hasNumberedHeadings = sheet.Headings is null && sheet.Rows is [var top, var next, ..]
            && top[sheet.Columns[0]].IsEmpty && top.Width == next.Width && top.Filled == sheet.Rows.Count - 1;
        Row? headings = hasNumberedHeadings ? sheet.Rows[0] : sheet.Headings;
        Row[] rows = [.. sheet.Rows.Skip(hasNumberedHeadings ? 1 : 0)];
        int order = rows.Length, first = sheet.Columns[0];
        int[] labels = [.. sheet.Columns.Except(sheet.NumberColumns)];
        int[] columns = [.. Enumerable.Range(first, sheet.Rows.Max(row => row.Width) - first).Except(labels)];
        if (headings?[first].IsEmpty == true && columns.Length == order + 1 && columns[0] == first)
        {
            (labels, columns) = ([first], [.. columns.Skip(1)]);
        }

        if (order > mostRows)
        {
            throw file.Refusal(rows[mostRows][0], $"a constant matrix has at most {mostRows} rows", isLimit: true);
        }

        if (columns.Length != order)
        {
            throw file.Refusal(
                columns.Length < order
                    ? rows[columns.Length][0]
                    : (Array.Find(rows, row => !row[columns[order]].IsEmpty) ?? rows[0])[columns[order]],
                $"the matrix has {order} rows and {columns.Length} columns of numbers, but must be square");
        }

        // Some programs write no corner, so that the headings start a column early.
        if (labels is [var label, ..] && headings is not null)
        {
            int shift = Math.Max(columns[order - 1] + 1 - headings.Width, 0);
            RequireOneOrder(
                file, [.. rows.Select(row => row[label])], [.. columns.Select(column => headings[Math.Max(column - shift, 0)])]);
        }

        Cell At(int row, int column) => rows[row][columns[column]];
        (int Row, int Column)[] entries =
            [.. from row in Enumerable.Range(0, order) from column in Enumerable.Range(0, order) select (row, column)];
        bool isTriangle = entries.All(at => at.Row <= at.Column || At(at.Row, at.Column).IsEmpty)
            || entries.All(at => at.Row >= at.Column || At(at.Row, at.Column).IsEmpty);
        Cell Entry(int row, int column) => isTriangle && At(row, column).IsEmpty ? At(column, row) : At(row, column);
        Cell[] cells = [.. entries.Select(at => Entry(at.Row, at.Column))];
        double[] values = sheet.Numbers(cells, Percents.Anywhere);
        return new DataList(values, file.PlaceOf(cells[Suspect(values, order)]));
    }

    /// <summary>The entry to blame if the matrix is refused: the least symmetric, or else the greatest correlation.</summary>
    private static int Suspect(double[] values, int order)
    {
        (double Asymmetry, double Correlation) Fault(int entry)
        {
            int row = entry / order, column = entry % order;
            double scale = Math.Sqrt(Math.Abs(values[row * (order + 1)] * values[column * (order + 1)])) + double.Epsilon;
            return row == column
                ? (0, values[entry] < 0 ? double.PositiveInfinity : 0)
                : (Math.Abs(values[entry] - values[column * order + row]) / scale, Math.Abs(values[entry]) / scale);
        }

        return Enumerable.Range(0, values.Length).Where(entry => entry / order >= entry % order)
            .Aggregate((worst, entry) => Fault(entry).CompareTo(Fault(worst)) > 0 ? entry : worst);
    }

    /// <summary>Rows that have been sorted without their columns are another matrix.</summary>
    private static void RequireOneOrder(DataFile file, Cell[] labels, Cell[] headings)
    {
        string[] keys = [.. headings.Select(cell => Spelling.Key(cell.Text))];
        for (int i = 0; i < labels.Length; i++)
        {
            if (Spelling.Key(labels[i].Text) is var key && key != keys[i] && keys.Contains(key))
            {
                throw file.Refusal(labels[i], $"this row is {labels[i]}, but the column in its place is {headings[i]}");
            }
        }
    }
}
