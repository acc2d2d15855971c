using System.Globalization;

namespace SamplerGen.Generator.Printing.Shaders;

/// <summary>Fits users' names and prose to shader compilers, some of which accept only ASCII even in a comment.</summary>
internal static class ShaderText
{
    private const int CommentWidth = 112;

    /// <summary>A C# name as a shader may have it. Two names may come out the same.</summary>
    public static string Identifier(string name)
    {
        string plain = string.Concat(name.Select(letter => letter < 128 ? letter.ToString() : "u" + Hex(letter)));

        // Both languages keep names with two underscores in a row for themselves.
        while (plain.Contains("__"))
        {
            plain = plain.Replace("__", "_");
        }

        return ReservedWords.Has(plain) ? "_" + plain : plain;
    }

    public static IEnumerable<string> Comment(string text) =>
        CodeWriter.WrapWords(string.Concat(text.Select(Spell)), CommentWidth).Select(line => "// " + line);

    /// <summary>A backslash would join the next line to a comment, and a quotation mark is not among GLSL's characters.</summary>
    private static string Spell(char letter) => letter switch
    {
        '"' or '‘' or '’' or '“' or '”' => "'",
        '\\' => "/",
        '–' or '−' => "-",
        '·' or '×' => "*",
        '≤' => "<=",
        '≥' => ">=",
        '²' => "^2",
        '…' => "...",
        >= ' ' and <= '~' => letter.ToString(),
        _ => $"<U+{Hex(letter)}>",
    };

    private static string Hex(char letter) => ((int)letter).ToString("X4", CultureInfo.InvariantCulture);
}
