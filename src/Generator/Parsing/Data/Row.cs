namespace SamplerGen.Generator.Parsing.Data;

/// <summary>One value of a data file.</summary>
/// <param name="Text">What it says, without its quotes or the spaces around it.</param>
/// <param name="Start">Where in the file it starts.</param>
/// <param name="Length">How many characters it takes on its first line.</param>
/// <param name="Line">That line, from 0.</param>
/// <param name="Offset">Where in that line it starts.</param>
internal readonly record struct Cell(string Text, int Start, int Length, int Line, int Offset)
{
    /// <summary>Where an error about the whole file stands.</summary>
    public static Cell First => new("", 0, 0, 0, 0);

    public bool IsEmpty => Text.Length == 0;

    public bool IsNumber => CellNumber.Read(Text, '.') is not null || CellNumber.Read(Text, ',') is not null;

    /// <summary>Its text as a message shows it: short, and on one line.</summary>
    public override string ToString()
    {
        const int Longest = 40;
        IEnumerable<char> shown = Text.Take(Longest).Select(letter =>
            char.IsControl(letter) || char.IsWhiteSpace(letter) ? ' ' : char.IsSurrogate(letter) ? '?' : letter);
        return $"'{string.Concat(shown)}{(Text.Length > Longest ? "…" : "")}'";
    }
}

/// <summary>A row of a data file, with at least one cell that is not empty.</summary>
/// <param name="Cells">Its cells, as many as it has separators and one more.</param>
/// <param name="FollowsGap">Whether an empty row comes just before it.</param>
internal sealed record Row(Cell[] Cells, bool FollowsGap)
{
    /// <summary>How many columns it takes to reach its last cell that is not empty.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => !cell.IsEmpty) + 1;

    public int Filled => Cells.Count(cell => !cell.IsEmpty);

    public bool HasNumber => Array.Exists(Cells, cell => cell.IsNumber);

    /// <summary>A cell. Those past the row's end are empty, and stand at that end.</summary>
    public Cell this[int column] => column < Cells.Length ? Cells[column] : After(Cells[Cells.Length - 1]);

    private static Cell After(Cell last) => new("", last.Start + last.Length, 0, last.Line, last.Offset + last.Length);
}
