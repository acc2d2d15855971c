using System.Reflection;

namespace SamplerGen.Generator.Findings;

/// <summary>Tells the user where a rule's page is.</summary>
internal static class RulePages
{
    // Directory.Build.targets sets it from RepositoryUrl.
    private static readonly string? FilesUrl = typeof(RulePages).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(entry => entry.Key == "RepositoryFilesUrl")?.Value;

    public static string Description(string id) =>
        $"For the cause and the cure, see {PathOf(id)} in SamplerGen's source or its NuGet package.";

    /// <summary>Null if the build was given no address, since an editor shows only an absolute link.</summary>
    public static string? Link(string id) => FilesUrl is null ? null : FilesUrl + PathOf(id);

    private static string PathOf(string id) => $"docs/diagnostics/{id}.md";
}
