using System.Composition;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using SamplerGen.Generator.Findings;

namespace SamplerGen.CodeFixes;

/// <summary>Makes a sampler, or the types around it, partial.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MakePartialFix() : DeclarationFix(Rules.TypeNotPartial.Id, Rules.MethodNotPartial.Id)
{
    private protected override IEnumerable<CodeAction> Offer(Fault fault, CancellationToken cancellation)
    {
        if (fault.Node is TypeDeclarationSyntax type && !type.Modifiers.Any(SyntaxKind.PartialKeyword))
        {
            yield return Action($"Make '{type.Identifier.ValueText}' partial", () => OpenTypes(fault.Document, type), "type");
        }
        else if (fault is { Node: MethodDeclarationSyntax method, Declaration: { } declaration } && CanBePartial(declaration))
        {
            bool hasBody = method.Body is not null || method.ExpressionBody is not null;
            yield return Action(
                $"Make '{method.Identifier.ValueText}' partial{(hasBody ? " and remove its body" : "")}",
                () => declaration.With(method, AsDefinition(method)),
                hasBody ? "body" : "method");
        }
    }

    // A method that is written in two parts already is not ours to merge.
    private static bool CanBePartial(Declaration declaration) =>
        declaration.Method is { PartialDefinitionPart: null, PartialImplementationPart: null, IsAsync: false, IsExtern: false }
        && declaration.Syntax is { ExplicitInterfaceSpecifier: null, Parent: TypeDeclarationSyntax }
        && !declaration.Syntax.Modifiers.Any(SyntaxKind.AbstractKeyword);

    private static Document OpenTypes(Document document, TypeDeclarationSyntax innermost) =>
        document.WithSyntaxRoot(innermost.SyntaxTree.GetRoot().ReplaceNodes(
            innermost.AncestorsAndSelf().OfType<TypeDeclarationSyntax>(),
            (_, type) => type.WithModifier(SyntaxKind.PartialKeyword)));

    private static MethodDeclarationSyntax AsDefinition(MethodDeclarationSyntax method)
    {
        MethodDeclarationSyntax definition = method.WithBody(null).WithExpressionBody(null).WithSemicolonToken(default)
            .WithoutTrailingTrivia()
            .WithSemicolonToken(Token(default, SyntaxKind.SemicolonToken, method.GetTrailingTrivia()));

        // A partial method that returns a value must state its accessibility.
        if (!method.Modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind())))
        {
            SyntaxKind implied =
                method.Parent is InterfaceDeclarationSyntax ? SyntaxKind.PublicKeyword : SyntaxKind.PrivateKeyword;
            definition = definition.WithModifier(implied, first: true);
        }

        return definition.WithModifier(SyntaxKind.PartialKeyword);
    }
}
