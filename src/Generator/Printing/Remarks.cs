using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Printing;

/// <summary>Prints a sampler's XML comment: the user's own, with remarks that say how it draws.</summary>
internal static class Remarks
{
    private const int Width = 106;

    public static void Print(
        CodeWriter code, Documentation own, string? summary, IEnumerable<string> explanations, long tableBytes)
    {
        IEnumerable<string> lines =
            summary is null ? [.. own.Before, .. own.After] : Explain(own, summary, explanations, tableBytes);
        foreach (string line in lines)
        {
            code.Line($"/// {line}".TrimEnd());
        }
    }

    private static string[] Explain(Documentation own, string law, IEnumerable<string> explanations, long tableBytes)
    {
        bool hasComment = own.Before.Count > 0;
        string[] sentences =
        [
            .. hasComment ? [law] : Array.Empty<string>(),
            .. explanations,
            tableBytes == 0
                ? "It has no table of its own."
                : $"Its tables take {Prose.Size(tableBytes)}, and equal declarations share them.",
        ];
        string tag = own.After.Count > 0 ? "para" : "remarks";
        return
        [
            .. hasComment ? own.Before : [$"<summary>{Prose.EscapeXml(law)}</summary>"],
            $"<{tag}>",
            .. CodeWriter.WrapWords(Prose.EscapeXml(string.Join(" ", sentences)), Width),
            $"</{tag}>",
            .. own.After,
        ];
    }
}
