using System.Security.Cryptography;
using System.Text;

namespace SamplerGen.Unity;

/// <summary>The import settings that Unity keeps beside each asset. It ignores an asset of a package that has none.</summary>
internal static class MetaFile
{
    public static string For(string package, string path, bool isFolder)
    {
        // Scenes and assembly definitions refer to assets by guid, so it depends on nothing but the path.
        string guid = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{package}/{path}")), 0, 16);
        string settings = Path.GetExtension(path) switch
        {
            _ when isFolder => "folderAsset: yes\n" + Importer("Default"),
            _ when path == "package.json" => Importer("PackageManifest"),
            ".dll" when path.Contains("/Analyzers/", StringComparison.Ordinal) =>
                "labels:\n- RoslynAnalyzer\n" + Plugin(isEnabled: false),
            ".dll" => Plugin(isEnabled: true),
            ".asmdef" => Importer("AssemblyDefinition"),
            ".cs" => Importer("Mono") + "\n  serializedVersion: 2",
            _ => Importer("TextScript"),
        };
        return $"fileFormatVersion: 2\nguid: {guid}\n{settings}\n";
    }

    private static string Importer(string kind) => $"{kind}Importer:\n  externalObjects: {{}}";

    // The generator is for the compiler alone, so it is switched off for every platform and for the editor.
    private static string Plugin(bool isEnabled) => $$"""
        {{Importer("Plugin")}}
          serializedVersion: 2
          isPreloaded: 0
          isOverridable: 0
          isExplicitlyReferenced: 0
          validateReferences: {{(isEnabled ? 1 : 0)}}
          platformData:
          - first:
              Any:{{" "}}
            second:
              enabled: {{(isEnabled ? 1 : 0)}}
              settings: {}
          - first:
              Editor: Editor
            second:
              enabled: 0
              settings:
                DefaultValueInitialized: true
        """;
}
