using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SamplerGen.Generator.Laws;

namespace SamplerGen.Generator.Tests.Golden;

/// <summary>Every width, the scalar path included, gives the committed hashes.</summary>
public sealed class GoldenTests
{
    private static readonly string Folder = Directory.CreateDirectory(Repository.PathOf("artifacts/golden")).FullName;
    private static readonly Lazy<string> Program = new(Build);

    private static int NativeWidth =>
        Vector512.IsHardwareAccelerated ? 512
        : Vector256.IsHardwareAccelerated ? 256
        : 128;

    [Theory]
    [InlineData(null, 512)]
    [InlineData("DOTNET_EnableAVX512", 256)]
    [InlineData("DOTNET_EnableAVX", 128)]
    [InlineData("DOTNET_EnableHWIntrinsic", 0)]
    public async Task TheHashesAreTheSameAtEachWidth(string? switchedOff, int widest)
    {
        string host = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "dotnet");
        var start = new ProcessStartInfo(host, [Program.Value]) { RedirectStandardOutput = true, RedirectStandardError = true };

        // The native width runs optimised from the first call. The others run as a program starts, which is quicker to compile.
        start.Environment[switchedOff ?? "DOTNET_TieredCompilation"] = "0";
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string[] output = (await process.StandardOutput.ReadToEndAsync()).Split('\n', 2);

        Assert.Equal("", await errors);
        Assert.Equal($"width {Math.Min(widest, NativeWidth)}", output[0]);

        // Before any update, so that none can rewrite a released line.
        Released.AssertKept(Released.Hashes, output[1]);
        if (Repository.IsUpdating && switchedOff is null)
        {
            Repository.AssertCurrent(Released.Hashes, output[1]);
        }
        else
        {
            Assert.Equal(File.ReadAllText(Repository.PathOf(Released.Hashes)).Split('\n'), output[1].Split('\n'));
        }
    }

    [Fact]
    public void EveryLawHasAReferenceCaseAndEveryMethodAGoldenHash()
    {
        Declaration[] pinned = [.. GoldenList.Read().Values];
        Assert.All(Law.All, law =>
        {
            Assert.Contains(ReferenceCase.All.Values, each => each.Declaration.Law == law.Name);
            Assert.All(law.Methods.Select(method => $"SamplerMethod.{method}").Prepend(""), method =>
                Assert.Contains(pinned, each => each.Law == law.Name && each.Attribute.Contains(method, StringComparison.Ordinal))
            );
        });
    }

    /// <summary>The list also pins who has each function: the program would not compile if a law lost one.</summary>
    [Fact]
    public void EveryFunctionOfEveryLawHasAGoldenHash()
    {
        SortedDictionary<string, GoldenFunction> pinned = GoldenFunctions.Read();
        Assert.Empty(Tools.Pages.Example.OfEveryLaw().SelectMany(example =>
            GoldenFunctions.Unpinned(pinned, example).Select(function => $"{example.Law.Name} {function}")));
    }

    /// <summary>The script that checks other platforms builds this source.</summary>
    [Fact]
    public void TheProgramIsWrittenInCSharp9()
    {
        string source = GoldenProgram.Source(GoldenList.Read());
        File.WriteAllText(Path.Combine(Folder, "Golden.cs"), source);
        Assert.Empty(CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(LanguageVersion.CSharp9)).GetDiagnostics());
    }

    private static string Build()
    {
        if (Repository.IsUpdating)
        {
            GoldenList.Extend();
            GoldenFunctions.Extend();
        }

        string program = Path.Combine(Folder, "Golden.dll");
        CSharpCompilation library = UserProject.Compile([GoldenProgram.Source(GoldenList.Read())]);
        File.WriteAllBytes(
            program,
            new UserProject(library.WithOptions(library.Options.WithOutputKind(OutputKind.ConsoleApplication))).Emit());
        File.WriteAllText(
            Path.ChangeExtension(program, "runtimeconfig.json"),
            $$"""
            { "runtimeOptions": { "framework": { "name": "Microsoft.NETCore.App", "version": "{{Environment.Version}}" } } }
            """);
        foreach (string dependency in new[] { typeof(Rng).Assembly.Location, typeof(SamplerAttribute).Assembly.Location })
        {
            File.Copy(dependency, Path.Combine(Folder, Path.GetFileName(dependency)), overwrite: true);
        }

        return program;
    }
}
