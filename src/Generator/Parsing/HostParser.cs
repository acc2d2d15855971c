using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SamplerGen.Generator.Parsing;

/// <summary>Reads what is needed to put an implementation beside a partial declaration.</summary>
internal static class HostParser
{
    /// <summary>Why no implementation can be added, if none can.</summary>
    public static Finding? Fault(IMethodSymbol method, SyntaxNode node)
    {
        TypeDeclarationSyntax[] types = [.. node.Ancestors().OfType<TypeDeclarationSyntax>()];
        if (node is MethodDeclarationSyntax
            && Array.Find(types, type => !type.Modifiers.Any(SyntaxKind.PartialKeyword)) is { } closed)
        {
            string name = closed.Identifier.ValueText;
            return new Finding(
                Rules.TypeNotPartial,
                new Site(SiteKind.Type, name),
                $"'{name}' must be partial to hold the sampler '{method.Name}'");
        }

        if (Array.Find(types, type => type.Modifiers.Any(modifier => modifier.Text == "file")) is { } local)
        {
            string name = local.Identifier.ValueText;
            return new Finding(
                Rules.TypeNotPartial,
                new Site(SiteKind.Type, name),
                $"'{name}' is file-local, so no other file can add to it");
        }

        bool isOpen =
            node is MethodDeclarationSyntax { Body: null, ExpressionBody: null }
            && types.Length > 0
            && method.IsPartialDefinition
            && (method.PartialImplementationPart is null || IsOurs(method.PartialImplementationPart));
        return isOpen
            ? null
            : new Finding(
                Rules.MethodNotPartial,
                Site.Method,
                $"'{method.Name}' must be a partial method with no body of its own");
    }

    public static Host Parse(
        IMethodSymbol method,
        MethodDeclarationSyntax declaration,
        SemanticModel model,
        CancellationToken cancellation)
    {
        string? space = method.ContainingNamespace.IsGlobalNamespace ? null : method.ContainingNamespace.ToDisplayString();
        string[] containers = [.. declaration.Ancestors().OfType<TypeDeclarationSyntax>().Reverse().Select(Header)];
        Compilation compilation = model.Compilation;
        IAssemblySymbol? runtime = Runtime(compilation);
        string[] taken = [.. method.Parameters.Concat<ISymbol>(method.TypeParameters).Select(symbol => symbol.Name)];

        // A declaration that was just copied has a twin, and two files must not have one name.
        int twins = method
            .ContainingType.GetMembers(method.Name)
            .TakeWhile(other => !SymbolEqualityComparer.Default.Equals(other, method))
            .Count();
        string identity = StableHash.Of($"{space} {string.Join(" ", containers)} {method.Name} {twins}").Substring(0, 10);
        return new Host
        {
            HintName = $"{Sanitize(method.ContainingType.Name)}.{Sanitize(method.Name)}.{identity}.g.cs",
            Namespace = space,
            Containers = [.. containers],
            Signature = SignatureParser.Parse(method, declaration, compilation),
            Documentation = declaration.HasStructuredTrivia ? Documentation.Of(method, cancellation) : default,
            TakenNames = [.. taken],
            Shadowed = [.. ShortNames.ShadowedAt(declaration, model).Union(taken.Where(ShortNames.Namespaces.ContainsKey))],
            TableNamespace = TableNamespace(compilation.AssemblyName ?? ""),
            RuntimeAlias = QualifiedNames.AliasOf(runtime, compilation),
            Warnings = [.. UseWarnings.OfSignature(method, compilation)],
            HasVectors = runtime?.GetTypeByMetadataName($"{ShortNames.CompilerServices}.Lane512") is not null,
            HasBurst = compilation.GetTypeByMetadataName("Unity.Burst.BurstDiscardAttribute") is { } discard
                && compilation.IsSymbolAccessibleWithin(discard, compilation.Assembly)
                && QualifiedNames.AliasOf(discard.ContainingAssembly, compilation) == ShortNames.Global,
            HasMethodImpl = method.HasAttribute("System.Runtime.CompilerServices.MethodImplAttribute"),
            HasGeneratedCode = method.HasAttribute("System.CodeDom.Compiler.GeneratedCodeAttribute"),
        };
    }

    private static IAssemblySymbol? Runtime(Compilation compilation)
    {
        // Only the second search looks behind extern aliases.
        const string Draw = ShortNames.CompilerServices + ".Draw";
        return (compilation.GetTypeByMetadataName(Draw) ?? compilation.GetTypesByMetadataName(Draw).FirstOrDefault())
            ?.ContainingAssembly;
    }

    // The compiler puts a generator's files in a folder that has its name.
    private static bool IsOurs(IMethodSymbol implementation) => implementation.DeclaringSyntaxReferences.Any(place =>
        place.SyntaxTree.FilePath.Contains(typeof(SamplerGenerator).FullName));

    // Names that differ only in what Sanitize drops must still differ.
    private static string TableNamespace(string assembly) =>
        $"SamplerGen.Tables.For{Sanitize(assembly)}{(Sanitize(assembly) == assembly ? "" : "_" + StableHash.Of(assembly))}";

    private static string Header(TypeDeclarationSyntax type)
    {
        string keyword = type is RecordDeclarationSyntax record
            ? $"record {record.ClassOrStructKeyword.Text}".TrimEnd()
            : type.Keyword.Text;
        IEnumerable<string>? parameters = type.TypeParameterList?.Parameters.Select(parameter =>
            $"{parameter.VarianceKeyword.Text} {Symbols.EscapeType(parameter.Identifier.ValueText)}".TrimStart());
        string name = Symbols.EscapeType(type.Identifier.ValueText);
        return $"partial {keyword} {name}{(parameters is null ? "" : $"<{string.Join(", ", parameters)}>")}";
    }

    private static string Sanitize(string name) =>
        new([.. name.Take(60).Select(letter => letter < 128 && char.IsLetterOrDigit(letter) ? letter : '_')]);
}
