using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Parsing.Data;

/// <summary>The decoded text of one of the project's additional files. It equals another with that path and that text.</summary>
internal sealed record DataFile
{
    /// <summary>Together these keep a build to seconds, and a compiler's memory to hundreds of megabytes.</summary>
    public const int MaxRows = 250_000, MaxLength = 32_000_000;

    private readonly Lazy<(char Separator, List<Row> Rows)> split;

    public DataFile(string path, string text) => (Path, Text, split) = (path, text, new(() => Separators.Split(this)));

    public string Path { get; }

    public string Text { get; }

    /// <summary>The file's name without its folders, which differ from machine to machine.</summary>
    public string Name => Path.Substring(Path.LastIndexOfAny(['/', '\\']) + 1);

    public char Separator => split.Value.Separator;

    /// <summary>Its rows that are not empty. They are split once, for all the samplers that read them.</summary>
    public IReadOnlyList<Row> Rows => split.Value.Rows;

    public FilePlace PlaceOf(Cell cell) => new(Path, cell.Start, cell.Length, cell.Line, cell.Offset);

    public RefusalException Refusal(Cell cell, string fault, bool isLimit = false) => new(new Finding(
        isLimit ? Rules.PastLimit : Rules.BadData, Site.Setting(FileSetting.Property), $"{Name}, line {cell.Line + 1}: {fault}")
    {
        Place = PlaceOf(cell),
    });

    public bool Equals(DataFile? other) => Path == other?.Path && Text == other.Text;

    public override int GetHashCode() => Path.GetHashCode();
}

/// <summary>The property that names a data file.</summary>
/// <param name="Wanted">What it says.</param>
internal sealed record FileSetting(string Wanted) : Setting(Property)
{
    public const string Property = "From";

    /// <summary>The file, once <see cref="DataFiles"/> has found it.</summary>
    public DataFile? File { get; init; }

    /// <summary>Why it found none, in words that follow <see cref="Wanted"/>.</summary>
    public string Lack { get; init; } = "is none of the project's AdditionalFiles";

    public static FileSetting Read(string wanted, IMethodSymbol sampler, Compilation compilation) =>
        SymbolEqualityComparer.Default.Equals(sampler.ContainingAssembly, compilation.Assembly)
            ? new FileSetting(wanted)
            : throw new RefusalException(
                Rules.MissingFile,
                Site.Setting(Property),
                $"its file, '{wanted}', cannot be read from outside {sampler.ContainingAssembly.Name}. Call the sampler, or "
                    + "declare this method in that assembly");
}

/// <summary>The property that names a column of that file.</summary>
internal sealed record ColumnSetting(string Heading) : Setting(Property)
{
    public const string Property = "Column";
}
