using System.Text;

namespace SamplerGen.Generator.Emit;

/// <summary>Collects indented lines. They end in a line feed on every host, so that builds give the same bytes.</summary>
internal sealed class CodeWriter
{
    private readonly List<(int Depth, string Text)> lines = [];
    private int depth;

    public void Line(string text) => lines.Add((depth, text));

    /// <summary>A blank line, unless one would follow another or an opening brace.</summary>
    public void Gap()
    {
        if (lines.Count > 0 && lines[lines.Count - 1].Text is not ("" or "{"))
        {
            Line("");
        }
    }

    /// <summary>A header and a body in braces.</summary>
    public void Braces(string header, Action body, string closing = "}")
    {
        Line(header);
        Line("{");
        depth++;
        body();
        depth--;
        if (lines[lines.Count - 1].Text.Length == 0)
        {
            lines.RemoveAt(lines.Count - 1);
        }

        Line(closing);
    }

    /// <summary>A header with one statement in braces.</summary>
    public void Braces(string header, string statement) => Braces(header, () => Line(statement));

    public void Append(CodeWriter other) => lines.AddRange(other.lines.Select(line => (depth + line.Depth, line.Text)));

    public override string ToString()
    {
        var text = new StringBuilder();
        foreach ((int indent, string line) in lines)
        {
            text.Append(' ', line.Length == 0 ? 0 : 4 * indent).Append(line).Append('\n');
        }

        return text.ToString();
    }
}
