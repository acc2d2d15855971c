using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Parsing;

/// <summary>
/// The types that generated code writes without their namespace, unless the user has something of the same name.
/// </summary>
internal static class ShortNames
{
    public const string CompilerServices = "SamplerGen.CompilerServices";

    public const string Ratio = "global::SamplerGen.Ratio";

    /// <summary>The alias of every assembly that has no other.</summary>
    public const string Global = "global";

    /// <summary>The namespace of each name.</summary>
    public static readonly IReadOnlyDictionary<string, string> Namespaces = new (string Space, string Names)[]
    {
        ("System", "Math ReadOnlySpan Span"),
        ("System.Runtime.CompilerServices", "MethodImpl MethodImplOptions"),
        ("System.Runtime.Intrinsics", "Vector128 Vector256 Vector512"),
        ("SamplerGen", "Ratio Rng Sampler"),
        (CompilerServices, "ExactArgument ExactDraw Observations"),
        (CompilerServices, "Singles WordLane WordLane128 WordLane256 WordLane512"),
        (CompilerServices, "AnySampler LawText"),
        (
            CompilerServices,
            "AliasMethod Block Cholesky CompactDraw Draw Guard IAliasTable IDensity IZiggurat Lanes Maths PiecewiseQuantile "
                + "Positions Prepared Resolved Runs Scratch Search Weights"),
    }
        .SelectMany(row => row.Names.Split(' ').Select(name => (name, row.Space)))
        .ToDictionary(pair => pair.name, pair => pair.Space);

    // The answer is the same for every sampler of one type in one file, and the model lives no longer than its compilation.
    private static readonly ConditionalWeakTable<SemanticModel, ConcurrentDictionary<SyntaxNode, string[]>> Answers = new();

    /// <summary>Whether this is one of the runtime's types that the generator knows by name.</summary>
    public static bool IsInRuntime(string space, string name) => space == CompilerServices
        || (space == "SamplerGen" && name is "CovarianceFactor" or "IRandomSource" or "Ratio" or "Rng" or "WeightTable")
        || (space, name) is ("SamplerGen", "Sampler");

    /// <summary>The short names that mean something else in the body of a type.</summary>
    public static string[] ShadowedAt(SyntaxNode member, SemanticModel model) => Answers.GetOrCreateValue(model).GetOrAdd(
        member.Parent!,
        _ => [.. Namespaces.Where(pair => IsShadowed(pair.Key, pair.Value, member.SpanStart, model)).Select(pair => pair.Key)]);

    private static bool IsShadowed(string name, string space, int position, SemanticModel model) =>
        model
            .LookupSymbols(position, name: name)
            .Concat(model.LookupSymbols(position, name: name + "Attribute"))
            .Any(symbol =>
                symbol is not INamedTypeSymbol { ContainingType: null } || symbol.ContainingNamespace.ToDisplayString() != space);
}
