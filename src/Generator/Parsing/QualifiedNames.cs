using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Parsing;

/// <summary>Names a type so that it means the same in any file: from <c>global::</c>, or from its extern alias.</summary>
internal static class QualifiedNames
{
    private static readonly SymbolDisplayFormat Plain = SymbolDisplayFormat.FullyQualifiedFormat;

    private static readonly SymbolDisplayFormat Annotated =
        Plain.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    private static readonly SymbolDisplayFormat WithoutKeywords =
        Plain.RemoveMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.UseSpecialTypes);

    public static string Qualified(this ITypeSymbol type, Compilation compilation) => Write(type, Plain, compilation);

    public static string QualifiedWithNullability(this ITypeSymbol type, Compilation compilation) =>
        Write(type, Annotated, compilation);

    /// <summary>Always starts with an alias, even for <c>double</c>.</summary>
    public static string QualifiedWithoutKeywords(this ITypeSymbol type, Compilation compilation) =>
        Write(type, WithoutKeywords, compilation);

    /// <summary>The alias that reaches an assembly. One of its own is preferred, as the global name may be ambiguous.</summary>
    public static string AliasOf(IAssemblySymbol? assembly, Compilation compilation) =>
        assembly is not null
        && compilation.GetMetadataReference(assembly)?.Properties.Aliases.FirstOrDefault(each => each != ShortNames.Global)
            is { } alias
            ? Symbols.Escape(alias)
            : ShortNames.Global;

    private static string Write(ITypeSymbol type, SymbolDisplayFormat format, Compilation compilation)
    {
        SymbolDisplayPart[] parts = [.. type.ToDisplayParts(format)];
        return string.Concat(parts.Select((part, i) => part switch
        {
            { Symbol: INamespaceSymbol { IsGlobalNamespace: true } } =>
                RootOf(parts.Skip(i).Select(later => later.Symbol).OfType<INamedTypeSymbol>().First(), compilation),
            { Symbol: ITypeParameterSymbol parameter } => parameter.Identifier(),

            // Where nint is only another word for IntPtr, the user may have a type of that name.
            { Kind: SymbolDisplayPartKind.Keyword, Symbol: INamedTypeSymbol { NativeIntegerUnderlyingType: null } native }
                when native.SpecialType is SpecialType.System_IntPtr or SpecialType.System_UIntPtr =>
                $"global::System.{native.Name}",
            _ => part.ToString(),
        }));
    }

    // Planning knows the runtime's types by their global names. Their alias is put in as they are printed.
    private static string RootOf(INamedTypeSymbol type, Compilation compilation) =>
        ShortNames.IsInRuntime(type.ContainingNamespace?.ToDisplayString() ?? "", type.Name)
            ? ShortNames.Global
            : AliasOf(type.ContainingAssembly, compilation);
}
