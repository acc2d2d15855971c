using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SamplerGen.Generator.Parsing;

/// <summary>Reads a <c>[SamplerShader]</c> attribute, and the samplers that it names.</summary>
internal static class ShaderParser
{
    public const string Attribute = "SamplerShaderAttribute";

    private static readonly SymbolDisplayFormat Readable = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypes,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        memberOptions: SymbolDisplayMemberOptions.IncludeContainingType | SymbolDisplayMemberOptions.IncludeParameters,
        parameterOptions: SymbolDisplayParameterOptions.IncludeParamsRefOut | SymbolDisplayParameterOptions.IncludeType
            | SymbolDisplayParameterOptions.IncludeName,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes);

    public static bool IsShader(IMethodSymbol method) =>
        Attributes.On(method).Any(each => each.AttributeClass!.Name == Attribute);

    public static SamplerSpec Parse(
        IMethodSymbol method, Compilation compilation, Func<IMethodSymbol, SamplerSpec> parse, CancellationToken cancellation)
    {
        if (Attributes.On(method).ToArray() is not [var attribute])
        {
            throw new RefusalException(
                Rules.ConflictingParameters,
                Site.Method,
                $"'{method.Name}' has [SamplerShader], so it can have no other attribute of SamplerGen's");
        }

        if (attribute.ConstructorArguments is not [{ Value: int language }, { Kind: TypedConstantKind.Array } names])
        {
            throw new RefusalException(
                Rules.Unreadable, Site.Law, "The attribute needs a ShaderLanguage, and then the names of samplers");
        }

        if (!Enum.IsDefined(typeof(ShaderLanguage), language))
        {
            throw new RefusalException(
                Rules.OutOfRange, Site.Law, $"{Numerals.Plain(language)} is not a member of {nameof(ShaderLanguage)}");
        }

        CheckSignature(method);
        if (names.IsNull)
        {
            throw new RefusalException(Rules.OutOfRange, Site.Mention(0), "The list of samplers is null");
        }

        var resolver = new NameResolver(method, compilation, cancellation);
        HashSet<IMethodSymbol> seen = new(SymbolEqualityComparer.Default);
        ShaderSampler[] samplers =
        [
            .. names.Values.SelectMany((name, index) => resolver.Overloads(method, Site.Mention(index), name.Value as string)
                .Where(seen.Add)
                .Select(sampler => new ShaderSampler(
                    Site.Mention(index),
                    sampler.ContainingType.Name,
                    sampler.Name,
                    sampler.ToDisplayString(Readable),
                    parse(sampler)))),
        ];
        return new SamplerSpec(null, null, null) { Shader = new ShaderSpec((ShaderLanguage)language, [.. samplers]) };
    }

    /// <summary>The argument that names a sampler, or the array that holds all the names.</summary>
    public static AttributeArgumentSyntax? Mention(AttributeSyntax attribute, int index)
    {
        AttributeArgumentSyntax[] names =
        [
            .. (attribute.ArgumentList?.Arguments ?? default).Where((argument, position) =>
                argument.NameColon is { } label ? label.Name.Identifier.ValueText == "samplers" : position > 0),
        ];
        return names.ElementAtOrDefault(index) ?? names.LastOrDefault();
    }

    private static void CheckSignature(IMethodSymbol method)
    {
        if (method is not { ReturnType.SpecialType: SpecialType.System_String, RefKind: RefKind.None })
        {
            throw new RefusalException(Rules.WrongResultType, Site.Result, "A [SamplerShader] method must return a string");
        }

        if (method.Parameters is [var first, ..])
        {
            throw new RefusalException(
                Rules.WrongParameterType,
                Site.Parameter(first.Name),
                "A [SamplerShader] method takes no parameters, since its text is written as the project builds");
        }
    }
}
