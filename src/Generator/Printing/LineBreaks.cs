namespace SamplerGen.Generator.Printing;

/// <summary>Wraps a long statement at its outermost commas and operators. It changes only white space outside strings.</summary>
internal static class LineBreaks
{
    private const int Width = 120;

    /// <summary>However deep a statement is, it has this much room.</summary>
    private const int LeastRoom = 60;

    /// <summary>What breaking at an operator costs, from the one that binds least. Each bracket around it costs more.</summary>
    private static readonly string[] Operators =
        [" ? ", " : ", " || ", " | ", " && ", " & ", " <= ", " >= ", " < ", " > ", " + ", " - ", " * ", " / "];

    /// <summary>The pieces of a line that starts in some column. All but the first go one level deeper.</summary>
    public static List<string> Wrap(string line, int column)
    {
        List<string> pieces = [];
        int start = 0;
        if (column + line.Length > Width && line[0] is not ('/' or '#'))
        {
            List<(int At, int Cost)> breaks = Breaks(line);
            while (Math.Max(Width - column - (start == 0 ? 0 : 4), LeastRoom) is var room && line.Length - start > room)
            {
                // The cheapest break that fits and leaves no stub, the last of its kind; or failing that, the next one.
                (int At, int Cost)[] ahead = [.. breaks.Where(each => each.At > start + room / 4)];
                if (ahead.Length == 0)
                {
                    break;
                }

                int end = ahead.TakeWhile(each => each.At <= start + room).DefaultIfEmpty(ahead[0])
                    .OrderBy(each => each.Cost).ThenByDescending(each => each.At).First().At;
                pieces.Add(line.Substring(start, end - start).Trim());
                start = end;
            }
        }

        pieces.Add(start == 0 ? line : line.Substring(start).Trim());
        return pieces;
    }

    private static int RankAt(string line, int at) =>
        Array.FindIndex(Operators, each => string.CompareOrdinal(line, at, each, 0, each.Length) == 0);

    private static List<(int At, int Cost)> Breaks(string line)
    {
        List<(int At, int Cost)> breaks = [];
        for (int i = 0, depth = 0; i < line.Length - 1; i++)
        {
            switch (line[i])
            {
                case '"':
                    while (++i < line.Length && line[i] != '"')
                    {
                        i += line[i] == '\\' ? 1 : 0;
                    }

                    break;
                case '(' or '[' or '{':
                    depth += 2 * Operators.Length;
                    breaks.AddRange(line[i] == '(' && line[i + 1] != ')' ? [(i + 1, depth + Operators.Length)] : []);
                    break;
                case ')' or ']' or '}':
                    depth -= 2 * Operators.Length;
                    break;
                case ',':
                    breaks.Add((i + 1, depth - 1));
                    break;
                case ' ' when RankAt(line, i) is >= 0 and var rank:
                    breaks.Add((i, depth + rank / 2));
                    break;
            }
        }

        return breaks;
    }
}
