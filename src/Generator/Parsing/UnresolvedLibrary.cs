using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Generator.Parsing;

/// <summary>
/// Release 0.1.0 wrote no <see cref="Resolution"/>, so a name in one of its libraries is taken for the nearest member. This
/// looks for evidence against that guess.
/// </summary>
internal static class UnresolvedLibrary
{
    private const byte CallOpcode = 0x28;

    private static readonly ConditionalWeakTable<Compilation, Compilation> Unhidden = new();

    /// <summary>A visible sampler of the same name in another type of the library.</summary>
    public static IMethodSymbol? Namesake(IMethodSymbol guess, IMethodSymbol user) =>
        Namesakes(guess, user.ContainingAssembly.GlobalNamespace).FirstOrDefault();

    /// <summary>A sampler of the same name that the library's own code could have named, though ours cannot see it.</summary>
    public static IMethodSymbol? HiddenNamesake(IMethodSymbol guess, IMethodSymbol user, Compilation compilation)
    {
        Compilation all = Unhidden.GetValue(compilation, static original => CSharpCompilation.Create(
            null,
            references: original.References,
            options: new(OutputKind.DynamicallyLinkedLibrary, metadataImportOptions: MetadataImportOptions.All)));
        return compilation.GetMetadataReference(user.ContainingAssembly) is { } reference
            && all.GetAssemblyOrModuleSymbol(reference) is IAssemblySymbol library
            ? Namesakes(guess, library.GlobalNamespace).FirstOrDefault(rival =>
                rival.DeclaredAccessibility != Accessibility.Private
                || user.Containers().Any(type => AreOneType(type, rival.ContainingType)))
            : null;
    }

    /// <summary>Whether the library is a reference assembly, from which hidden members have been removed.</summary>
    public static bool IsStripped(IAssemblySymbol library) =>
        library.HasAttribute("System.Runtime.CompilerServices.ReferenceAssemblyAttribute");

    /// <summary>Whether the sampler's compiled code calls a function of the guess's name, and never the guess.</summary>
    public static bool CallsAnother(IMethodSymbol guess, IMethodSymbol user, Compilation compilation)
    {
        if (compilation.GetMetadataReference(user.ContainingAssembly) is not PortableExecutableReference { FilePath: { } path }
            || user.ContainingModule.GetMetadata() is not { } module)
        {
            return false;
        }

        try
        {
            // The compiler keeps only a reference's metadata, so the code must come from its file.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            using var file = new PEReader(stream);
            MetadataReader metadata = file.GetMetadataReader();
            if (metadata.GetGuid(metadata.GetModuleDefinition().Mvid) != module.GetModuleVersionId())
            {
                return false;
            }

            // A method of another assembly, or of a generic type, is called through a reference to it.
            bool isReferred = guess.ContainingType.IsGenericType
                || !SymbolEqualityComparer.Default.Equals(guess.ContainingAssembly, user.ContainingAssembly);
            int[] called = [.. Calls(file, user).Intersect(Named(metadata, guess.Name))];
            return called.Length > 0 && !Array.Exists(called, token =>
                isReferred ? MetadataTokens.Handle(token).Kind == HandleKind.MemberReference : token == guess.MetadataToken);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or BadImageFormatException)
        {
            return false;
        }
    }

    private static IEnumerable<IMethodSymbol> Namesakes(IMethodSymbol guess, INamespaceOrTypeSymbol scope) =>
        scope.GetMembers(guess.Name).OfType<IMethodSymbol>()
            .Where(method => SamplerParser.AttributeOf(method) is not null && !AreOneType(scope, guess.ContainingType))
            .Concat((scope is INamespaceSymbol space ? space.GetMembers() : scope.GetTypeMembers())
                .SelectMany(inner => Namesakes(guess, inner)));

    // The symbols may come from different compilations.
    private static bool AreOneType(ISymbol one, ISymbol other) =>
        one.OriginalDefinition.GetDocumentationCommentId() == other.OriginalDefinition.GetDocumentationCommentId()
        && one.ContainingAssembly.Identity.Equals(other.ContainingAssembly.Identity);

    /// <summary>The tokens of the methods, defined or referred to, that have this name.</summary>
    private static IEnumerable<int> Named(MetadataReader metadata, string name) =>
        metadata.MethodDefinitions
            .Where(each => metadata.StringComparer.Equals(metadata.GetMethodDefinition(each).Name, name))
            .Select(each => MetadataTokens.GetToken(each))
            .Concat(metadata.MemberReferences
                .Where(each => metadata.StringComparer.Equals(metadata.GetMemberReference(each).Name, name))
                .Select(each => MetadataTokens.GetToken(each)));

    /// <summary>What follows each byte that may be a call, in a method and its local functions.</summary>
    private static IEnumerable<int> Calls(PEReader file, IMethodSymbol method)
    {
        MetadataReader metadata = file.GetMetadataReader();
        var own = (MethodDefinitionHandle)MetadataTokens.Handle(method.OriginalDefinition.MetadataToken);
        return
            from handle in metadata.GetTypeDefinition(metadata.GetMethodDefinition(own).GetDeclaringType()).GetMethods()
            let definition = metadata.GetMethodDefinition(handle)
            where definition.RelativeVirtualAddress != 0
                && (handle == own || metadata.StringComparer.StartsWith(definition.Name, $"<{method.Name}>g__"))
            let code = file.GetMethodBody(definition.RelativeVirtualAddress).GetILBytes()!
            from place in Enumerable.Range(0, Math.Max(code.Length - sizeof(int), 0))
            where code[place] == CallOpcode
            select BitConverter.ToInt32(code, place + 1);
    }
}
