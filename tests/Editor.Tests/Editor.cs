using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;
using SamplerGen.CodeFixes;
using SamplerGen.Generator;
using SamplerGen.Generator.Diagnostics;
using SamplerGen.Generator.Diagnostics.Misuse;

namespace SamplerGen.Editor.Tests;

/// <summary>
/// A project with the generator and both analyzers, as an editor has it. In the sources, <c>{|ID:text|}</c> marks each
/// diagnostic, the compiler's errors included, and any other fails the test.
/// </summary>
internal static class Editor
{
    private const string Usings = """
        using System;
        using System.Collections.Generic;
        using System.Linq;
        using System.Threading;
        using System.Threading.Tasks;
        using SamplerGen;


        """;

    // The running framework's own assemblies, so that no test downloads any.
    private static readonly ReferenceAssemblies NoPackages = new("net10.0");

    private static readonly MetadataReference[] References =
    [
        .. new[] { "Private.CoreLib", "Runtime", "Runtime.Intrinsics", "Memory", "Collections*", "Linq*", "Threading*" }
            .SelectMany(name => Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), $"System.{name}.dll"))
            .Concat([typeof(Rng).Assembly.Location, typeof(SamplerAttribute).Assembly.Location])
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>A partial class, <c>S</c>, with these members.</summary>
    public static string InClass(string members) =>
        $"partial class S\n{{\n{string.Concat(members.Split('\n').Select(line => $"    {line}".TrimEnd() + "\n"))}}}\n";

    public static Task DiagnoseAsync(string source) => Prepare(new FixTest<EmptyCodeFixProvider>(), source).RunAsync();

    /// <summary>Applies the fix at that place in the menu. Equal sources mean that none is offered.</summary>
    public static Task FixAsync<TFix>(string source, string result, int choice = 0)
        where TFix : CodeFixProvider, new()
    {
        var test = new FixTest<TFix> { FixedCode = Usings + result };
        if (source != result)
        {
            test.CodeActionIndex = choice;
        }

        // Those two cost as much again, and in a project of one file they repeat the first.
        test.CodeFixTestBehaviors =
            CodeFixTestBehaviors.SkipFixAllInProjectCheck | CodeFixTestBehaviors.SkipFixAllInSolutionCheck;
        return Prepare(test, source).RunAsync();
    }

    /// <summary>Applies the refactoring at <c>$$</c>.</summary>
    public static Task DeclareFillAsync(string source, string result) =>
        Prepare(new FillTest { FixedCode = Usings + result }, source).RunAsync();

    private static AnalyzerTest<DefaultVerifier> Prepare(AnalyzerTest<DefaultVerifier> test, string source)
    {
        test.TestCode = Usings + source;
        test.ReferenceAssemblies = NoPackages;
        test.TestState.AdditionalReferences.AddRange(References);
        test.TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck | TestBehaviors.SkipSuppressionCheck;
        return test;
    }

    private sealed class FixTest<TFix> : CSharpCodeFixTest<SamplerAnalyzer, TFix, DefaultVerifier>
        where TFix : CodeFixProvider, new()
    {
        protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() =>
            [new SamplerAnalyzer(), new MisuseAnalyzer()];

        protected override IEnumerable<Type> GetSourceGenerators() => [typeof(SamplerGenerator)];
    }

    private sealed class FillTest : CSharpCodeRefactoringTest<DeclareFillRefactoring, DefaultVerifier>
    {
        protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() =>
            [.. base.GetDiagnosticAnalyzers(), new SamplerAnalyzer()];

        protected override IEnumerable<Type> GetSourceGenerators() => [typeof(SamplerGenerator)];
    }
}
