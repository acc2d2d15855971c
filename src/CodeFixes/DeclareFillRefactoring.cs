using System.Composition;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeRefactorings;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.CodeFixes;

/// <summary>Declares, below a sampler of single draws, the form of it that fills a span.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp), Shared]
public sealed class DeclareFillRefactoring : CodeRefactoringProvider
{
    public override async Task ComputeRefactoringsAsync(CodeRefactoringContext context)
    {
        CancellationToken cancellation = context.CancellationToken;
        if (await context.Document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false) is not { } root
            || await Declaration.AroundAsync(context.Document, root.FindNode(context.Span), cancellation).ConfigureAwait(false)
                is not { Attribute: not null, Method: { IsPartialDefinition: true, ReturnsVoid: false } } sampler
            || sampler.Method.ReturnType.Is("SamplerGen", "Sampler")
            || sampler.ReadSpec(cancellation) is not { } law
            || HasFill(sampler, law, cancellation))
        {
            return;
        }

        INamedTypeSymbol type = sampler.Method.ContainingType;
        string name = Unused($"Fill{sampler.Method.Name}", type.MemberNames.Append(type.Name));
        context.RegisterRefactoring(CodeAction.Create(
            $"Declare '{name}', which fills a span",
            _ => Task.FromResult(context.Document.WithSyntaxRoot(root.InsertNodesAfter(sampler.Syntax, [Fill(sampler, name)]))),
            nameof(DeclareFillRefactoring)));
    }

    private static bool HasFill(Declaration sampler, LawSpec law, CancellationToken cancellation) =>
        sampler.Method.ContainingType.GetMembers($"Fill{sampler.Method.Name}").OfType<IMethodSymbol>().Any(method =>
            SamplerParser.AttributeOf(method) is not null && (sampler with { Method = method }).ReadSpec(cancellation) == law);

    private static string Unused(string name, IEnumerable<string> taken) =>
        Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? name : $"{name}{number}").Except(taken).First();

    private static MethodDeclarationSyntax Fill(Declaration sampler, string name)
    {
        MethodDeclarationSyntax single = sampler.Syntax;

        // Arrays are filled one after another, as numbers.
        TypeSyntax element = single.ReturnType is ArrayTypeSyntax array ? array.ElementType : single.ReturnType;
        ParameterSyntax span = Parameter(Identifier(Unused("values", sampler.Method.Parameters.Select(each => each.Name))))
            .WithType(Declaration.SystemType($"Span<{element}>").WithTrailingTrivia(Space));
        SeparatedSyntaxList<ParameterSyntax> parameters = single.ParameterList
            .ReplaceNodes(single.ParameterList.Parameters, (_, parameter) => Required(parameter)).Parameters;

        // An overloaded name would not say which sampler is meant.
        AttributeSyntax attribute = sampler.Method.ContainingType.GetMembers(sampler.Method.Name).Length > 1
            ? sampler.Attribute!
            : sampler.Attribute!.WithArgumentList(ParseAttributeArgumentList($"(nameof({single.Identifier.Text}))"));

        SyntaxTrivia newLine = single.SyntaxTree.GetRoot().DescendantTrivia().Where(IsNewLine).DefaultIfEmpty(LineFeed).First();
        SyntaxTriviaList indent =
            TriviaList(single.GetLeadingTrivia().Reverse().Take(1).Where(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia)));
        IEnumerable<SyntaxToken> modifiers = single.Modifiers
            .Where(modifier => modifier.Text is not ("override" or "sealed" or "new"))
            .Select(modifier => Edits.Keyword(modifier.Kind()));
        return single
            .WithAttributeLists(default)
            .WithModifiers(TokenList(modifiers))
            .WithReturnType(PredefinedType(Edits.Keyword(SyntaxKind.VoidKeyword)))
            .WithIdentifier(Identifier(default, name, default))
            .WithParameterList(single.ParameterList.WithParameters(parameters.InsertSpaced(parameters.Count, span)))
            .WithLeadingTrivia(indent)
            .AddAttributeLists(AttributeList(SingletonSeparatedList(attribute.WithoutTrivia()))
                .WithLeadingTrivia(indent.Insert(0, newLine)).WithTrailingTrivia(newLine))
            .WithTrailingTrivia(newLine);
    }

    private static bool IsNewLine(SyntaxTrivia trivia) => trivia.IsKind(SyntaxKind.EndOfLineTrivia);

    // Nothing optional may come before the span.
    private static ParameterSyntax Required(ParameterSyntax parameter) => parameter
        .WithDefault(null)
        .WithModifiers(TokenList(parameter.Modifiers.Where(modifier => !modifier.IsKind(SyntaxKind.ParamsKeyword))))
        .WithTriviaFrom(parameter);
}
