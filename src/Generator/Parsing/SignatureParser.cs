using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SamplerGen.Generator.Parsing;

/// <summary>Reads a <see cref="Signature"/>. Keywords are copied as text, so that ones newer than our Roslyn survive.</summary>
internal static class SignatureParser
{
    public static Signature Parse(IMethodSymbol method, MethodDeclarationSyntax declaration, Compilation compilation)
    {
        static string Words(SyntaxTokenList modifiers) => string.Concat(modifiers.Select(modifier => modifier.Text + " "));

        string byReference =
            method.ReturnsByRefReadonly ? "ref readonly "
            : method.ReturnsByRef ? "ref "
            : "";
        string typeParameters = method.IsGenericMethod
            ? $"<{string.Join(", ", method.TypeParameters.Select(Symbols.Identifier))}>"
            : "";
        return new Signature(
            new Declarator(
                Words(declaration.Modifiers) + byReference,
                method.ReturnType.QualifiedWithNullability(compilation),
                method.Identifier() + typeParameters),
            [
                .. method.Parameters.Zip(declaration.ParameterList.Parameters, (symbol, syntax) => new Declarator(
                    Words(syntax.Modifiers), symbol.Type.QualifiedWithNullability(compilation), symbol.Identifier())),
            ],
            [.. declaration.ConstraintClauses.Select(clause => Parse(method, clause, compilation))]);
    }

    private static ConstraintClause Parse(
        IMethodSymbol method, TypeParameterConstraintClauseSyntax clause, Compilation compilation)
    {
        ITypeParameterSymbol? parameter =
            method.TypeParameters.FirstOrDefault(each => each.Name == clause.Name.Identifier.ValueText);
        Queue<ITypeSymbol> types = new(
            parameter?.ConstraintTypes.Zip(
                parameter.ConstraintNullableAnnotations, (type, annotation) => type.WithNullableAnnotation(annotation))
            ?? []);

        // These two words are types if the user has types of those names.
        bool IsKeyword(TypeSyntax word) =>
            (word.IsUnmanaged && parameter!.HasUnmanagedTypeConstraint) || (word.IsNotNull && parameter!.HasNotNullConstraint);

        return new ConstraintClause(
            clause.Name.Identifier.Text,
            [
                .. clause.Constraints.Select(constraint =>
                    types.Count > 0 && constraint is TypeConstraintSyntax { Type: var word } && !IsKeyword(word)
                        ? types.Dequeue().QualifiedWithNullability(compilation)
                        : constraint.ToString()),
            ]);
    }
}
