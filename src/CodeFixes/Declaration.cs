using Microsoft.CodeAnalysis.Simplification;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.CodeFixes;

/// <summary>A method in a document, with what fixes need to know of it.</summary>
internal sealed record Declaration(Document Document, SemanticModel Model, MethodDeclarationSyntax Syntax, IMethodSymbol Method)
{
    /// <summary>Its <c>[Sampler]</c> attribute, if it has one.</summary>
    public AttributeSyntax? Attribute =>
        SamplerParser.AttributeOf(Method)?.ApplicationSyntaxReference?.GetSyntax() is AttributeSyntax found
            && Syntax.Contains(found)
            ? found
            : null;

    /// <summary>The method that holds a node, if one does.</summary>
    public static async Task<Declaration?> AroundAsync(Document document, SyntaxNode node, CancellationToken cancellation) =>
        node.FirstAncestorOrSelf<MethodDeclarationSyntax>() is { } syntax
        && await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is { } model
        && model.GetDeclaredSymbol(syntax, cancellation) is { } method
            ? new Declaration(document, model, syntax, method)
            : null;

    /// <summary>A type in <c>System</c>, which is written as briefly as the document's usings allow.</summary>
    public static TypeSyntax SystemType(string name) =>
        ParseTypeName($"global::System.{name}").WithAdditionalAnnotations(Simplifier.Annotation);

    /// <summary>What the generator reads in this sampler, unless it cannot be read.</summary>
    public LawSpec? ReadSpec(CancellationToken cancellation) =>
        SamplerParser.Parse(Method, Model.Compilation, cancellation, Generator.Planning.Wiring.Takes).Law;

    public Law? ReadLaw(CancellationToken cancellation) =>
        ReadSpec(cancellation) is { } spec ? Law.Find(spec.Distribution) : null;

    /// <summary>The attribute's property of that name, in any letter case.</summary>
    public IPropertySymbol? Property(string name) => SamplerParser.AttributeOf(Method)?.AttributeClass?.GetMembers()
        .OfType<IPropertySymbol>()
        .FirstOrDefault(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The document with one node replaced.</summary>
    public Document With(SyntaxNode old, SyntaxNode replacement) =>
        Document.WithSyntaxRoot(Syntax.SyntaxTree.GetRoot().ReplaceNode(old, replacement));
}
