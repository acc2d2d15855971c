using System.Composition;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using SamplerGen.Generator.Findings;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;

namespace SamplerGen.CodeFixes;

/// <summary>Adds a law's missing parameter: as a constant in the attribute, or as a parameter of the method.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MissingParameterFix() : DeclarationFix(Rules.MissingParameter.Id)
{
    private const int MaxNamesOffered = 5;

    private protected override IEnumerable<CodeAction> Offer(Fault fault, CancellationToken cancellation)
    {
        if (fault.Declaration is not { Attribute.ArgumentList: { } arguments } declaration)
        {
            yield break;
        }

        Need? wanted = fault.Suggestion is null ? WantedByParts(declaration, cancellation) : null;
        if ((fault.Suggestion ?? wanted?.Parameter) is not { } name || declaration.Property(name) is not { } property)
        {
            yield break;
        }

        // What a part takes at run time cannot be set from outside it.
        if (fault.Suggestion is not null && declaration.ReadLaw(cancellation) is { } law)
        {
            foreach (string value in Values(declaration, law, property))
            {
                AttributeArgumentSyntax setting = Parse($"{name} = {value}")[0];
                yield return Action($"Add {setting}", () => declaration.With(
                    arguments, arguments.WithArguments(arguments.Arguments.InsertSpaced(arguments.Arguments.Count, setting))));
            }
        }

        if (!HoldsNames(property))
        {
            string parameter = Edits.ParameterName(wanted?.Name ?? property.Name);
            yield return Action($"Take '{parameter}' at run time", () => AddParameter(declaration, property, parameter));
        }
    }

    private static Need? WantedByParts(Declaration declaration, CancellationToken cancellation) =>
        declaration.ReadSpec(cancellation) is { } spec
            ? new Wiring(spec).Needs.FirstOrDefault(need =>
                !declaration.Method.Parameters.Any(each => each.Name.Equals(need.Name, StringComparison.OrdinalIgnoreCase)))
            : null;

    /// <summary>
    /// For a number or text, the value in the law's example. For a name, the methods near by that may be meant.
    /// </summary>
    private static string[] Values(Declaration declaration, Law law, IPropertySymbol property)
    {
        bool isList = property.Type is IArrayTypeSymbol;
        ParameterKind? kind = Array.Find(law.Parameters, parameter => parameter.Name == property.Name)?.Kind;
        if (!HoldsNames(property) || kind == ParameterKind.Text)
        {
            AttributeArgumentSyntax? example =
                Parse(law.Page.Example)
                    .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == property.Name);
            return [example?.Expression.ToString() ?? (isList ? $"new {ElementOf(property)}[] {{ 1 }}" : "1")];
        }

        bool wantsFunction = kind == ParameterKind.Function;
        string[] names =
        [
            .. declaration.Method.ContainingType.GetMembers().OfType<IMethodSymbol>()
                .Where(method =>
                    method.Name != declaration.Method.Name && (wantsFunction ? IsFunction(method) : IsSingleDraw(method)))
                .Select(method => $"nameof({method.Identifier()})").Distinct().Take(MaxNamesOffered),
        ];
        return isList && names.Length > 0 ? [$"new[] {{ {string.Join(", ", names)} }}"] : names;
    }

    private static bool IsSingleDraw(IMethodSymbol method) =>
        !method.ReturnsVoid && SamplerParser.AttributeOf(method) is not null;

    private static bool IsFunction(IMethodSymbol method) =>
        method is { IsStatic: true, MethodKind: MethodKind.Ordinary, Parameters.Length: 1 }
        && method.ReturnType.AsNumber() is not null && method.Parameters[0].Type.AsNumber() is not null;

    private static ITypeSymbol ElementOf(IPropertySymbol property) =>
        (property.Type as IArrayTypeSymbol)?.ElementType ?? property.Type;

    private static bool HoldsNames(IPropertySymbol property) => ElementOf(property).SpecialType == SpecialType.System_String;

    private static SeparatedSyntaxList<AttributeArgumentSyntax> Parse(string arguments) =>
        ParseAttributeArgumentList($"({arguments})")!.Arguments;

    private static Document AddParameter(Declaration declaration, IPropertySymbol property, string name)
    {
        TypeSyntax type = property.Type is IArrayTypeSymbol
            ? Declaration.SystemType($"ReadOnlySpan<{ElementOf(property)}>")
            : ParseTypeName(property.Type.ToDisplayString());
        ParameterSyntax added = Parameter(Edits.EscapedIdentifier(name)).WithType(type.WithTrailingTrivia(Space));

        // The span of a Fill stays last, and so do optional parameters.
        IMethodSymbol method = declaration.Method;
        int index = method.Parameters.Take(method.Parameters.Length - (method.ReturnsVoid ? 1 : 0))
            .TakeWhile(parameter => !parameter.IsOptional && !parameter.IsParams).Count();
        ParameterListSyntax list = declaration.Syntax.ParameterList;
        return declaration.With(list, list.WithParameters(list.Parameters.InsertSpaced(index, added)));
    }
}
