using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using SamplerGen.Compare.Declarations;

namespace SamplerGen.Compare.Running;

/// <summary>The library that holds a case and the fingerprint of its code, or else the error that refused it.</summary>
internal sealed record Built(byte[]? Library, string Fingerprint = "", string? Refusal = null);

/// <summary>One checkout's generator, analyzers and runtime, used only as a compiler and a program use them.</summary>
internal sealed partial class Product : IAnalyzerAssemblyLoader
{
    // Nullable analysis changes no code, and takes long.
    private static readonly CSharpParseOptions Language =
        new CSharpParseOptions(LanguageVersion.CSharp9).WithFeatures([new("run-nullable-analysis", "never")]);

    private static readonly MetadataReference[] Framework =
    [
        .. Directory
            .GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System*.dll")
            .Where(path => !path.EndsWith(".Native.dll", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly AssemblyLoadContext context = new(null);
    private readonly ConditionalWeakTable<byte[], Assembly> loaded = [];
    private readonly AnalyzerFileReference generator;
    private readonly CSharpCompilation empty;

    public Product(string checkout)
    {
        string runtime = Path.Combine(checkout, "src/Runtime/bin/Debug/net10.0/SamplerGen.Runtime.dll");
        string attributes = Path.Combine(checkout, "src/Attributes/bin/Debug/net10.0/SamplerGen.Attributes.dll");
        LoadFromPath(runtime);
        Attributes = LoadFromPath(attributes);
        generator = new(Path.Combine(checkout, "src/Generator/bin/Debug/netstandard2.0/SamplerGen.Generator.dll"), this);
        generator.AnalyzerLoadFailed += (_, failure) => throw new InvalidOperationException(failure.Message, failure.Exception);
        empty = CSharpCompilation.Create(
            "Cases",
            [CSharpSyntaxTree.ParseText(RecorderSource, Language)],
            [.. Framework, MetadataReference.CreateFromFile(runtime), MetadataReference.CreateFromFile(attributes)],
            new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, concurrentBuild: false));
    }

    public static string RecorderSource { get; } =
        new StreamReader(typeof(Product).Assembly.GetManifestResourceStream("Recorder.cs")!).ReadToEnd();

    public Assembly Attributes { get; }

    public void AddDependencyLocation(string fullPath) { }

    // From a copy in memory, so that a build may replace the file during a run.
    public Assembly LoadFromPath(string fullPath) => context.LoadFromStream(new MemoryStream(File.ReadAllBytes(fullPath)));

    /// <summary>Compiles the cases into as few libraries as their errors allow.</summary>
    /// <param name="cases">What to compile.</param>
    /// <param name="earlier">Libraries that serve again for a case whose generated code is the same.</param>
    public Dictionary<Case, Built> Build(Case[] cases, Dictionary<Case, Built>? earlier = null)
    {
        CompilationWithAnalyzers analysis = Parse(cases).WithAnalyzers(
            generator.GetAnalyzers(LanguageNames.CSharp),
            new CompilationWithAnalyzersOptions(new([]), null, concurrentAnalysis: false, logAnalyzerExecutionTime: false));
        Dictionary<Case, Built> results = [];
        cases = Refuse(cases, analysis.GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult(), results);
        if (earlier is not null)
        {
            GeneratorDriverRunResult generated = Generate(cases, out _);
            cases = Refuse(cases, generated.Diagnostics, results);
            foreach ((Case each, string fingerprint) in Fingerprint.Of(cases, generated))
            {
                if (fingerprint == earlier[each].Fingerprint)
                {
                    results.Add(each, earlier[each]);
                }
            }
        }

        Compile(Array.FindAll(cases, each => !results.ContainsKey(each)), results);
        return results;
    }

    /// <summary>Runs a case on this runtime, whichever generator compiled it. The limit is on the processor's time.</summary>
    public Transcript Run(Case each, Built built, TimeSpan limit)
    {
        if (built.Library is null)
        {
            return new() { Failure = $"the build fails with {built.Refusal}" };
        }

        var run = loaded.GetValue(built.Library, Load).GetType(each.Name, throwOnError: true)!.GetMethod("Run")!
            .CreateDelegate<Action<Action<object>>>();
        var transcript = new Transcript();
        using var watchdog = new Watchdog(each, limit);
        try
        {
            run(item =>
            {
                watchdog.ThrowIfOver();
                transcript.Note(item);
            });
            return transcript;
        }
        catch (TimeoutException)
        {
            return new() { Failure = Transcript.OutOfTime };
        }
        catch (Exception error) when (error is MissingMemberException or TypeLoadException)
        {
            return new() { Failure = $"the library does not bind: {error.Message}" };
        }
    }

    public void WriteSources(Case[] cases, string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (GeneratedSourceResult file in Generate(cases, out _).Results.SelectMany(result => result.GeneratedSources))
        {
            File.WriteAllText(Path.Combine(folder, Path.GetFileName(file.HintName)), file.SourceText.ToString());
        }
    }

    /// <summary>Refuses each case in whose own or generated code an error lies, and returns the others.</summary>
    private static Case[] Refuse(Case[] cases, IEnumerable<Diagnostic> diagnostics, Dictionary<Case, Built> results)
    {
        foreach (Diagnostic error in diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error))
        {
            string name = CaseName().Match(error.Location.GetLineSpan().Path ?? "").Value;
            if (Array.Find(cases, each => each.Name == name) is { } culprit)
            {
                results.TryAdd(culprit, new(null, Refusal: error.ToString()));
            }
        }

        return Array.FindAll(cases, each => !results.ContainsKey(each));
    }

    [GeneratedRegex(@"Case\d+")]
    private static partial Regex CaseName();

    private void Compile(Case[] cases, Dictionary<Case, Built> results)
    {
        if (cases.Length == 0)
        {
            return;
        }

        GeneratorDriverRunResult generated = Generate(cases, out Compilation output);
        using var image = new MemoryStream();
        Diagnostic[] errors =
        [
            .. generated.Diagnostics.Concat(output.Emit(image).Diagnostics)
                .Where(each => each.Severity == DiagnosticSeverity.Error),
        ];
        Exception? crash = generated.Results.Select(result => result.Exception).FirstOrDefault(error => error is not null);
        if (errors.Length == 0)
        {
            byte[] library = image.ToArray();
            foreach ((Case each, string fingerprint) in Fingerprint.Of(cases, generated))
            {
                results.Add(each, new(library, fingerprint));
            }
        }
        else if (cases is [Case only])
        {
            results.Add(only, new(null, Refusal: crash?.ToString() ?? errors[0].ToString()));
        }
        else if (crash is null && Refuse(cases, errors, results) is var rest && rest.Length < cases.Length)
        {
            Compile(rest, results);
        }
        else
        {
            // Neither a crash nor an error in a shared table says which case caused it.
            Compile(cases[..(cases.Length / 2)], results);
            Compile(cases[(cases.Length / 2)..], results);
        }
    }

    private CSharpCompilation Parse(Case[] cases) =>
        empty.AddSyntaxTrees(cases.Select(each => CSharpSyntaxTree.ParseText(each.Source, Language, $"{each.Name}.cs")));

    private GeneratorDriverRunResult Generate(Case[] cases, out Compilation output) =>
        CSharpGeneratorDriver
            .Create(generator.GetGenerators(LanguageNames.CSharp), parseOptions: Language)
            .RunGeneratorsAndUpdateCompilation(Parse(cases), out output, out _)
            .GetRunResult();

    // A context that can be unloaded would optimise every method at its first call, which takes longer than the draws.
    private Assembly Load(byte[] library)
    {
        var own = new AssemblyLoadContext(null);
        own.Resolving += (_, wanted) => context.Assemblies.FirstOrDefault(each => each.GetName().Name == wanted.Name);
        return own.LoadFromStream(new MemoryStream(library));
    }
}
