using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SamplerGen.Generator.Parsing;

/// <summary>Reads a method's signature as a <see cref="Form"/>.</summary>
internal static class FormParser
{
    public static Form Parse(IMethodSymbol method, Compilation compilation)
    {
        List<IParameterSymbol> parameters = KnownParameters(method);
        Source? source = parameters.Count > 0 ? ParseSource(parameters[0], compilation) : null;
        Form form = ParseRest(method, [.. parameters.Skip(source is null ? 0 : 1)], "sampler", compilation) with
        {
            Source = source ?? new Source(SourceKind.Thread),
        };
        return ObjectParser.Refine(form, method, compilation);
    }

    public static Form ParseFunction(IMethodSymbol method, AttributeData attribute, LawFunction function, Compilation compilation)
    {
        List<IParameterSymbol> parameters = KnownParameters(method);
        string point = function == LawFunction.Quantile ? "probability" : "point";
        if (parameters.Count < (method.ReturnsVoid ? 2 : 1))
        {
            string wanted =
                method.ReturnsVoid ? $"a span with each {point} first, and a span to fill last" : $"the {point} first";
            throw new RefusalException(Rules.WrongParameterType, Site.Method, $"A [{function}] method must take {wanted}");
        }

        if (parameters.Find(parameter => IsSource(parameter.Type)) is { } source)
        {
            throw new RefusalException(
                Rules.WrongParameterType,
                Site.Parameter(source.Name),
                $"A [{function}] method draws nothing, so it takes no source: its first parameter is the {point}");
        }

        bool IsSet(string flag) => attribute.NamedArguments.Any(named => named.Key == flag && named.Value.Value is true);
        ResultType type = ResultParser.Parse(ElementOf(parameters[0].Type) ?? parameters[0].Type, method, compilation);
        return ParseRest(method, [.. parameters.Skip(1)], $"[{function}] method", compilation) with
        {
            Function = new FunctionForm(function, ParseParameter(parameters[0], compilation), type)
            {
                IsLog = IsSet("Log"),
                IsUpper = IsSet("Upper"),
            },
        };
    }

    private static List<IParameterSymbol> KnownParameters(IMethodSymbol method)
    {
        List<IParameterSymbol> parameters = [.. method.Parameters];
        return parameters.Find(parameter => parameter.Type.TypeKind == TypeKind.Error) is { } unknown
            ? throw new RefusalException(
                Rules.Unreadable, Site.Parameter(unknown.Name), $"The type of '{unknown.Name}' is not known")
            : parameters;
    }

    /// <summary>Reads the run-time parameters and the result.</summary>
    private static Form ParseRest(IMethodSymbol method, List<IParameterSymbol> parameters, string noun, Compilation compilation)
    {
        ITypeSymbol result = method.ReturnType;
        string? span = null;
        if (method.ReturnsVoid)
        {
            IParameterSymbol? last = parameters.LastOrDefault();
            if (last is not { RefKind: not RefKind.Out, Type: INamedTypeSymbol { Arity: 1 } spanType }
                || !spanType.Is("System", "Span"))
            {
                throw new RefusalException(
                    Rules.WrongResultType,
                    Site.Result,
                    $"A {noun} that returns void must have a Span<T> to fill as its last parameter");
            }

            (span, result) = (last.Identifier(), spanType.TypeArguments[0]);
            parameters.Remove(last);
        }

        return method.RefKind != RefKind.None
            ? throw new RefusalException(Rules.WrongResultType, Site.Result, $"A {noun} cannot return by reference")
            : new Form(
                new Source(SourceKind.Thread),
                [.. parameters.Select(parameter => ParseParameter(parameter, compilation))],
                ResultParser.Parse(result, method, compilation),
                span);
    }

    private static Source? ParseSource(IParameterSymbol parameter, Compilation compilation)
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
            return parameter.RefKind == RefKind.Ref && !CanCarryAParameter(type)
                ? throw new RefusalException(
                    Rules.WrongParameterType,
                    Site.Parameter(parameter.Name),
                    $"'{parameter.Name}' is {type.ToDisplayString()}, which is not a source of random bits: "
                        + "use Rng or System.Random, or wrap it in a struct that implements IRandomSource")
                : null;
        }

        if (parameter.RefKind != RefKind.Ref && (type.IsValueType || parameter.RefKind != RefKind.None))
        {
            throw new RefusalException(
                Rules.SourceByValue,
                Site.Parameter(parameter.Name),
                type.IsReferenceType
                    ? $"'{parameter.Name}' must be passed by value or by ref"
                    : $"'{parameter.Name}' must be passed by ref: a copy of {type.Name} gives the same values on every call");
        }

        return type.IsRefLikeType || AllowsRefStruct(type)
            ? throw new RefusalException(
                Rules.WrongParameterType,
                Site.Parameter(parameter.Name),
                "A source cannot be a ref struct")
            : new Source(kind.Value, parameter.Identifier(), type.Qualified(compilation), !type.IsValueType);
    }

    // The oldest Roslyn that we load in has no symbol for this constraint, so it is read as text.
    private static bool AllowsRefStruct(ITypeSymbol type) =>
        type is ITypeParameterSymbol && type.DeclaringSyntaxReferences
            .SelectMany(place => place.GetSyntax().Parent!.Parent!.ChildNodes().OfType<TypeParameterConstraintClauseSyntax>())
            .Where(clause => clause.Name.Identifier.ValueText == type.Name)
            .Any(clause => clause.Constraints.Any(constraint => constraint.GetFirstToken().Text == "allows"));

    private static IEnumerable<ITypeSymbol> Ancestors(ITypeSymbol type) =>
        type is ITypeParameterSymbol parameter
            ? parameter.ConstraintTypes.SelectMany(Ancestors)
            : type.AndBases().Concat(type.AllInterfaces);

    private static MethodParameter ParseParameter(IParameterSymbol parameter, Compilation compilation)
    {
        ITypeSymbol type = parameter.Type;
        if (parameter.RefKind == RefKind.Out || IsSource(type))
        {
            throw new RefusalException(
                Rules.WrongParameterType,
                Site.Parameter(parameter.Name),
                parameter.RefKind == RefKind.Out
                    ? $"'{parameter.Name}' cannot be an out parameter"
                    : $"'{parameter.Name}' is a source of random bits, so it must be the first parameter, and the only source");
        }

        ITypeSymbol? element = ElementOf(type);
        return new MethodParameter(
            parameter.Name,
            parameter.Identifier(),
            type.Qualified(compilation),
            (element ?? type).AsNumber(),
            element is not null)
        {
            IsReference = parameter.RefKind != RefKind.None,
            Element = element?.Qualified(compilation),
            Shape = ObjectParser.ShapeOf(element ?? type),
            Components = VectorTypes.ComponentsOf(element ?? type, parameter.ContainingType, compilation),
        };
    }

    private static bool IsSource(ITypeSymbol type) =>
        Ancestors(type).Any(each => each.Is("SamplerGen", "IRandomSource") || each.Is("System", "Random"));

    private static bool CanCarryAParameter(ITypeSymbol type) =>
        type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String
        || ElementOf(type) is not null
        || type.Is("SamplerGen", "Ratio") || type.Is("SamplerGen", "WeightTable") || type.Is("SamplerGen", "CovarianceFactor");

    private static ITypeSymbol? ElementOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol { IsSZArray: true } array => array.ElementType,
        INamedTypeSymbol { Arity: 1 } span when span.Is("System", "ReadOnlySpan") || span.Is("System", "Span") =>
            span.TypeArguments[0],
        _ => null,
    };
}
