using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SamplerGen.Generator.Parsing;

/// <summary>The lines of the user's XML comment, which the implementation's comment would otherwise hide.</summary>
/// <param name="Before">Those up to the end of its remarks, or all if it has none.</param>
/// <param name="After">Those from the remarks' end tag on.</param>
internal readonly record struct Documentation(EquatableArray<string> Before, EquatableArray<string> After)
{
    private const string Prefix = "///";

    public static Documentation Of(IMethodSymbol method, CancellationToken cancellation)
    {
        static string Unindented(string line) => line.StartsWith("    ", StringComparison.Ordinal) ? line.Substring(4) : line;

        string[] member = Lines(method.GetDocumentationCommentXml(cancellationToken: cancellation) ?? "");
        if (member is not [var first, .., _] || !first.StartsWith("<member", StringComparison.Ordinal))
        {
            return default;
        }

        string text = string.Join("\n", member.Skip(1).Take(member.Length - 2).Select(Unindented));
        string comment = Prefix + text.Replace("\n", "\n" + Prefix);
        XmlNodeSyntax? remarks = SyntaxFactory.ParseLeadingTrivia(comment)
            .Select(trivia => trivia.GetStructure())
            .OfType<DocumentationCommentTriviaSyntax>()
            .SelectMany(trivia => trivia.Content)
            .LastOrDefault(node =>
                ((node as XmlElementSyntax)?.StartTag.Name ?? (node as XmlEmptyElementSyntax)?.Name)?.ToString() == "remarks");
        return remarks switch
        {
            XmlElementSyntax { EndTag.SpanStart: var end } => Split(comment.Substring(0, end), comment.Substring(end)),
            XmlEmptyElementSyntax { SlashGreaterThanToken.Span: var end } =>
                Split(comment.Substring(0, end.Start) + ">", "</remarks>" + comment.Substring(end.End)),
            _ => new Documentation([.. Lines(text)], []),
        };
    }

    private static Documentation Split(string before, string after) => new(Uncommented(before), Uncommented(Prefix + after));

    private static EquatableArray<string> Uncommented(string comment) =>
        [.. Lines(comment).Select(line => line.Substring(Prefix.Length)).Where(line => line.Length > 0)];

    private static string[] Lines(string text) =>
        text.Split(['\r', '\n', '\u0085', '\u2028', '\u2029'], StringSplitOptions.RemoveEmptyEntries);
}
