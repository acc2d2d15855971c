namespace SamplerGen.Generator.Parsing.Data;

/// <summary>Splits text into rows and cells as RFC 4180 does, with any separator and any line ends.</summary>
/// <param name="file">The file.</param>
/// <param name="separator">What stands between cells.</param>
/// <param name="isTrial">Whether the separator is only a guess, so that a stray quote is no error.</param>
internal sealed class RowReader(DataFile file, char separator, bool isTrial)
{
    /// <summary>The separator of a file that has one column.</summary>
    public const char None = '\n';

    private readonly string text = file.Text;
    private int at, line, lineStart;

    /// <summary>The rows that are not empty.</summary>
    public IEnumerable<Row> Rows()
    {
        List<Cell> cells = [];
        bool followsGap = false;
        while (at < text.Length)
        {
            cells.Clear();
            cells.Add(ReadCell());
            while (!EndsLine(at))
            {
                at++;
                cells.Add(ReadCell());
            }

            PassLineEnd();
            bool isEmpty = cells.TrueForAll(cell => cell.IsEmpty);
            if (!isEmpty)
            {
                yield return new Row([.. cells], followsGap);
            }

            followsGap = isEmpty;
        }
    }

    /// <summary>Spaces, and what exports leave unseen: a byte-order mark, a null, and the end-of-file mark of DOS.</summary>
    private static bool IsPadding(char letter) => char.IsWhiteSpace(letter) || letter is '\uFEFF' or '\0' or '\u001A';

    private static string Trimmed(string cell)
    {
        int first = 0, end = cell.Length;
        while (first < end && IsPadding(cell[first]))
        {
            first++;
        }

        while (end > first && IsPadding(cell[end - 1]))
        {
            end--;
        }

        return cell.Substring(first, end - first);
    }

    private bool EndsLine(int position) => position >= text.Length || text[position] is '\r' or '\n';

    private bool EndsCell(int position) => EndsLine(position) || text[position] == separator;

    private int PastPadding(int position)
    {
        while (!EndsCell(position) && IsPadding(text[position]))
        {
            position++;
        }

        return position;
    }

    private void PassLineEnd()
    {
        at += at + 1 < text.Length && text[at] == '\r' && text[at + 1] == '\n' ? 2 : 1;
        (line, lineStart) = (line + 1, at);
    }

    private Cell ReadCell()
    {
        int start = at = PastPadding(at);
        if (!EndsCell(at) && text[at] == '"' && ReadQuoted() is { } quoted)
        {
            return quoted;
        }

        while (!EndsCell(at))
        {
            at++;
        }

        string plain = Trimmed(text.Substring(start, at - start));
        return new Cell(plain, start, plain.Length, line, start - lineStart);
    }

    /// <summary>Null if the quotes are a part of the text, as in <c>"Lucky" coin</c>.</summary>
    private Cell? ReadQuoted()
    {
        int close = text.IndexOf('"', at + 1);
        while (close >= 0 && close + 1 < text.Length && text[close + 1] == '"')
        {
            close = text.IndexOf('"', close + 2);
        }

        int end = close < 0 ? text.Length : close + 1, lineEnd = text.IndexOfAny(['\r', '\n'], at, end - at);
        var cell = new Cell("", at, (lineEnd < 0 ? end : lineEnd) - at, line, at - lineStart);
        if (close < 0 || !EndsCell(PastPadding(end)))
        {
            return isTrial || (close >= 0 && lineEnd < 0) ? null : throw file.Refusal(cell, "this quote is never closed");
        }

        // Git may change a file's line ends, and a name must not change with them.
        string inside = text.Substring(at + 1, close - at - 1).Replace("\"\"", "\"").Replace("\r\n", "\n").Replace('\r', '\n');
        while (at < end)
        {
            if (EndsLine(at))
            {
                PassLineEnd();
            }
            else
            {
                at++;
            }
        }

        at = PastPadding(end);
        return cell with { Text = Trimmed(inside) };
    }
}
