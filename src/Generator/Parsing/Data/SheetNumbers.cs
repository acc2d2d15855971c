namespace SamplerGen.Generator.Parsing.Data;

/// <summary>What a percent sign means among some cells.</summary>
internal enum Percents
{
    /// <summary>Only the cells' ratios matter, so the sign is dropped. All but zeros have it, or none.</summary>
    Relative,

    /// <summary>It divides by 100. All but zeros have it, or none.</summary>
    Uniform,

    /// <summary>It divides by 100, in any of the cells.</summary>
    Anywhere,
}

/// <summary>Reads cells as numbers. They share one decimal mark, which is not guessed where nothing shows it.</summary>
internal static class SheetNumbers
{
    public static double[] Numbers(this Sheet sheet, IReadOnlyList<Cell> cells, Percents percents)
    {
        DataFile file = sheet.File;
        Cell? telling = FirstTelling(cells);
        char mark = telling is { } shown ? MarkOf(shown) : MarkWithoutSign(sheet, cells);
        (Cell Cell, bool IsPercent)? first = null;
        return [.. cells.Select(Read)];

        double Read(Cell cell)
        {
            CellNumber number = CellNumber.Read(cell.Text, mark) ?? throw file.Refusal(
                cell,
                cell.IsEmpty ? "this cell is empty, but must hold a number"
                : cell.IsNumber ? $"{cell} has another decimal mark than {telling} on line {telling?.Line + 1}"
                : $"{cell} is not a number{sheet.Advice(cell)}");
            int places = number.IsPercent && percents != Percents.Relative ? 2 : 0;
            double x = (number with { Exponent = number.Exponent - places }).Round();
            if (x != 0 && percents != Percents.Anywhere && (first ??= (cell, number.IsPercent)).IsPercent != number.IsPercent)
            {
                throw file.Refusal(
                    cell, $"only one of {cell} and {first.Value.Cell} on line {first.Value.Cell.Line + 1} has a percent sign");
            }

            return double.IsInfinity(x) ? throw file.Refusal(cell, $"{cell} is too great for a double") : x;
        }
    }

    private static bool HasMark(Cell cell) => cell.Text.Contains('.') || cell.Text.Contains(',');

    private static char MarkOf(Cell telling) => CellNumber.Read(telling.Text, '.') is null ? ',' : '.';

    /// <summary>The first cell that is a number with only one of the marks.</summary>
    private static Cell? FirstTelling(IEnumerable<Cell> cells) => cells
        .Where(cell => HasMark(cell) && CellNumber.Read(cell.Text, '.') is null != CellNumber.Read(cell.Text, ',') is null)
        .Cast<Cell?>()
        .FirstOrDefault();

    /// <summary>For cells such as 1,234 and 1.234, which are numbers either way.</summary>
    private static char MarkWithoutSign(Sheet sheet, IReadOnlyList<Cell> cells)
    {
        Cell[] doubtful = [.. cells.Where(cell => HasMark(cell) && cell.IsNumber)];
        if (doubtful.Length == 0)
        {
            return '.';
        }

        if (FirstTelling(sheet.Rows.SelectMany(row => sheet.NumberColumns.Select(column => row[column]))) is { } elsewhere)
        {
            return MarkOf(elsewhere);
        }

        // Semicolons are what spreadsheets write where the comma is the decimal mark.
        char usual = sheet.File.Separator == ';' && sheet.Rows[0].Cells.Length > 1 ? ',' : '.';
        int odd = Array.FindIndex(doubtful, cell => !cell.Text.Contains(usual));
        return odd < 0 ? usual : throw sheet.File.Refusal(
            doubtful[odd],
            $"nothing shows whether {doubtful[odd]} has decimals or thousands. Remove the mark, or add a 0 after the decimals");
    }
}
