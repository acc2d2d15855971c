using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Diagnostics;

/// <summary>Recognises struct sources, and the operations that advance them.</summary>
internal static class SourceUse
{
    private const string NextWord = "NextUInt64";

    public static bool IsRng(this ITypeSymbol? type) => type.Is("SamplerGen", "Rng");

    /// <summary>
    /// Whether a copy of this type repeats its original. One that holds a reference may share its state, so it does not
    /// count.
    /// </summary>
    public static bool IsCopiedSource(this ITypeSymbol? type) =>
        type.IsRng()
        || (type is { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None, IsReadOnly: false }
            && type.AllInterfaces.Any(face => face.Is("SamplerGen", "IRandomSource"))
            && type.IsUnmanagedType
            && type.GetMembers().Any(member => member is IFieldSymbol { IsStatic: false, IsReadOnly: false }));

    /// <summary>The source that an operation advances, by calling its method or by passing it by ref.</summary>
    public static IOperation? AdvancedBy(IOperation? operation) => operation switch
    {
        IInvocationOperation { Instance: { } source, TargetMethod: { IsReadOnly: false } method }
            when method.ContainingType.IsRng() || (method.Name == NextWord && source.Type.IsCopiedSource()) => source,
        IArgumentOperation { Parameter.RefKind: RefKind.Ref, Value: var source } when source.Type.IsCopiedSource() => source,
        _ => null,
    };

    /// <summary>The operations around this one, innermost first.</summary>
    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (IOperation? each = operation.Parent; each is not null; each = each.Parent)
        {
            yield return each;
        }
    }

    public static bool Declares(this IOperation scope, ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences.Any(
            place => place.SyntaxTree == scope.Syntax.SyntaxTree && scope.Syntax.Span.Contains(place.Span));

    public static Diagnostic At(this DiagnosticDescriptor rule, IOperation operation, string message) =>
        Diagnostic.Create(rule, operation.Syntax.GetLocation(), message);
}
