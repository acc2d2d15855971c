using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace SamplerGen.Generator.Diagnostics;

/// <summary>Turns a finding into a diagnostic that underlines the offending part of a declaration.</summary>
internal static class Locator
{
    /// <summary>The key under which code fixes find <see cref="Finding.Suggestion"/>.</summary>
    public const string SuggestionKey = "Suggestion";

    public static Diagnostic Report(
        Finding finding, SyntaxNode declaration, AttributeSyntax attribute, Places? places = null) => Diagnostic.Create(
        finding.Rule,
        places is not null && places.TryGetValue(finding.Site, out Location? place) ? place
        : Locate(finding.Place)
            ?? Locate(finding.Site, declaration as MethodDeclarationSyntax, attribute) ?? attribute.GetLocation(),
        ImmutableDictionary<string, string?>.Empty.Add(SuggestionKey, finding.Suggestion),
        finding.Message);

    private static Location? Locate(FilePlace? place) => place is null ? null : Location.Create(
        place.Path,
        new TextSpan(place.Start, place.Length),
        new LinePositionSpan(new(place.Line, place.Offset), new(place.Line, place.Offset + place.Length)));

    private static Location? Locate(Site site, MethodDeclarationSyntax? method, AttributeSyntax attribute)
    {
        SeparatedSyntaxList<AttributeArgumentSyntax> arguments = attribute.ArgumentList?.Arguments ?? default;
        Location? Parameter(StringComparison comparison) => method?.ParameterList.Parameters
            .FirstOrDefault(parameter => parameter.Identifier.ValueText.Equals(site.Name, comparison))?.GetLocation();

        return site.Kind switch
        {
            SiteKind.Setting when arguments.FirstOrDefault(each => each.NameEquals?.Name.Identifier.ValueText == site.Name)
                is { } property => CharacterIn(property.Expression, site.Character) ?? property.GetLocation(),
            SiteKind.Setting => Parameter(StringComparison.OrdinalIgnoreCase) ?? Locate(Site.Law, method, attribute),
            SiteKind.Parameter => Parameter(StringComparison.Ordinal),
            SiteKind.Result when method?.ReturnType is PredefinedTypeSyntax { Keyword.Text: "void" } =>
                (SpanOf(method) ?? (SyntaxNode)method.ReturnType).GetLocation(),
            SiteKind.Result => method?.ReturnType.GetLocation(),
            SiteKind.Method => method?.Identifier.GetLocation(),
            SiteKind.Mention => Parsing.ShaderParser.Mention(attribute, site.Index)?.GetLocation(),
            SiteKind.Type => attribute.Ancestors().OfType<TypeDeclarationSyntax>()
                .FirstOrDefault(type => type.Identifier.ValueText == site.Name)?.Identifier.GetLocation(),
            _ => arguments.FirstOrDefault()?.GetLocation(),
        };
    }

    /// <summary>A character of a string literal, or its closing quote. Null if an escape or an indent comes before it.</summary>
    private static Location? CharacterIn(ExpressionSyntax expression, int? index)
    {
        if (index is not { } at || expression is not LiteralExpressionSyntax { Token: { Value: string value } token })
        {
            return null;
        }

        int quotes = token.Text.StartsWith("\"\"\"", StringComparison.Ordinal) ? token.Text.TakeWhile(c => c == '"').Count()
            : token.Text.IndexOf('"') + 1;
        return string.CompareOrdinal(token.Text, quotes, value, 0, at) == 0 && token.Text[quotes] is not ('\r' or '\n')
            ? Location.Create(expression.SyntaxTree, new TextSpan(token.SpanStart + quotes + at, 1))
            : null;
    }

    /// <summary>The parameter in the place of a Fill's span. A lone one that is not generic is the source.</summary>
    private static ParameterSyntax? SpanOf(MethodDeclarationSyntax method) => method.ParameterList.Parameters switch
    {
        [_, .., var last] => last,
        [var only] when only.DescendantNodes().OfType<GenericNameSyntax>().Any() => only,
        _ => null,
    };
}
