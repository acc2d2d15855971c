using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Parsing;

/// <summary>The attributes that have the generator write a method.</summary>
internal static class Attributes
{
    private static readonly string[] Names =
    [
        "SamplerAttribute",
        .. Enum.GetNames(typeof(LawFunction)).Select(function => $"{function}Attribute"),
        ObjectParser.Attribute,
        ShaderParser.Attribute,
    ];

    public static IEnumerable<string> MetadataNames => Names.Select(name => $"SamplerGen.{name}");

    /// <summary>Those that a method has. The first one decides what it is.</summary>
    public static IEnumerable<AttributeData> On(IMethodSymbol method) =>
        method.GetAttributes().Where(attribute => Array.Exists(Names, name => attribute.AttributeClass.Is("SamplerGen", name)));

    /// <summary>The function that one of them asks for, or null for a sampler.</summary>
    public static LawFunction? FunctionOf(AttributeData attribute) =>
        Enum.TryParse(attribute.AttributeClass!.Name.Replace("Attribute", ""), out LawFunction function) ? function : null;
}
