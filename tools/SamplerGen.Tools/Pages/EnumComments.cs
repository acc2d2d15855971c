using System.Text.RegularExpressions;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Text;

namespace SamplerGen.Tools.Pages;

/// <summary>Rewrites the XML comments of <c>Distribution</c>'s members, and nothing else in its file.</summary>
internal static partial class EnumComments
{
    public const string Path = "src/Attributes/Distribution.cs";

    private const string Prefix = "    /// ";

    public static string Rewrite(string source) => Member().Replace(source, member =>
        Law.Find(member.Groups["name"].Value) is { } law ? CommentOf(law) + member.Groups["line"].Value : member.Value);

    [GeneratedRegex(@"(^    ///.*\n)*(?<line>^    (?<name>\w+) = \d+,)", RegexOptions.Multiline)]
    private static partial Regex Member();

    // Editors show a summary while completing a name, so the parameters go there and not in the remarks.
    private static string CommentOf(Law law)
    {
        string[] items = [.. ParameterText.Of(law).Select(parameter =>
            $"<item><c>{parameter.Name}</c> ({parameter.Presence}): {Prose.EscapeXml(parameter.Values)}.</item>")];
        string[] paragraphs =
        [
            "<summary>",
            Prose.EscapeXml(law.Page.Definition),
            .. law.Page.Formula.Select(line => $"<para>{Prose.EscapeXml(line)}</para>"),
            .. FormulaText.LocationAndScale(law) is { } sentence ? [sentence] : (string[])[],
            .. items.Length == 0 ? [] : (string[])["<list type=\"bullet\">", .. items, "</list>"],
            "</summary>",
        ];
        return string.Concat(paragraphs.SelectMany(Wrap).Select(line => $"{Prefix}{line}\n"));
    }

    private static IEnumerable<string> Wrap(string paragraph)
    {
        string line = "";
        foreach (string word in paragraph.Split(' '))
        {
            if (Prefix.Length + line.Length + 1 + word.Length > 130)
            {
                yield return line;
                line = "";
            }

            line = line.Length == 0 ? word : $"{line} {word}";
        }

        yield return line;
    }
}
