using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Diagnostics.Misuse;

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
        IInvocationOperation { Instance: { } source } call when Advances(call.TargetMethod, source.Type) => source,
        IArgumentOperation { Parameter.RefKind: RefKind.Ref, Value: var source } when source.Type.IsCopiedSource() => source,
        _ => null,
    };

    /// <summary>Whether calling this method on a value of that type is a draw from it.</summary>
    public static bool Advances(IMethodSymbol method, ITypeSymbol? receiver) =>
        !method.IsReadOnly && (method.ContainingType.IsRng() || (method.Name == NextWord && receiver.IsCopiedSource()));

    /// <summary>The local or the parameter that an operation names, if it names one.</summary>
    public static ISymbol? Variable(this IOperation operation) =>
        (operation as ILocalReferenceOperation)?.Local ?? (ISymbol?)(operation as IParameterReferenceOperation)?.Parameter;

    /// <summary>The accessor that this use of a property calls, or the getter if it calls both.</summary>
    public static IMethodSymbol? Accessor(this IPropertyReferenceOperation use) =>
        use.Parent is ISimpleAssignmentOperation assignment && assignment.Target == use
            ? use.Property.SetMethod ?? use.Property.GetMethod
            : use.Property.GetMethod;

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
