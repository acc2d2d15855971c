using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SamplerGen.CodeFixes;

/// <summary>A fix for diagnostics that underline part of a method's declaration, or the type around it.</summary>
/// <param name="ids">The diagnostics that it may fix.</param>
public abstract class DeclarationFix(params string[] ids) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(ids);

    public sealed override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false) is not { } root)
        {
            return;
        }

        SyntaxNode node = root.FindNode(context.Span);
        Declaration? declaration =
            await Declaration.AroundAsync(context.Document, node, context.CancellationToken).ConfigureAwait(false);
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            var fault = new Fault(diagnostic, context.Document, node, declaration);
            foreach (CodeAction action in Offer(fault, context.CancellationToken))
            {
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    private protected static CodeAction Action(string title, Func<Document> edit, string? key = null) =>
        CodeAction.Create(title, _ => Task.FromResult(edit()), key ?? title);

    /// <summary>The ways to mend a fault, the likeliest first.</summary>
    private protected abstract IEnumerable<CodeAction> Offer(Fault fault, CancellationToken cancellation);
}

/// <summary>A diagnostic, the node that it underlines, and the method that holds the node, if one does.</summary>
internal sealed record Fault(Diagnostic Diagnostic, Document Document, SyntaxNode Node, Declaration? Declaration)
{
    /// <summary>The parameter that the analyzer thinks is missing, or was meant.</summary>
    public string? Suggestion =>
        Diagnostic.Properties.TryGetValue(Generator.Diagnostics.Locator.SuggestionKey, out string? name) ? name : null;
}
