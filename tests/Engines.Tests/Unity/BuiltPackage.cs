using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SamplerGen.Unity;

namespace SamplerGen.Engines.Tests.Unity;

/// <summary>The Unity package, built once, and its assemblies, loaded apart from the ones that the tests run on.</summary>
internal static class BuiltPackage
{
    public static string Output { get; } = Path.Combine(AppContext.BaseDirectory, "upm");

    public static string Folder { get; } = new UnityPackage().WriteFolder(Output);

    public static string[] Libraries { get; } = Directory.GetFiles(Path.Combine(Folder, "Runtime"), "*.dll");

    public static AssemblyLoadContext Player { get; } = LoadLibraries();

    public static AnalyzerFileReference Generator { get; } =
        new(Path.Combine(Folder, "Runtime", "Analyzers", "SamplerGen.Generator.dll"), new Loader());

    private static AssemblyLoadContext LoadLibraries()
    {
        var context = new AssemblyLoadContext("Player");
        Array.ForEach(Libraries, path => context.LoadFromAssemblyPath(path));
        return context;
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        // The generator needs nothing but Roslyn, which is loaded already.
        public void AddDependencyLocation(string fullPath)
        {
        }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }
}
