using System.Composition;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using SamplerGen.Generator.Findings;
using SamplerGen.Generator.Text;

namespace SamplerGen.CodeFixes;

/// <summary>Replaces a parameter that feeds several things by one for each. Callers must then say what each is.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class QualifyNamesFix() : DeclarationFix(Rules.SharedName.Id)
{
    private protected override IEnumerable<CodeAction> Offer(Fault fault, CancellationToken cancellation)
    {
        if (fault is { Declaration: { } declaration, Node: ParameterSyntax shared }
            && fault.Suggestion?.Split(' ') is [_, _, ..] names)
        {
            string title = $"Take {Prose.List(names.Select(name => $"'{name}'"))} instead";
            yield return Action(title, () => Split(declaration, shared, names), nameof(QualifyNamesFix));
        }
    }

    private static Document Split(Declaration declaration, ParameterSyntax shared, string[] names)
    {
        ParameterSyntax Named(string name) =>
            shared.WithIdentifier(Edits.EscapedIdentifier(name).WithTriviaFrom(shared.Identifier));

        ParameterListSyntax list = declaration.Syntax.ParameterList;
        int index = list.Parameters.IndexOf(shared);
        SeparatedSyntaxList<ParameterSyntax> parameters = list.Parameters.Replace(shared, Named(names[0]));
        foreach (string name in names.Skip(1))
        {
            parameters = parameters.InsertSpaced(++index, Named(name).WithoutTrivia());
        }

        return declaration.With(list, list.WithParameters(parameters));
    }
}
