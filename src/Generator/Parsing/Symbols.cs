using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Generator.Parsing;

/// <summary>Questions about symbols that more than one parser asks.</summary>
internal static class Symbols
{
    public static string Identifier(this ISymbol symbol) =>
        symbol is ITypeSymbol ? EscapeType(symbol.Name) : Escape(symbol.Name);

    public static string Escape(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    /// <summary>C# keeps every type name in lower case for keywords, of today or to come.</summary>
    public static string EscapeType(string name) => name.All(letter => letter is >= 'a' and <= 'z') ? "@" + name : Escape(name);

    public static bool HasAttribute(this ISymbol symbol, string fullName) =>
        symbol.GetAttributes().Any(attribute => attribute.AttributeClass?.ToDisplayString() == fullName);

    /// <summary>Whether this is the type of that name in a top-level namespace.</summary>
    public static bool Is(this ITypeSymbol? type, string space, string name) =>
        type is { ContainingType: null, ContainingNamespace.ContainingNamespace.IsGlobalNamespace: true }
        && type.Name == name && type.ContainingNamespace.Name == space;

    public static NumberType? AsNumber(this ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_Double => NumberType.Double,
        SpecialType.System_Single => NumberType.Single,
        SpecialType.System_Int64 => NumberType.Int64,
        SpecialType.System_Int32 => NumberType.Int32,
        SpecialType.System_Boolean => NumberType.Boolean,
        >= SpecialType.System_SByte and <= SpecialType.System_UInt32 => NumberType.SmallInteger,
        _ => null,
    };

    /// <summary>The type, then its base classes.</summary>
    public static IEnumerable<ITypeSymbol> AndBases(this ITypeSymbol type)
    {
        for (ITypeSymbol? each = type; each is not null; each = each.BaseType)
        {
            yield return each;
        }
    }

    /// <summary>The types around a symbol, innermost first.</summary>
    public static IEnumerable<INamedTypeSymbol> Containers(this ISymbol symbol)
    {
        for (INamedTypeSymbol? each = symbol.ContainingType; each is not null; each = each.ContainingType)
        {
            yield return each;
        }
    }
}
