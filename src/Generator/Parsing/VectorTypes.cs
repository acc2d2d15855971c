using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Parsing;

/// <summary>A field or a property of a vector.</summary>
internal sealed record VectorComponent(string Name, NumberType Number);

/// <summary>Finds how to read a tuple, or a struct such as an engine's <c>Vector3</c>, as a list of numbers.</summary>
internal static class VectorTypes
{
    private static readonly string[] Axes = ["x", "y", "z", "w"];

    /// <summary>
    /// A tuple's items; the members x, y, z and w; or those that the parameters of a constructor are named after. Any other
    /// type has none.
    /// </summary>
    public static EquatableArray<VectorComponent> ComponentsOf(ITypeSymbol type, ISymbol user, Compilation compilation)
    {
        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } structure)
        {
            return [];
        }

        VectorComponent? Find(string name) => structure.GetMembers()
            .Where(member => !member.IsStatic && member.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Select(member => Read(member, user, compilation))
            .FirstOrDefault(component => component is not null);

        IEnumerable<IEnumerable<string>> namings = structure.IsTupleType
            ? [structure.TupleElements.Select(item => item.Name)]
            : structure.InstanceConstructors
                .Select(constructor => constructor.Parameters.Select(parameter => parameter.Name))
                .OrderByDescending(names => names.Count())
                .Prepend(Axes.TakeWhile(axis => Find(axis) is not null));
        return
        [
            .. namings.Select(names => names.Select(Find).ToArray())
                .FirstOrDefault(components => components.Length > 1 && !components.Contains(null))
                ?.OfType<VectorComponent>() ?? [],
        ];
    }

    private static VectorComponent? Read(ISymbol member, ISymbol user, Compilation compilation)
    {
        (ITypeSymbol? type, ISymbol reader) = member switch
        {
            IFieldSymbol field => (field.Type, member),
            IPropertySymbol { GetMethod: { } getter } property => (property.Type, getter),
            _ => ((ITypeSymbol?)null, member),
        };
        return type?.AsNumber() is { } number and not NumberType.Boolean
            && compilation.IsSymbolAccessibleWithin(reader, user)
            && !member.HasAttribute("System.ObsoleteAttribute")
                ? new VectorComponent(member.Name, number)
                : null;
    }
}
