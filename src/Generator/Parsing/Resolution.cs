using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Parsing;

/// <summary>
/// What an argument of <c>[Sampler]</c> meant in its source. An assembly keeps only the last word of a <c>nameof</c>, and
/// only 53 bits of an integer in a <c>double</c> property, so the implementation carries this in an attribute.
/// </summary>
/// <param name="Property">The property, or nothing for the constructor's argument.</param>
/// <param name="Index">The place in the property's array, or 0.</param>
/// <param name="Meaning">An integer, or a method as <see cref="MethodIds"/> writes it. Empty for a true double.</param>
internal sealed record Resolution(string Property, int Index, string Meaning)
{
    /// <summary>The attribute, in <see cref="ShortNames.CompilerServices"/>.</summary>
    public const string Attribute = "Resolved";

    /// <summary>The meanings that a compiled sampler carries for one argument. Release 0.1.0 wrote none.</summary>
    public static string[] Read(IMethodSymbol sampler, string property, int index) =>
    [
        .. sampler.GetAttributes()
            .Where(attribute => attribute.AttributeClass is { Name: Attribute + "Attribute" } type
                && type.ContainingNamespace.ToDisplayString() == ShortNames.CompilerServices)
            .Select(attribute =>
                attribute.ConstructorArguments is [{ Value: string name }, { Value: int place }, { Value: string meaning }]
                && (name, place) == (property, index)
                    ? meaning
                    : null)
            .OfType<string>(),
    ];
}
