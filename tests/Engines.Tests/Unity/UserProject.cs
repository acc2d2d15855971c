using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using SamplerGen.Engines.Tests.Unity;

// The linked Declaration looks for a class of this name in its own namespace.
namespace SamplerGen.Generator.Tests.Harness;

/// <summary>
/// Scripts built as Unity builds them: by Roslyn 4.3.0, as C# 9, against .NET Standard 2.1 and the package's files.
/// </summary>
internal sealed class UserProject
{
    public const string Usings = "using System;\nusing SamplerGen;\n";

    private static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp9);

    private static readonly MetadataReference[] References =
    [
        .. BuiltPackage.Libraries.Append(Path.Combine(AppContext.BaseDirectory, "Profile", "netstandard.dll"))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly Compilation output;
    private readonly ImmutableArray<Diagnostic> generatorDiagnostics;

    private UserProject(Compilation input) => CSharpGeneratorDriver
        .Create(BuiltPackage.Generator.GetGenerators(LanguageNames.CSharp), parseOptions: Language)
        .RunGeneratorsAndUpdateCompilation(input, out output, out generatorDiagnostics);

    public static UserProject Of(params string[] files) => new(CSharpCompilation.Create(
        $"Scripts{Guid.NewGuid():N}",
        files.Select(text => CSharpSyntaxTree.ParseText(text, Language)),
        References,
        new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, warningLevel: 9999,
            concurrentBuild: false)));

    /// <summary>What the package's analyzers report.</summary>
    public async Task<ImmutableArray<Diagnostic>> AnalyzeAsync() => generatorDiagnostics.AddRange(
        await output.WithAnalyzers(BuiltPackage.Generator.GetAnalyzers(LanguageNames.CSharp)).GetAnalyzerDiagnosticsAsync());

    /// <summary>Compiles and loads the scripts. It fails the test if the compiler has any warning.</summary>
    public Assembly Load()
    {
        using var image = new MemoryStream();
        Assert.Empty(generatorDiagnostics.Concat(output.Emit(image).Diagnostics)
            .Where(each => each.Severity >= DiagnosticSeverity.Warning).Take(5));
        image.Position = 0;
        return BuiltPackage.Player.LoadFromStream(image);
    }
}
