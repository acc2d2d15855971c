using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Diagnostics;

/// <summary>Finds draws from a copy that the compiler makes unasked, and throws away after the call.</summary>
internal static class HiddenCopies
{
    public static Diagnostic? Check(IOperation source, ISymbol user) => WhyCopied(source, user) is { } cause
        ? MisuseRules.HiddenCopy.At(source, $"{cause}, so this advances a copy and the values repeat")
        : null;

    /// <summary>A sampler may take a type parameter or an interface by value, which suits a class but copies a struct.</summary>
    public static void CheckArgument(OperationAnalysisContext context)
    {
        if (context.Operation is not IArgumentOperation { Parameter: { Ordinal: 0, RefKind: RefKind.None } parameter } argument)
        {
            return;
        }

        IOperation source =
            argument.Value is IConversionOperation { OperatorMethod: null } boxing ? boxing.Operand : argument.Value;
        if (IsStored(source) && source.Type.IsCopiedSource()
            && !parameter.OriginalDefinition.Type.IsValueType
            && parameter.ContainingSymbol is IMethodSymbol method && SamplerParser.AttributeOf(method) is not null)
        {
            context.ReportDiagnostic(MisuseRules.CopiedArgument.At(
                source,
                $"'{method.Name}' gets a copy of this source, so the values repeat; it must take '{parameter.Name}' by ref"));
        }
    }

    private static bool IsStored(IOperation value) =>
        value is ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation
            or IArrayElementReferenceOperation
        || (value is IPropertyReferenceOperation { Property: var property }
            && (property.RefKind != RefKind.None || ReturnsStored(property)));

    private static string? WhyCopied(IOperation value, ISymbol user) => value switch
    {
        IFieldReferenceOperation { Field: { IsReadOnly: true } field } use when !IsBeingInitialized(use, user) =>
            $"'{field.Name}' is readonly",
        IFieldReferenceOperation { Instance: { Type.IsValueType: true } owner } => WhyCopied(owner, user),
        IInstanceReferenceOperation when user is IMethodSymbol { IsReadOnly: true, MethodKind: not MethodKind.Constructor } =>
            $"'{((user as IMethodSymbol)?.AssociatedSymbol ?? user).Name}' is a readonly member",
        IParameterReferenceOperation { Parameter: { RefKind: not (RefKind.None or RefKind.Ref or RefKind.Out) } parameter } =>
            $"'{parameter.Name}' is a read-only reference",
        ILocalReferenceOperation { Local: { RefKind: RefKind.RefReadOnly } local } => $"'{local.Name}' is a read-only reference",
        IPropertyReferenceOperation { Property.RefKind: RefKind.RefReadOnly }
            or IInvocationOperation { TargetMethod.ReturnsByRefReadonly: true } =>
            "This is a read-only reference",
        IPropertyReferenceOperation { Property: { RefKind: RefKind.None } property } when ReturnsStored(property) =>
            property.IsIndexer ? "An indexer returns by value" : $"'{property.Name}' is a property",
        IConditionalAccessInstanceOperation { Type.IsValueType: true } when IsStored(Tested(value)) =>
            "A nullable returns by value",
        _ => null,
    };

    private static IOperation Tested(IOperation instance) => instance.Ancestors().OfType<IConditionalAccessOperation>()
        .First(access => access.WhenNotNull.DescendantsAndSelf().Contains(instance)).Operation;

    /// <summary>A readonly field is a variable in its own type's constructors, initializers and init accessors.</summary>
    private static bool IsBeingInitialized(IFieldReferenceOperation use, ISymbol user) =>
        user is IFieldSymbol or IPropertySymbol
            or IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.StaticConstructor }
            or IMethodSymbol { IsInitOnly: true }
        && user.IsStatic == use.Field.IsStatic
        && use.Instance is null or IInstanceReferenceOperation
        && SymbolEqualityComparer.Default.Equals(user.ContainingType, use.Field.ContainingType.OriginalDefinition)
        && !use.Ancestors().Any(outer => outer is IAnonymousFunctionOperation or ILocalFunctionOperation);

    /// <summary>
    /// Whether a getter hands out what is kept somewhere. One that makes a new source each time is right as it is.
    /// </summary>
    private static bool ReturnsStored(IPropertySymbol property)
    {
        if (property.GetMethod?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is not { } getter)
        {
            return property.SetMethod is not null
                || property.OriginalDefinition.Type is ITypeParameterSymbol
                || property.GetMethod?.GetAttributes()
                    .Any(each => each.AttributeClass?.Name == nameof(CompilerGeneratedAttribute)) == true;
        }

        ExpressionSyntax? result = getter switch
        {
            ArrowExpressionClauseSyntax arrow => arrow.Expression,
            AccessorDeclarationSyntax { ExpressionBody: { } arrow } => arrow.Expression,
            AccessorDeclarationSyntax { Body.Statements: [ReturnStatementSyntax only] } => only.Expression,
            _ => null,
        };
        return getter is AccessorDeclarationSyntax { Body: null, ExpressionBody: null } or ParameterSyntax
            || (result is not null && result.DescendantNodesAndSelf().All(node => node is not (InvocationExpressionSyntax
                or BaseObjectCreationExpressionSyntax or PostfixUnaryExpressionSyntax or PrefixUnaryExpressionSyntax)));
    }
}
