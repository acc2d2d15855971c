using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Parsing;

/// <summary>
/// The ids of the warnings that using one of the user's types or methods brings. The user deals with them at the
/// declaration, but a <c>#pragma</c> there does not reach the generated file.
/// </summary>
internal static class UseWarnings
{
    private const string HidesAnImportedType = "CS0436", UnnamedExperiment = "CS9204";

    /// <summary>A value that may be null is passed, after its check, where a type argument may not be null.</summary>
    private static readonly string[] OfNullability = ["CS8600", "CS8601", "CS8619", "CS8620", "CS8631"];

    /// <summary>Those of a sampler's signature, and of the constructors that may build its result.</summary>
    public static IEnumerable<string> OfSignature(IMethodSymbol sampler, Compilation compilation)
    {
        ITypeParameterSymbol[] generics =
            [.. sampler.TypeParameters, .. sampler.Containers().SelectMany(type => type.TypeParameters)];
        ITypeSymbol[] types =
        [
            .. sampler.Parameters.Select(parameter => parameter.Type)
                .Append(sampler.ReturnType)
                .Concat(sampler.TypeParameters.SelectMany(parameter => parameter.ConstraintTypes))
                .SelectMany(Mentioned),
        ];
        bool mayBeNull = types.Select(type => type.NullableAnnotation)
            .Concat(generics.SelectMany(parameter => parameter.ConstraintNullableAnnotations))
            .Contains(NullableAnnotation.Annotated);
        IEnumerable<IMethodSymbol> constructors = types.OfType<INamedTypeSymbol>()
            .Where(type => type is { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None })
            .SelectMany(type => type.InstanceConstructors)
            .Where(constructor => constructor.Parameters.All(parameter => parameter.Type.AsNumber() is not null));
        return types.SelectMany(type => OfType(type, compilation))
            .Concat(constructors.SelectMany(Marked))
            .Concat(mayBeNull ? OfNullability : []);
    }

    public static IEnumerable<string> OfCall(IMethodSymbol function, Compilation compilation) =>
        Marked(function).Concat(Mentioned(function.ContainingType).SelectMany(type => OfType(type, compilation)));

    /// <summary>A type, and every other that its name holds.</summary>
    private static IEnumerable<ITypeSymbol> Mentioned(ITypeSymbol? type) => type switch
    {
        null => [],
        IArrayTypeSymbol array => [array, .. Mentioned(array.ElementType)],
        INamedTypeSymbol named => [named, .. Mentioned(named.ContainingType), .. named.TypeArguments.SelectMany(Mentioned)],
        _ => [type],
    };

    private static IEnumerable<string> OfType(ITypeSymbol type, Compilation compilation)
    {
        if (type is not INamedTypeSymbol { TypeKind: not TypeKind.Error, SpecialType: SpecialType.None })
        {
            return [];
        }

        if (!SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, compilation.Assembly))
        {
            return [.. Marked(type), .. Marked(type.ContainingModule), .. Marked(type.ContainingAssembly)];
        }

        bool hasTwin = type.ContainingType is null
            && compilation.GetCompilationNamespace(type.ContainingNamespace)?.GetTypeMembers(type.Name).Length > 1;
        return hasTwin ? Marked(type).Append(HidesAnImportedType) : Marked(type);
    }

    private static IEnumerable<string> Marked(ISymbol symbol) => symbol.GetAttributes()
        .Select(attribute => attribute switch
        {
            { AttributeClass.Name: "ExperimentalAttribute", ConstructorArguments: [{ Kind: TypedConstantKind.Primitive } id] } =>
                id.Value is string { Length: > 0 } text ? text : UnnamedExperiment,
            { AttributeClass.Name: nameof(ObsoleteAttribute) } =>
                attribute.NamedArguments.FirstOrDefault(named => named.Key == "DiagnosticId").Value.Value as string,
            _ => null,
        })
        .OfType<string>()
        .Where(id => id.Length > 0);
}
