using System.Text.Json;
using System.Text.Json.Nodes;

namespace SamplerGen.Generator.Tests.Golden;

/// <summary>A released line of hashes that was wrong, and the line that took its place.</summary>
internal sealed record Correction(string Kind, string Was, string Is);

/// <summary>The lines that releases promised to keep. tests/released/README.md says how one is corrected.</summary>
internal static class Released
{
    public const string Hashes = "tests/golden/hashes.txt";

    public static string Folder { get; } = Repository.PathOf("tests/released");

    public static Correction[] Corrections { get; } =
        JsonSerializer.Deserialize<Correction[]>(File.ReadAllText(Path.Combine(Folder, "corrections.json")))!;

    /// <summary>The files of one release, as paths from the repository's root.</summary>
    public static IEnumerable<string> FilesOf(string release) =>
        Directory.GetFiles(release, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(release, file).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

    /// <summary>Every line that any release had in a file.</summary>
    public static IEnumerable<string> Lines(string path) =>
        Directory.GetDirectories(Folder)
            .Select(release => Path.Combine(release, path))
            .Where(File.Exists)
            .SelectMany(copy => Entries(path, File.ReadAllText(copy)));

    /// <summary>The released lines, as corrected, that this text for a file would lose.</summary>
    public static string[] Lost(string path, string text, IEnumerable<Correction> corrections)
    {
        string Corrected(string line) => corrections.Aggregate(line, (now, each) => now == each.Was ? each.Is : now);
        return [.. Lines(path).Select(line => path == Hashes ? Corrected(line) : line).Except(Entries(path, text))];
    }

    public static void AssertKept(string path, string text)
    {
        string[] lost = Lost(path, text, Corrections);
        IEnumerable<string> changes = lost.Take(20).Select(line =>
            path == Hashes ? $"Was: {line}\nIs:  {Entries(path, text).FirstOrDefault(now => Name(now) == Name(line))}" : line);
        Assert.True(
            lost.Length == 0,
            $"{path} changes or loses {lost.Length} released lines. See tests/released/README.md.\n{string.Join('\n', changes)}");
    }

    /// <summary>The declaration and the type with which a line of hashes starts.</summary>
    public static string Name(string line) => string.Join(' ', line.Split(' ').Take(2));

    // A declaration is compared field by field, since the commas and escapes of JSON mean nothing.
    private static IEnumerable<string> Entries(string path, string text) =>
        path.EndsWith(".json", StringComparison.Ordinal)
            ? JsonNode.Parse(text)!.AsObject().SelectMany(declaration =>
                declaration.Value!.AsObject().Select(field => $"{declaration.Key}.{field.Key}: {field.Value!.ToJsonString()}"))
            : text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
