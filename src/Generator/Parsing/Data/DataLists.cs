namespace SamplerGen.Generator.Parsing.Data;

/// <summary>The numbers that a file gives a parameter.</summary>
/// <param name="Values">The numbers.</param>
/// <param name="Place">Where an error about them as a whole is shown.</param>
internal sealed record DataList(double[] Values, FilePlace Place);

/// <summary>Reads observations, weights and pieces from a sheet. What one cell has wrong is reported at that cell.</summary>
internal static class DataLists
{
    /// <summary>How far a total may be from the sum of the other rows, which may have been rounded.</summary>
    private const double TotalTolerance = 0.01;

    private static readonly string[] TotalWords = ["TOTAL", "TOTALS", "GRANDTOTAL", "SUM", "SUMME", "GESAMT", "SOMME", "TOTALE"];

    public static DataList Observations(Sheet sheet) => Column(sheet, sheet.CellsOf(sheet.Chosen()), Percents.Uniform);

    public static DataList Weights(Sheet sheet) => Weights(sheet, sheet.CellsOf(sheet.Chosen()));

    /// <summary>Points in one column and weights in another. A histogram has one more point than it has weights.</summary>
    public static (DataList Points, DataList Weights) Pieces(Sheet sheet, bool isHistogram)
    {
        int column = sheet.Named ?? WeightsOfPieces(sheet, isHistogram);
        int[] others = [.. sheet.NumberColumns.Where(each => each != column)];
        Cell[] weights = sheet.CellsOf(column);
        if (isHistogram && others is [var from, var to] && Edges(sheet, from, to) is { } edges)
        {
            return (Points(sheet, edges), Weights(sheet, weights));
        }

        int[] headed = [.. others.Where(each => sheet.IsHeaded(each, "POINT", "POINTS"))];
        DataList points = (headed.Length > 0 ? headed : others) switch
        {
            [var only] => Points(sheet, sheet.CellsOf(only)),
            [] => throw sheet.File.Refusal(weights[0], "the file needs a column of points beside its column of weights"),
            _ => throw sheet.Ambiguity(others, "Head the one with the points 'Points'"),
        };
        Cell last = weights[weights.Length - 1];
        IEnumerable<Cell> used = !isHistogram ? weights
            : weights[0].IsEmpty ? weights.Skip(1)
            : last.IsEmpty || (last.IsNumber && !last.Text.Any(letter => letter is >= '1' and <= '9'))
                ? weights.Take(weights.Length - 1)
            : throw sheet.File.Refusal(
                last,
                $"the last point ends the last bar, so it cannot have the weight {last}. Add a row with the last edge alone");
        return (points, Weights(sheet, [.. used]));
    }

    private static int WeightsOfPieces(Sheet sheet, bool isHistogram) => sheet.NumberColumns switch
    {
        [var first, var second] =>
            sheet.IsHeaded(first, "WEIGHT", "WEIGHTS", "HEIGHT", "DENSITY", "COUNT", "FREQUENCY")
            && !sheet.IsHeaded(second, "WEIGHT", "WEIGHTS", "DENSITY", "COUNT", "FREQUENCY")
            || sheet.IsHeaded(second, "POINT", "POINTS")
                ? first
                : second,
        [var from, var to, var third] when isHistogram && Edges(sheet, from, to) is not null => third,
        _ => sheet.Chosen(),
    };

    /// <summary>The edges of bars that each have a row with both their ends; null unless they join.</summary>
    private static Cell[]? Edges(Sheet sheet, int from, int to) =>
        sheet.Rows.Skip(1).Select((row, before) => row[from].Text == sheet.Rows[before][to].Text).All(joins => joins)
            ? [sheet.Rows[0][from], .. sheet.CellsOf(to)]
            : null;

    private static DataList Points(Sheet sheet, Cell[] cells)
    {
        double[] points = sheet.Numbers(cells, Percents.Uniform);
        int bad = Enumerable.Range(1, points.Length - 1).FirstOrDefault(i => points[i] <= points[i - 1]);
        return bad > 0 ? throw sheet.File.Refusal(cells[bad], $"the points must rise, but {cells[bad]} follows {cells[bad - 1]}")
            : points.Length < 2 ? throw sheet.File.Refusal(cells[0], "there is one point, but there must be at least 2")
            : new DataList(points, sheet.File.PlaceOf(cells[0]));
    }

    private static DataList Weights(Sheet sheet, Cell[] cells)
    {
        DataList weights = Column(sheet, cells, Percents.Relative);
        int bad = Array.FindIndex(weights.Values, weight => weight < 0);
        return bad >= 0 ? throw sheet.File.Refusal(cells[bad], $"the weight is {cells[bad]}, but must be at least 0")
            : Array.Exists(weights.Values, weight => weight > 0) ? weights
            : throw sheet.File.Refusal(cells[0], "every weight is 0, but at least one must be greater");
    }

    private static DataList Column(Sheet sheet, Cell[] cells, Percents percents)
    {
        double[] values = sheet.Numbers(cells, percents);
        double half = values.Sum() / 2;
        for (int i = 0; i < values.Length; i++)
        {
            if (Math.Abs(values[i] - half) < TotalTolerance * Math.Abs(half)
                && Array.Exists(sheet.Rows[i].Cells, cell => TotalWords.Contains(Spelling.Key(cell.Text))))
            {
                throw sheet.File.Refusal(cells[i], "this row is the total of the others. Remove it");
            }
        }

        return new DataList(values, sheet.File.PlaceOf(cells[0]));
    }
}
