using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Diagnostics.Misuse;

/// <summary>
/// Follows what code does to a source that lies inside a struct, through the members that it calls. It answers one
/// question, since it reads each member only once.
/// </summary>
internal sealed class HeldSources(Compilation compilation, CancellationToken cancellation)
{
    // Erroneous code may have a struct that contains itself.
    private const int MaxNesting = 6;

    private readonly HashSet<ISymbol> followed = new(SymbolEqualityComparer.Default);

    [Flags]
    private enum Effect
    {
        None = 0,
        Advances = 1,

        /// <summary>A local copy is stored in the struct again.</summary>
        StoresBack = 2,

        /// <summary>The state is returned, kept, replaced or lost from sight, so working on a copy may be meant.</summary>
        Escapes = 4,
    }

    /// <summary>Whether this is a source that a copy repeats, or a struct with one inside.</summary>
    public static bool IsOrHoldsSource(ITypeSymbol? type, int nesting = 0) =>
        type.IsCopiedSource()
        || (type is INamedTypeSymbol { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } holder && nesting < MaxNesting
            && (holder.GetMembers().OfType<IFieldSymbol>()
                    .Any(field => !field.IsStatic && IsOrHoldsSource(field.Type, nesting + 1))
                || holder.InstanceConstructors.Any(primary => primary.Parameters.Any(captured => captured.Type.IsRng()))));

    /// <summary>Whether a member advances a source in its own struct, and hands the new state to nobody.</summary>
    public bool IsOnlyAdvancedBy(IMethodSymbol member) => OfMember(member) == Effect.Advances;

    /// <summary>The same of all that <paramref name="scope"/> does with a variable.</summary>
    public bool IsOnlyAdvancedIn(IOperation scope, ISymbol variable) => OfVariable(variable, scope, null) == Effect.Advances;

    private Effect OfMember(IMethodSymbol? member)
    {
        if (member is null || !followed.Add(member.OriginalDefinition) || SamplerParser.AttributeOf(member) is not null)
        {
            return Effect.None;
        }

        // An iterator or an async method works on its own copy, whatever it is called on.
        if (BodyOf(member) is not { } body || member.IsAsync
            || body.Descendants().Any(operation => operation.Kind == OperationKind.YieldReturn))
        {
            return Effect.Escapes;
        }

        Effect effect = OfUses(body.Descendants().Where(IsThis), member.ContainingType);
        return member.IsReadOnly ? effect & ~Effect.Advances : effect;
    }

    private Effect OfVariable(ISymbol variable, IOperation scope, INamedTypeSymbol? owner) => OfUses(
        scope.Descendants().Where(use => SymbolEqualityComparer.Default.Equals(use.Variable(), variable)), owner);

    private Effect OfUses(IEnumerable<IOperation> uses, INamedTypeSymbol? owner) =>
        uses.Aggregate(Effect.None, (effect, use) => effect | OfUse(use, owner));

    /// <summary>What is done with a place in the struct. <paramref name="owner"/> supplies the type arguments.</summary>
    private Effect OfUse(IOperation place, INamedTypeSymbol? owner)
    {
        ITypeSymbol? type = Substitute(place.Type, owner);
        return !IsOrHoldsSource(type) ? Effect.None : place.Parent switch
        {
            IFieldReferenceOperation { Field.IsReadOnly: true } field => OfUse(field, owner) & ~Effect.Advances,
            IFieldReferenceOperation field => OfUse(field, owner),
            IInvocationOperation call =>
                SourceUse.Advances(call.TargetMethod, type) ? Effect.Advances : OfMember(call.TargetMethod),
            IPropertyReferenceOperation use when IsAutomatic(use.Property) =>
                use.Parent is IInvocationOperation ? Effect.None : OfUse(use, owner),
            IPropertyReferenceOperation use => OfMember(use.Accessor()),
            IArgumentOperation { Parameter: { RefKind: RefKind.Ref } parameter } => OfReference(parameter, owner),
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol: var local } } =>
                OfLocal(local, place.Ancestors().Last(), owner),
            ISimpleAssignmentOperation { Value: ILocalReferenceOperation } store when IsInThis(store.Target) =>
                store.Target == place ? Effect.None : Effect.StoresBack,
            _ => Effect.Escapes,
        };
    }

    private Effect OfReference(IParameterSymbol parameter, INamedTypeSymbol? owner)
    {
        if (parameter.ContainingSymbol is not IMethodSymbol method)
        {
            return Effect.Escapes;
        }

        parameter = parameter.OriginalDefinition;
        if (SamplerParser.AttributeOf(method) is not null
            || parameter.Type is ITypeParameterSymbol { ConstraintTypes: var constraints }
                && constraints.Any(each => each.Is("SamplerGen", "IRandomSource")))
        {
            return Effect.Advances;
        }

        return BodyOf(method) is not { } body ? Effect.Escapes
            : !followed.Add(parameter) ? Effect.None
            : parameter.Type is ITypeParameterSymbol ? Effect.Escapes
            : OfVariable(parameter, body, owner);
    }

    private Effect OfLocal(ILocalSymbol local, IOperation body, INamedTypeSymbol? owner) =>
        !followed.Add(local) ? Effect.None : OfVariable(local, body, owner) switch
        {
            var effect when local.RefKind == RefKind.Ref => effect,
            Effect.Advances | Effect.StoresBack => Effect.Advances,
            Effect.Advances => Effect.None,
            _ => Effect.Escapes,
        };

    /// <summary>Null if the body is in another assembly, or there is none.</summary>
    private IOperation? BodyOf(IMethodSymbol method)
    {
        method = method.OriginalDefinition;
        SyntaxNode? syntax = (method.PartialImplementationPart ?? method).DeclaringSyntaxReferences
            .FirstOrDefault()?.GetSyntax(cancellation);

        // Only a call on a copy of a struct that holds a source leads here, so few compilations pay for a second model.
#pragma warning disable RS1030
        return syntax is not null && compilation.ContainsSyntaxTree(syntax.SyntaxTree)
            ? compilation.GetSemanticModel(syntax.SyntaxTree).GetOperation(syntax, cancellation)
            : null;
#pragma warning restore RS1030
    }

    private static bool IsAutomatic(IPropertySymbol property) =>
        property.ContainingType.GetMembers().OfType<IFieldSymbol>()
            .Any(field => SymbolEqualityComparer.Default.Equals(field.AssociatedSymbol, property));

    /// <summary>A primary constructor's parameter, once a member uses it, is a field in all but name.</summary>
    private static bool IsThis(IOperation operation) =>
        operation is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
            or IParameterReferenceOperation { Parameter.ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } };

    private static bool IsInThis(IOperation place) =>
        IsThis(place) || (place is IMemberReferenceOperation { Instance: { Type.IsValueType: true } outer } && IsInThis(outer));

    private static ITypeSymbol? Substitute(ITypeSymbol? type, INamedTypeSymbol? owner) =>
        owner is null ? type
        : SymbolEqualityComparer.Default.Equals(type, owner.OriginalDefinition) ? owner
        : type is ITypeParameterSymbol parameter
            && SymbolEqualityComparer.Default.Equals(parameter.DeclaringType, owner.OriginalDefinition)
            ? owner.TypeArguments[parameter.Ordinal]
            : type;
}
