using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Diagnostics.Misuse;

/// <summary>Finds an instance sampler that looks as if it drew from its object's <c>Rng</c>, and draws from entropy.</summary>
internal static class UnseededSamplers
{
    public static void Check(SymbolAnalysisContext context)
    {
        if (context.Symbol is IMethodSymbol { IsStatic: false, IsPartialDefinition: true } method
            && SamplerParser.AttributeOf(method) is not null
            && RngInReach(method.ContainingType, context.Compilation) is { } held
            && HasNoSource(method, context.Compilation))
        {
            context.ReportDiagnostic(Diagnostic.Create(
                Rules.Unseeded,
                method.Locations[0],
                $"'{method.Name}' has no source parameter, so it is unseeded and does not draw from '{held.Name}'; "
                + "give it a 'ref Rng' parameter, or make it static if its values need not repeat"));
        }
    }

    private static ISymbol? RngInReach(INamedTypeSymbol type, Compilation compilation) =>
        type.AndBases().SelectMany(each => each.GetMembers()).FirstOrDefault(member =>
            ((member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type).IsRng()
            && member.CanBeReferencedByName && compilation.IsSymbolAccessibleWithin(member, type));

    private static bool HasNoSource(IMethodSymbol method, Compilation compilation)
    {
        try
        {
            return FormParser.Parse(method, compilation) is { Source.Kind: SourceKind.Thread, IsObject: false };
        }
        catch (RefusalException)
        {
            // The declaration has an error already.
            return false;
        }
    }
}
