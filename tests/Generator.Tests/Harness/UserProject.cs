using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using SamplerGen.Generator.Diagnostics;

namespace SamplerGen.Generator.Tests.Harness;

/// <summary>A user's project, built in memory with the generator. Its settings are the strictest that we support.</summary>
internal sealed class UserProject
{
    public const string Usings = "using System;\nusing SamplerGen;\n";

    private static readonly ImmutableArray<MetadataReference> References =
    [
        .. Directory
            .GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System*.dll")
            .Where(path => !path.EndsWith(".Native.dll", StringComparison.Ordinal))
            .Concat([typeof(Rng).Assembly.Location, typeof(SamplerAttribute).Assembly.Location])
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>Projects derive from this one, so the references are bound once, and their symbols stay loaded.</summary>
    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "User",
        references: References,
        options: new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            checkOverflow: true,
            warningLevel: 9999,
            concurrentBuild: false));

    private readonly ImmutableArray<Diagnostic> generatorDiagnostics;
    private readonly AnalyzerOptions options;
    private Assembly? assembly;

    public UserProject(CSharpCompilation input, params AdditionalText[] files)
    {
        (Input, options) = (input, new AnalyzerOptions([.. files]));
        Driver = CSharpGeneratorDriver
            .Create(
                [new SamplerGenerator().AsSourceGenerator()],
                files,
                parseOptions: (CSharpParseOptions)input.SyntaxTrees[0].Options,
                driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true))
            .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out generatorDiagnostics);
        Output = output;
    }

    public CSharpCompilation Input { get; }

    public Compilation Output { get; }

    public GeneratorDriver Driver { get; }

    public ImmutableArray<GeneratedSourceResult> Files => Driver.GetRunResult().Results[0].GeneratedSources;

    /// <summary>The assembly, loaded. It fails the test if the compiler has any warning.</summary>
    public Assembly Assembly =>
        assembly ??= new AssemblyLoadContext(null, isCollectible: true).LoadFromStream(new MemoryStream(Emit()));

    /// <summary>A project of whole files.</summary>
    public static UserProject Of(params string[] files) => new(Compile(files));

    /// <summary>A project with one static partial class, <c>S</c>, that has these members.</summary>
    public static UserProject OfMembers(string members) => Of($"{Usings}public static partial class S\n{{\n{members}\n}}\n");

    public static CSharpCompilation Compile(IEnumerable<string> files, LanguageVersion language = LanguageVersion.CSharp9) =>
        Empty.AddSyntaxTrees(
            files.Select((text, i) => CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(language), $"File{i}.cs")));

    /// <summary>The generated text for the methods of that name.</summary>
    public string CodeOf(string method) =>
        string.Concat(
            Files
                .Where(file => file.HintName.Contains($".{method}.", StringComparison.Ordinal))
                .Select(file => file.SourceText.ToString()));

    /// <summary>Every warning and error of the generator, the analyzer and the compiler.</summary>
    public async Task<Diagnostic[]> DiagnoseAsync(DiagnosticSeverity least = DiagnosticSeverity.Warning) =>
        [
            .. generatorDiagnostics
                .Concat(await Output.WithAnalyzers([new SamplerAnalyzer()], options).GetAllDiagnosticsAsync())
                .Where(diagnostic => diagnostic.Severity >= least),
        ];

    /// <summary>A static method, public or not, as a delegate.</summary>
    public TDelegate Method<TDelegate>(string name, string type = "S")
        where TDelegate : Delegate =>
        Assembly
            .GetType(type, throwOnError: true)!
            .GetMethod(name, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)!
            .CreateDelegate<TDelegate>();

    public byte[] Emit()
    {
        using var image = new MemoryStream();
        Diagnostic[] faults =
        [
            .. generatorDiagnostics
                .Concat(Output.Emit(image).Diagnostics)
                .Where(fault => fault.Severity >= DiagnosticSeverity.Warning),
        ];
        Assert.True(faults.Length == 0, string.Join("\n", faults.Take(5).Select(fault => $"{fault}\n{LineOf(fault)}")));
        return image.ToArray();
    }

    private static string? LineOf(Diagnostic fault) =>
        fault.Location.SourceTree?.GetText().Lines.GetLineFromPosition(fault.Location.SourceSpan.Start).ToString();
}
