using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Parsing;

/// <summary>
/// Names a method that a sampler uses, in text that another compilation can follow. Libraries store this text, so its form
/// never changes: the method's documentation id, then its assembly if that is not the sampler's.
/// </summary>
internal static class MethodIds
{
    private const string In = " in ";

    public static string Of(IMethodSymbol method, IMethodSymbol sampler) =>
        method.GetDocumentationCommentId()
        + (SymbolEqualityComparer.Default.Equals(method.ContainingAssembly, sampler.ContainingAssembly)
            ? ""
            : In + method.ContainingAssembly.Name);

    /// <summary>The method of that id and name, unless it is hidden from this compilation.</summary>
    public static IMethodSymbol? Find(string id, string name, IMethodSymbol sampler)
    {
        string[] path = id.Substring(id.IndexOf(':') + 1).Split('(', ' ')[0].Split('.');
        IEnumerable<INamespaceOrTypeSymbol> roots = sampler.ContainingModule.ReferencedAssemblySymbols
            .Where(assembly => id.EndsWith(In + assembly.Name, StringComparison.Ordinal))
            .Append(sampler.ContainingAssembly)
            .Select(assembly => assembly.GlobalNamespace);
        IEnumerable<INamespaceOrTypeSymbol> owners = path.Take(path.Length - 1).Aggregate(roots, (scopes, word) =>
            scopes.SelectMany(scope => scope.GetMembers(word.Split('`')[0])).OfType<INamespaceOrTypeSymbol>());

        // A base class may have type arguments, which no path leads to.
        return sampler.Containers().SelectMany(Symbols.AndBases).Concat(owners)
            .SelectMany(owner => owner.GetMembers(name))
            .OfType<IMethodSymbol>()
            .FirstOrDefault(method => Of(method, sampler) == id || Of(method.OriginalDefinition, sampler) == id);
    }
}
