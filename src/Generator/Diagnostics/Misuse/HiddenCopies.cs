using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Diagnostics.Misuse;

/// <summary>Finds draws from a copy that the compiler makes unasked, and throws away after the call.</summary>
internal static class HiddenCopies
{
    public static Diagnostic? Check(IOperation source, OperationAnalysisContext context) =>
        WhyCopied(source, context) is { } cause
            ? MisuseRules.HiddenCopy.At(source, $"{cause}, so this advances a copy and the values repeat")
            : null;

    /// <summary>Checks a call of a struct's method or property, which may advance a source inside the struct.</summary>
    public static void CheckHolder(OperationAnalysisContext context)
    {
        (IOperation? holder, IMethodSymbol? member) = context.Operation switch
        {
            IInvocationOperation call when SourceUse.AdvancedBy(call) is null => (call.Instance, call.TargetMethod),
            IPropertyReferenceOperation { Parent: not INameOfOperation } use => (use.Instance, use.Accessor()),
            _ => (null, null),
        };
        string? cause = null;
        if (holder is IConversionOperation { Type.TypeKind: TypeKind.Interface, Operand: { Type.IsValueType: true } boxed }
            && member is not null && IsStored(boxed))
        {
            (holder, cause) = (boxed, "A cast to an interface boxes the struct");
            member = boxed.Type.FindImplementationForInterfaceMember(member) as IMethodSymbol;
        }

        if (holder is { Type.IsValueType: true } && member is { IsReadOnly: false } && HeldSources.IsOrHoldsSource(holder.Type)
            && (cause ?? WhyCopied(holder, context)) is { } why
            && (SourceUse.Advances(member, holder.Type) || Follow(context).IsOnlyAdvancedBy(member)))
        {
            context.ReportDiagnostic(MisuseRules.HiddenCopy.At(
                holder,
                $"{why}, so '{(member.AssociatedSymbol ?? member).Name}' advances the source in a copy of this "
                + $"{holder.Type.Name} and the values repeat"));
        }
    }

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

    public static bool IsStored(IOperation value) =>
        value is ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation
            or IArrayElementReferenceOperation
        || (value is IPropertyReferenceOperation { Property: var property }
            && (property.RefKind != RefKind.None || ReturnsStored(property)));

    private static HeldSources Follow(OperationAnalysisContext context) => new(context.Compilation, context.CancellationToken);

    private static string? WhyCopied(IOperation value, OperationAnalysisContext context) => value switch
    {
        IFieldReferenceOperation { Field: { IsReadOnly: true } field } use
            when !IsBeingInitialized(use, context.ContainingSymbol) => $"'{field.Name}' is readonly",
        IFieldReferenceOperation { Instance: { Type.IsValueType: true } owner } => WhyCopied(owner, context),
        IInstanceReferenceOperation
            when context.ContainingSymbol is IMethodSymbol { IsReadOnly: true, MethodKind: not MethodKind.Constructor } user =>
            $"'{(user.AssociatedSymbol ?? user).Name}' is a readonly member",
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
        IConditionalOperation { IsRef: false, WhenFalse: { } other } choice when IsStored(choice.WhenTrue) && IsStored(other) =>
            "A conditional without ref gives a value",
        IConversionOperation { OperatorMethod: null, Operand: { Type.IsReferenceType: true } box } when IsStored(box) =>
            "A cast takes the struct out of its box",
        IInvocationOperation { TargetMethod: { RefKind: RefKind.None } method } call
            when CopiedElements.IsLookUp(call) || IsGetter(method) => $"'{method.Name}' returns by value",
        _ when CopiedElements.LoopOf(value) is { } body && Follow(context).IsOnlyAdvancedIn(body, value.Variable()!) =>
            $"'{value.Variable()!.Name}' is not the element in the collection",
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

        return getter is AccessorDeclarationSyntax { Body: null, ExpressionBody: null } or ParameterSyntax
            || (ResultOf(getter)?.DescendantNodesAndSelf().All(node => node is not (InvocationExpressionSyntax
                or BaseObjectCreationExpressionSyntax or PostfixUnaryExpressionSyntax or PrefixUnaryExpressionSyntax)) == true);
    }

    /// <summary>
    /// Whether a method only hands out a struct that its object keeps. One that returns a bare source, or its own struct,
    /// is how a snapshot is taken on purpose.
    /// </summary>
    private static bool IsGetter(IMethodSymbol method)
    {
        ExpressionSyntax? result = ResultOf(method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax());
        if (result is ElementAccessExpressionSyntax element
            && element.ArgumentList.Arguments.All(index => index.Expression is IdentifierNameSyntax or LiteralExpressionSyntax))
        {
            result = element.Expression;
        }

        return !method.ReturnType.IsCopiedSource() && result is IdentifierNameSyntax { Identifier.ValueText: var name }
            && !method.Parameters.Any(parameter => parameter.Name == name)
            && method.ContainingType.GetMembers(name).Any(member => member is IFieldSymbol { IsReadOnly: false }
                or IFieldSymbol { Type.IsReferenceType: true });
    }

    /// <summary>What a getter or a method returns, if that is all that it does.</summary>
    private static ExpressionSyntax? ResultOf(SyntaxNode? member) => member switch
    {
        ArrowExpressionClauseSyntax arrow => arrow.Expression,
        BlockSyntax { Statements: [ReturnStatementSyntax only] } => only.Expression,
        AccessorDeclarationSyntax accessor => ResultOf((SyntaxNode?)accessor.ExpressionBody ?? accessor.Body),
        MethodDeclarationSyntax method => ResultOf((SyntaxNode?)method.ExpressionBody ?? method.Body),
        _ => null,
    };
}
