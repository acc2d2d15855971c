using System.Globalization;
using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Parsing;

/// <summary>Reads the type of one draw as a <see cref="ResultType"/>.</summary>
internal static class ResultParser
{
    public static ResultType Parse(ITypeSymbol type, IMethodSymbol method, Compilation compilation)
    {
        string name = type.Qualified(compilation);
        switch (type)
        {
            case { TypeKind: TypeKind.Error }:
                throw new RefusalException(Rules.Unreadable, Site.Result, $"The type '{type.Name}' is not known");
            case var _ when type.AsNumber() is { } number and not NumberType.SmallInteger:
                return new NumberResult(name, number);
            case { SpecialType: SpecialType.System_Byte }:
                return new NumberResult(name, NumberType.Byte);
            case { SpecialType: SpecialType.System_Int16 }:
                return new NumberResult(name, NumberType.Int16);
            case var _ when type.Is("System", "Half"):
                return new NumberResult(name, NumberType.Half);
            case { TypeKind: TypeKind.Enum }:
                IFieldSymbol[] members = [.. Members(type)];
                return new EnumResult(name, [.. members.Select(ValueOf)], [.. members.Select(NameOf)]);
            case { SpecialType: SpecialType.System_String }:
                return new TextResult(name);
            case IArrayTypeSymbol { IsSZArray: true, ElementType: var label } when !method.ReturnsVoid && IsLabel(label):
                return new ArrayResult(name, NumberType.Int64) { Element = Parse(label, method, compilation) };
            case INamedTypeSymbol { IsTupleType: true, TupleElements: [{ Type: var label }, ..] labels }
                when IsLabel(label) && labels.All(each => SymbolEqualityComparer.Default.Equals(each.Type, label)):
                return new CompositeResult(name, IsTuple: true, [[.. labels.Select(_ => NumberType.Int64)]])
                {
                    Element = Parse(label, method, compilation),
                };
            case IArrayTypeSymbol { IsSZArray: true } array
                when !method.ReturnsVoid && Components([array.ElementType]) is { } element:
                return new ArrayResult(name, element[0]);
            case INamedTypeSymbol { IsTupleType: true } tuple
                when Components(tuple.TupleElements.Select(item => item.Type)) is { } items:
                return new CompositeResult(name, IsTuple: true, [items]);
            case INamedTypeSymbol { TypeKind: TypeKind.Struct, OriginalDefinition.SpecialType: SpecialType.None } structure:
                EquatableArray<EquatableArray<NumberType>> constructors = Constructors(
                    structure,
                    method.ContainingType,
                    compilation);
                return constructors.Count > 0 && !type.Is("SamplerGen", "Ratio") && !type.Is("SamplerGen", "Rng")
                    ? new CompositeResult(name, IsTuple: false, constructors)
                    : new OtherResult(name);
            default:
                return new OtherResult(name);
        }
    }

    /// <summary>For each arity, the accessible constructor that loses least: doubles before floats before integers.</summary>
    private static EquatableArray<EquatableArray<NumberType>> Constructors(
        INamedTypeSymbol type, ISymbol user, Compilation compilation) =>
    [
        .. type.InstanceConstructors
            .Where(constructor => compilation.IsSymbolAccessibleWithin(constructor, user) && IsCallable(constructor))
            .Select(constructor => Components(constructor.Parameters.Select(parameter => parameter.Type)))
            .OfType<EquatableArray<NumberType>>()
            .GroupBy(types => types.Count, (_, rivals) => rivals.OrderBy(types => types.Sum(each => (int)each)).First())
            .OrderBy(types => types.Count),
    ];

    /// <summary>Whether <c>new T(values)</c> compiles, and can be returned.</summary>
    private static bool IsCallable(IMethodSymbol constructor)
    {
        INamedTypeSymbol type = constructor.ContainingType;
        bool mayTakeIn = !type.IsRefLikeType;
        bool hasRequired =
            type.GetMembers().Any(member => member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true });
        AttributeData? Attribute(string name) =>
            constructor.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == name);

        return constructor.Parameters.All(each => each.RefKind is RefKind.None || (each.RefKind is RefKind.In && mayTakeIn))
            && Attribute(nameof(ObsoleteAttribute)) is not { ConstructorArguments: [_, { Value: true }] }
            && (!hasRequired || Attribute("SetsRequiredMembersAttribute") is not null);
    }

    private static EquatableArray<NumberType>? Components(IEnumerable<ITypeSymbol> types)
    {
        NumberType[] numbers = [.. types.Select(type => type.AsNumber() ?? NumberType.Boolean)];
        return numbers.Length > 0 && numbers.All(number => number <= NumberType.Int32)
            ? new EquatableArray<NumberType>(numbers)
            : null;
    }

    /// <summary>The framework's reference assemblies list members in different orders, so its enums go by value.</summary>
    private static IEnumerable<IFieldSymbol> Members(ITypeSymbol type)
    {
        IEnumerable<IFieldSymbol> declared = type.GetMembers().OfType<IFieldSymbol>().Where(each => each.HasConstantValue);
        return type.ToDisplayString().StartsWith("System.", StringComparison.Ordinal)
            ? declared.OrderBy(ValueOf)
            : declared;
    }

    private static bool IsLabel(ITypeSymbol type) =>
        type is { TypeKind: TypeKind.Enum } or { SpecialType: SpecialType.System_String };

    private static EnumName NameOf(IFieldSymbol member) =>
        new(member.Name, EnumLaws.WeightOf(member) is { } weight ? Number.Of(weight) : null);

    private static long ValueOf(IFieldSymbol member) =>
        member.ConstantValue is ulong large
            ? (long)large
            : Convert.ToInt64(member.ConstantValue, CultureInfo.InvariantCulture);
}
