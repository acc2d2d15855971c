using System.Composition;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.FindSymbols;
using Microsoft.CodeAnalysis.Operations;
using SamplerGen.Generator.Diagnostics.Misuse;
using SamplerGen.Generator.Findings;

namespace SamplerGen.CodeFixes;

/// <summary>Passes a source by <c>ref</c>, in a method's declaration and in the calls that pass it a variable.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class PassByRefFix() : DeclarationFix(Rules.SourceByValue.Id, MisuseRules.LostParameter.Id)
{
    private protected override IEnumerable<CodeAction> Offer(Fault fault, CancellationToken cancellation)
    {
        if (fault is { Node: ParameterSyntax parameter, Declaration: { } declaration }
            && parameter.Parent == declaration.Syntax.ParameterList
            && !IsDictated(declaration.Method))
        {
            yield return CodeAction.Create(
                $"Pass '{parameter.Identifier.ValueText}' by ref", token => PassAsync(declaration, parameter, token), "ref");
        }
    }

    /// <summary>Whether other methods must keep the same signature.</summary>
    private static bool IsDictated(IMethodSymbol method) =>
        method.IsOverride || method.IsVirtual || method.ContainingType.AllInterfaces.SelectMany(face => face.GetMembers())
            .Any(member => SymbolEqualityComparer.Default.Equals(
                method.ContainingType.FindImplementationForInterfaceMember(member), method));

    private static async Task<Solution> PassAsync(
        Declaration declaration, ParameterSyntax parameter, CancellationToken cancellation)
    {
        Solution solution = declaration.Document.Project.Solution;
        var editor = new SolutionEditor(solution);
        (await editor.GetDocumentEditorAsync(declaration.Document.Id, cancellation).ConfigureAwait(false))
            .ReplaceNode(parameter, ByRef(parameter));

        int ordinal = declaration.Syntax.ParameterList.Parameters.IndexOf(parameter);
        IEnumerable<ReferencedSymbol> uses =
            await SymbolFinder.FindReferencesAsync(declaration.Method, solution, cancellation).ConfigureAwait(false);
        foreach (ReferenceLocation use in uses.SelectMany(symbol => symbol.Locations).Distinct())
        {
            if (use.Document is not SourceGeneratedDocument && use.Document.Project.Language == LanguageNames.CSharp)
            {
                DocumentEditor caller = await editor.GetDocumentEditorAsync(use.Document.Id, cancellation).ConfigureAwait(false);
                if (VariablePassed(caller, use.Location, ordinal, cancellation) is { } argument)
                {
                    caller.ReplaceNode(argument, ByRef(argument));
                }
            }
        }

        return editor.GetChangedSolution();
    }

    private static ArgumentSyntax? VariablePassed(
        DocumentEditor caller, Location use, int ordinal, CancellationToken cancellation)
    {
        SyntaxNode name = caller.OriginalRoot.FindNode(use.SourceSpan, getInnermostNodeForTie: true);
        return name.FirstAncestorOrSelf<InvocationExpressionSyntax>() is { } call && call.Expression.Contains(name)
            && caller.SemanticModel.GetOperation(call, cancellation) is IInvocationOperation invocation
            && invocation.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == ordinal) is { } passed
            && passed.Value is ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation
                or IArrayElementReferenceOperation or IPropertyReferenceOperation { Property.ReturnsByRef: true }
                ? passed.Syntax as ArgumentSyntax
                : null;
    }

    private static ParameterSyntax ByRef(ParameterSyntax parameter)
    {
        ParameterSyntax bare = parameter.WithDefault(null).WithoutTrivia();
        IEnumerable<SyntaxToken> kept = bare.Modifiers.Where(modifier => modifier.Text is "this" or "scoped");
        return bare.WithModifiers(TokenList(kept).Add(Edits.Keyword(SyntaxKind.RefKeyword))).WithTriviaFrom(parameter);
    }

    private static ArgumentSyntax ByRef(ArgumentSyntax argument) =>
        argument.WithoutTrivia().WithRefKindKeyword(Edits.Keyword(SyntaxKind.RefKeyword)).WithTriviaFrom(argument);
}
