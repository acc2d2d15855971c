using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Parsing;

/// <summary>Reads a method's signature as a <see cref="Form"/>.</summary>
internal static class FormParser
{
    public static Form Parse(IMethodSymbol method, Compilation compilation)
    {
        List<IParameterSymbol> parameters = [.. method.Parameters];
        if (parameters.Find(parameter => parameter.Type.TypeKind == TypeKind.Error) is { } unknown)
        {
            throw new RefusalException(
                Rules.Unreadable,
                Site.Parameter(unknown.Name),
                $"The type of '{unknown.Name}' is not known");
        }

        Source? source = parameters.Count > 0 ? ParseSource(parameters[0]) : null;
        if (source is not null)
        {
            parameters.RemoveAt(0);
        }

        ITypeSymbol result = method.ReturnType;
        string? span = null;
        if (method.ReturnsVoid)
        {
            if (
                parameters.LastOrDefault() is not { RefKind: not RefKind.Out, Type: INamedTypeSymbol { Arity: 1 } spanType } last
                || !spanType.Is("System", "Span"))
            {
                throw new RefusalException(
                    Rules.WrongResultType,
                    Site.Result,
                    "A sampler that returns void must have a Span<T> to fill as its last parameter");
            }

            (span, result) = (last.Identifier(), spanType.TypeArguments[0]);
            parameters.Remove(last);
        }

        return method.RefKind != RefKind.None
            ? throw new RefusalException(Rules.WrongResultType, Site.Result, "A sampler cannot return by reference")
            : new Form(
                source ?? new Source(SourceKind.Thread),
                [.. parameters.Select(ParseParameter)],
                ParseResult(result, method, compilation),
                span);
    }

    private static Source? ParseSource(IParameterSymbol parameter)
    {
        ITypeSymbol type = parameter.Type;
        ITypeSymbol[] ancestors = [.. Ancestors(type)];
        SourceKind? kind =
            type.Is("SamplerGen", "Rng") ? SourceKind.Rng
            : Array.Exists(ancestors, ancestor => ancestor.Is("SamplerGen", "IRandomSource")) ? SourceKind.Custom
            : Array.Exists(ancestors, ancestor => ancestor.Is("System", "Random")) ? SourceKind.SystemRandom
            : null;
        if (kind is null)
        {
            return null;
        }

        if (parameter.RefKind != RefKind.Ref && (type.IsValueType || parameter.RefKind != RefKind.None))
        {
            throw new RefusalException(
                Rules.SourceByValue,
                Site.Parameter(parameter.Name),
                $"'{parameter.Name}' must be passed by ref: a copy of {type.Name} would give the same values on every call");
        }

        return type.IsRefLikeType
            ? throw new RefusalException(
                Rules.WrongParameterType,
                Site.Parameter(parameter.Name),
                "A source cannot be a ref struct")
            : new Source(kind.Value, parameter.Identifier(), type.Qualified(), !type.IsValueType);
    }

    private static IEnumerable<ITypeSymbol> Ancestors(ITypeSymbol type) =>
        type is ITypeParameterSymbol parameter
            ? parameter.ConstraintTypes.SelectMany(Ancestors)
            : type.AndBases().Concat(type.AllInterfaces);

    private static MethodParameter ParseParameter(IParameterSymbol parameter)
    {
        ITypeSymbol type = parameter.Type;
        if (
            parameter.RefKind == RefKind.Out
            || Ancestors(type).Any(each => each.Is("SamplerGen", "IRandomSource") || each.Is("System", "Random")))
        {
            throw new RefusalException(
                Rules.WrongParameterType,
                Site.Parameter(parameter.Name),
                parameter.RefKind == RefKind.Out
                    ? $"'{parameter.Name}' cannot be an out parameter"
                    : $"'{parameter.Name}' is a source of random bits, so it must be the first parameter, and the only source");
        }

        ITypeSymbol? element = type switch
        {
            IArrayTypeSymbol { IsSZArray: true } array => array.ElementType,
            INamedTypeSymbol { Arity: 1 } span when span.Is("System", "ReadOnlySpan") || span.Is("System", "Span") =>
                span.TypeArguments[0],
            _ => null,
        };
        return new MethodParameter(
            parameter.Name,
            parameter.Identifier(),
            type.Qualified(),
            (element ?? type).AsNumber(),
            element is not null);
    }

    private static ResultType ParseResult(ITypeSymbol type, IMethodSymbol method, Compilation compilation)
    {
        string name = type.Qualified();
        switch (type)
        {
            case { TypeKind: TypeKind.Error }:
                throw new RefusalException(Rules.Unreadable, Site.Result, $"The type '{type.Name}' is not known");
            case var _ when type.AsNumber() is { } number and not NumberType.SmallInteger:
                return new NumberResult(name, number);
            case { TypeKind: TypeKind.Enum }:
                return new EnumResult(name, [.. Members(type)]);
            case IArrayTypeSymbol { IsSZArray: true } array
                when !method.ReturnsVoid && Components([array.ElementType]) is { } element:
                return new ArrayResult(name, element[0]);
            case INamedTypeSymbol { IsTupleType: true } tuple
                when Components(tuple.TupleElements.Select(item => item.Type)) is { } items:
                return new CompositeResult(name, IsTuple: true, [items]);
            case INamedTypeSymbol { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } structure:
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
        INamedTypeSymbol type,
        ISymbol user,
        Compilation compilation
    ) =>
        [
            .. type
                .InstanceConstructors.Where(constructor =>
                    compilation.IsSymbolAccessibleWithin(constructor, user)
                    && constructor.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In))
                .Select(constructor => Components(constructor.Parameters.Select(parameter => parameter.Type)))
                .OfType<EquatableArray<NumberType>>()
                .GroupBy(types => types.Count, (_, rivals) => rivals.OrderBy(types => types.Sum(each => (int)each)).First())
                .OrderBy(types => types.Count),
        ];

    private static EquatableArray<NumberType>? Components(IEnumerable<ITypeSymbol> types)
    {
        NumberType[] numbers = [.. types.Select(type => type.AsNumber() ?? NumberType.Boolean)];
        return numbers.Length > 0 && numbers.All(number => number <= NumberType.Int32)
            ? new EquatableArray<NumberType>(numbers)
            : null;
    }

    /// <summary>The framework's reference assemblies list members in different orders, so its enums go by value.</summary>
    private static IEnumerable<long> Members(ITypeSymbol type)
    {
        IEnumerable<long> declared = type.GetMembers()
            .OfType<IFieldSymbol>()
            .Where(each => each.HasConstantValue)
            .Select(ValueOf);
        return type.Qualified().StartsWith("global::System.", StringComparison.Ordinal)
            ? declared.OrderBy(value => value)
            : declared;
    }

    private static long ValueOf(IFieldSymbol member) =>
        member.ConstantValue is ulong large
            ? (long)large
            : Convert.ToInt64(member.ConstantValue, System.Globalization.CultureInfo.InvariantCulture);
}
