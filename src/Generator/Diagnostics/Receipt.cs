using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Diagnostics;

/// <summary>
/// The last line of a refused sampler's file, by which the analyzer knows that the generator has reported the error.
/// </summary>
/// <remarks>
/// The generator must report errors, as a build may run no analyzers. But an editor may run generators only when a file is
/// saved, and between saves the analyzer must. So a receipt holds for one error in one text of the user's file.
/// </remarks>
internal static class Receipt
{
    public static string For(Finding error, SyntaxNode declaration, CancellationToken cancellation)
    {
        string text = Convert.ToBase64String([.. declaration.SyntaxTree.GetText(cancellation).GetChecksum()]);
        return $"\n// {error.Rule.Id} has been reported: {StableHash.Of(error.Message + text)}\n";
    }

    public static bool IsIn(
        IMethodSymbol? implementation, Finding error, SyntaxNode declaration, CancellationToken cancellation) =>
        implementation?.DeclaringSyntaxReferences is [var place]
        && place.SyntaxTree.GetText(cancellation).ToString()
            .EndsWith(For(error, declaration, cancellation), StringComparison.Ordinal);
}
