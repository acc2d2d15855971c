using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SamplerGen.Generator.Diagnostics.Misuse;

/// <summary>Recognises the copies that a loop, a query or a look-up makes of the elements of a collection.</summary>
internal static class CopiedElements
{
    /// <summary>
    /// The body of the <c>foreach</c>, or of the lambda given to <c>ForEach</c> or LINQ, in which this variable is a copy
    /// of each element of a collection that outlives the loop.
    /// </summary>
    public static IOperation? LoopOf(IOperation use) => use.Variable() switch
    {
        ILocalSymbol { RefKind: RefKind.None } local => use.Ancestors().OfType<IForEachLoopOperation>()
            .FirstOrDefault(loop => loop.Locals.Contains(local, SymbolEqualityComparer.Default)
                && IsKept(loop.Collection, local.Type))?.Body,
        IParameterSymbol { RefKind: RefKind.None, Ordinal: 0 } parameter => use.Ancestors().OfType<IAnonymousFunctionOperation>()
            .FirstOrDefault(lambda => SymbolEqualityComparer.Default.Equals(lambda.Symbol, parameter.ContainingSymbol)
                && lambda.Parent?.Parent?.Parent is IInvocationOperation call
                && (call.TargetMethod.Name is "ForEach" or "Select" or "Sum" or "Average" or "Count" or "Where" or "Any" or "All")
                && IsKept(Queried(call), parameter.Type))?.Body,
        _ => null,
    };

    /// <summary>Whether this is one of the framework's methods that return an element and leave it in its collection.</summary>
    public static bool IsLookUp(IInvocationOperation call) =>
        call.TargetMethod.Name.Replace("OrDefault", "") is "First" or "Last" or "Single" or "ElementAt" or "MinBy" or "MaxBy"
            or "Find" or "Peek" or "GetValue"
        && IsKept(Queried(call), call.Type);

    private static IOperation? Queried(IInvocationOperation call) =>
        call.TargetMethod.ContainingNamespace.ToDisplayString() is "System" or "System.Linq" or "System.Collections.Generic"
            ? call.Instance ?? call.Arguments.FirstOrDefault()?.Value
            : null;

    /// <summary>A sequence that is made for the loop, or may be made as it is read, has no originals to fall behind.</summary>
    private static bool IsKept(IOperation? collection, ITypeSymbol? element) => collection switch
    {
        null => false,
        IConversionOperation conversion => IsKept(conversion.Operand, element),
        IPropertyReferenceOperation { Property.Name: "Values", Instance: { } dictionary } => IsKept(dictionary, element),
        IInvocationOperation call =>
            call.TargetMethod.Name is "Where" or "OrderBy" or "OrderByDescending" or "Skip" or "Take" or "Reverse" or "AsSpan"
            && IsKept(Queried(call), element),

        // Streams that are made for one pass are commonly held in a local, or handed to the method that uses them up.
        ILocalReferenceOperation or IParameterReferenceOperation when element.IsCopiedSource() && IsReadOnce(collection) => false,
        _ => HiddenCopies.IsStored(collection) && IsCollection(collection.Type),
    };

    private static bool IsReadOnce(IOperation use) =>
        !use.Ancestors().OfType<ILoopOperation>().Any(loop => loop.Body.Syntax.Span.Contains(use.Syntax.Span)
            && !loop.Declares(use.Variable()!))
        && use.Ancestors().Last().Descendants().OfType<IForEachLoopOperation>().Count(loop => loop.Collection
            .DescendantsAndSelf().Any(other => SymbolEqualityComparer.Default.Equals(other.Variable(), use.Variable()))) <= 1;

    private static bool IsCollection(ITypeSymbol? type) =>
        type is IArrayTypeSymbol
        || (type is not null && type.AllInterfaces.Prepend(type)
            .Any(each => each.MetadataName is "ICollection`1" or "IReadOnlyCollection`1" or "Span`1" or "ReadOnlySpan`1"
                or "NativeArray`1"));
}
