using System.Text;

namespace SamplerGen.Generator.Printing;

/// <summary>Collects indented lines. They end in a line feed on every host, so that builds give the same bytes.</summary>
internal sealed class CodeWriter
{
    private const int Indent = 4;
    private const int CommentWidth = 100;

    private readonly List<(int Depth, string Text)> lines = [];
    private int depth;

    /// <summary>Breaks prose between words.</summary>
    public static IEnumerable<string> WrapWords(string text, int width)
    {
        string line = "";
        foreach (string word in text.Split(' '))
        {
            if (line.Length > 0 && line.Length + word.Length > width)
            {
                yield return line;
                line = "";
            }

            line += line.Length == 0 ? word : " " + word;
        }

        yield return line;
    }

    public void Line(string text) => lines.Add((depth, text));

    public void Lines(IEnumerable<string> texts)
    {
        foreach (string text in texts)
        {
            Line(text);
        }
    }

    /// <summary>A blank line, unless one would follow another or an opening brace.</summary>
    public void Gap()
    {
        if (lines.Count > 0 && lines[lines.Count - 1].Text is not ("" or "{"))
        {
            Line("");
        }
    }

    /// <summary>Begins a paragraph with a comment, which holds no text of the user's but identifiers.</summary>
    public void Comment(string text)
    {
        Gap();
        Lines(WrapWords(text, CommentWidth).Select(line => $"// {line}"));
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

    /// <summary>A header with one statement in braces; with no header, the statement alone.</summary>
    public void Braces(string header, string statement)
    {
        if (header.Length == 0)
        {
            Line(statement);
        }
        else
        {
            Braces(header, () => Line(statement));
        }
    }

    public void Append(CodeWriter other) => lines.AddRange(other.lines.Select(line => (depth + line.Depth, line.Text)));

    public override string ToString()
    {
        var text = new StringBuilder();
        foreach ((int level, string line) in lines)
        {
            int column = line.Length == 0 ? 0 : Indent * level;
            foreach (string piece in LineBreaks.Wrap(line, column))
            {
                text.Append(' ', column).Append(piece).Append('\n');
                column = Indent * (level + 1);
            }
        }

        return text.ToString();
    }
}
