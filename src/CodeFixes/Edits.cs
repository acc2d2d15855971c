namespace SamplerGen.CodeFixes;

/// <summary>Small changes to syntax that leave its layout and comments as they were.</summary>
internal static class Edits
{
    public static SyntaxToken Keyword(SyntaxKind kind) => Token(default, kind, TriviaList(Space));

    /// <summary>The name that a method's parameter takes for an attribute's property.</summary>
    public static string ParameterName(string property) => char.ToLowerInvariant(property[0]) + property.Substring(1);

    public static SyntaxToken EscapedIdentifier(string name) =>
        ParseToken(SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name);

    /// <summary>Adds a modifier, unless it is there. Indentation and comments stay before the first word.</summary>
    public static T WithModifier<T>(this T member, SyntaxKind kind, bool first = false)
        where T : MemberDeclarationSyntax
    {
        if (member.Modifiers.Any(kind))
        {
            return member;
        }

        if (!first && member.Modifiers.Count > 0)
        {
            return (T)member.AddModifiers(Keyword(kind));
        }

        SyntaxToken word = member.AttributeLists.LastOrDefault()?.GetLastToken().GetNextToken() ?? member.GetFirstToken();
        T bare = member.ReplaceToken(word, word.WithLeadingTrivia());
        return (T)bare.WithModifiers(bare.Modifiers.Insert(0, Keyword(kind).WithLeadingTrivia(word.LeadingTrivia)));
    }

    /// <summary>Inserts an item with a comma and a space.</summary>
    public static SeparatedSyntaxList<T> InsertSpaced<T>(this SeparatedSyntaxList<T> list, int index, T item)
        where T : SyntaxNode
    {
        List<T> items = [.. list];
        List<SyntaxToken> commas = [.. list.GetSeparators()];
        items.Insert(index, item);
        if (list.Count > 0)
        {
            commas.Insert(Math.Min(index, commas.Count), Keyword(SyntaxKind.CommaToken));
        }

        return SeparatedList(items, commas);
    }
}
