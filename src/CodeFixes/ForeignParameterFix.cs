using System.Composition;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Rename;
using SamplerGen.Generator.Findings;
using SamplerGen.Generator.Planning;

namespace SamplerGen.CodeFixes;

/// <summary>Renames a parameter that the law does not have to the one that was probably meant, or removes it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class ForeignParameterFix() : DeclarationFix(Rules.ForeignParameter.Id, UnknownName)
{
    // The compiler's own error, for a name that no law has and so the attribute lacks.
    private const string UnknownName = "CS0246";

    private protected override IEnumerable<CodeAction> Offer(Fault fault, CancellationToken cancellation)
    {
        if (fault.Declaration is not { Attribute: { } attribute } declaration)
        {
            return [];
        }

        bool isUnknown = fault.Diagnostic.Id == UnknownName;
        return (isUnknown ? (fault.Node.Parent as NameEqualsSyntax)?.Parent : fault.Node) switch
        {
            AttributeArgumentSyntax { NameEquals.Name: var name } setting when setting.Parent == attribute.ArgumentList =>
                ForSetting(declaration, setting, name, isUnknown ? Guess(declaration, name, cancellation) : fault.Suggestion),
            ParameterSyntax parameter => ForParameter(declaration, parameter, fault.Suggestion),
            _ => [],
        };
    }

    private static string? Guess(Declaration declaration, IdentifierNameSyntax name, CancellationToken cancellation)
    {
        IEnumerable<string> written = declaration.Attribute!.ArgumentList!.Arguments
            .Select(argument => argument.NameEquals?.Name)
            .Where(other => other is not null && other != name)
            .Select(other => other!.Identifier.ValueText)
            .Concat(declaration.Method.Parameters.Select(parameter => parameter.Name));
        return NearMiss.Of(name.Identifier.ValueText, declaration.ReadLaw(cancellation)?.NamesBeside([.. written]) ?? []);
    }

    private static IEnumerable<CodeAction> ForSetting(
        Declaration declaration, AttributeArgumentSyntax setting, IdentifierNameSyntax name, string? meant)
    {
        if (meant is not null && declaration.Property(meant) is { } property
            && declaration.Model.ClassifyConversion(setting.Expression, property.Type).IsImplicit)
        {
            yield return Action(
                $"Change {name} to {meant}", () => declaration.With(name, IdentifierName(meant).WithTriviaFrom(name)));
        }

        yield return Action($"Remove {name}", () => Remove(declaration, setting));
    }

    private static IEnumerable<CodeAction> ForParameter(Declaration declaration, ParameterSyntax parameter, string? meant)
    {
        string name = parameter.Identifier.ValueText;
        if (meant is not null && declaration.Model.GetDeclaredSymbol(parameter) is { } symbol)
        {
            string better = Edits.ParameterName(meant);
            string title = $"Rename '{name}' to '{better}'";
            Solution solution = declaration.Document.Project.Solution;
            yield return CodeAction.Create(
                title, token => Renamer.RenameSymbolAsync(solution, symbol, default, better, token), title);
        }

        yield return Action($"Remove '{name}'", () => Remove(declaration, parameter));
    }

    private static Document Remove(Declaration declaration, SyntaxNode item) =>
        declaration.With(item.Parent!, item.Parent!.RemoveNode(item, SyntaxRemoveOptions.KeepNoTrivia)!);
}
