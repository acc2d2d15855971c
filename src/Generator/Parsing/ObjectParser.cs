using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Parsing;

/// <summary>Reads where a signature has a <c>Sampler&lt;T&gt;</c>, and what a <c>[SamplerParser]</c> asks for.</summary>
internal static class ObjectParser
{
    public const string Attribute = "SamplerParserAttribute";

    /// <summary>The form as it is, or as that of a method that makes an object.</summary>
    public static Form Refine(Form form, IMethodSymbol method, Compilation compilation) =>
        DrawnBy(method.ReturnType) is not { } drawn ? form
        : form.Source.Kind != SourceKind.Thread ? throw new RefusalException(
            Rules.WrongParameterType,
            Site.Parameter(method.Parameters[0].Name),
            "A method that returns a Sampler<T> draws nothing, so it takes no source: pass that to Sample or Fill")
        : form with { Result = ResultParser.Parse(drawn, method, compilation), IsObject = true };

    /// <summary>What a parameter, or each of its elements, draws, if it is a sampler that can be a part.</summary>
    public static PartShape? ShapeOf(ITypeSymbol type) =>
        type.AndBases().Select(DrawnBy).Select(Shape).FirstOrDefault(shape => shape is not null);

    public static SamplerSpec ReadParser(IMethodSymbol method, AttributeData attribute, Compilation compilation)
    {
        if (Attributes.On(method).Any(other => other.AttributeClass!.Name != Attribute))
        {
            throw new RefusalException(
                Rules.ConflictingParameters, Site.Method, $"'{method.Name}' is a [SamplerParser], and can be nothing else");
        }

        if (attribute.ConstructorArguments is not [{ Kind: TypedConstantKind.Array, IsNull: false, Values.Length: > 0 } laws]
            || laws.Values.Any(law => law.Kind != TypedConstantKind.Enum))
        {
            throw new RefusalException(Rules.Unreadable, Site.Law, "The attribute needs one Distribution or more");
        }

        if (DrawnBy(method.ReturnType) is null)
        {
            throw new RefusalException(Rules.WrongResultType, Site.Result, "A [SamplerParser] method must return a Sampler<T>");
        }

        return method.Parameters is [{ Type.SpecialType: SpecialType.System_String, RefKind: RefKind.None }]
            ? new SamplerSpec(FormParser.Parse(method, compilation), null, null)
            {
                ParsedLaws = [.. laws.Values.Select(law => SamplerParser.MemberName(law, Site.Law)).Distinct()],
            }
            : throw new RefusalException(
                Rules.WrongParameterType, Site.Method, "A [SamplerParser] method must take one string, and nothing else");
    }

    private static PartShape? Shape(ITypeSymbol? drawn) => drawn switch
    {
        IArrayTypeSymbol { IsSZArray: true, ElementType.SpecialType: SpecialType.System_Double } => PartShape.Vector,
        { SpecialType: SpecialType.System_Double or SpecialType.System_Single } => PartShape.Real,
        { SpecialType: SpecialType.System_Int64 or SpecialType.System_Int32 } => PartShape.Whole,
        _ => null,
    };

    private static ITypeSymbol? DrawnBy(ITypeSymbol type) =>
        type is INamedTypeSymbol { TypeArguments: [var drawn] } && type.Is("SamplerGen", "Sampler") ? drawn : null;
}
