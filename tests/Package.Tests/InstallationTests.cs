using System.Diagnostics;
using System.IO.Compression;
using SamplerGen.Generator.Tests.Harness;

namespace SamplerGen.Package.Tests;

public sealed class InstallationTests : IDisposable
{
    private const string Program = """
        using SamplerGen;

        var rng = new Rng(42);
        double[] rain = new double[100_000];
        Weather.FillRain(ref rng, rain);
        Console.Write($"{Math.Round(rain.Average() * 10)} {Weather.Rain(ref rng) > 0}");

        static partial class Weather
        {
            [Sampler(Distribution.Gamma, Shape = 0.2)]
            public static partial double Rain(ref Rng rng);

            [Sampler(nameof(Rain))]
            public static partial void FillRain(ref Rng rng, Span<double> values);
        }
        """;

    private readonly string folder = Directory.CreateTempSubdirectory("SamplerGen").FullName;

    public void Dispose()
    {
        // Git's objects are read-only, which stops their deletion on Windows.
        Array.ForEach(Directory.GetFiles(folder, "*", SearchOption.AllDirectories), file =>
            File.SetAttributes(file, FileAttributes.Normal));
        Directory.Delete(folder, recursive: true);
    }

    [Fact]
    public async Task ThePackageAloneRunsASamplerAndFailsABadOne()
    {
        await Succeed(
            "dotnet",
            "pack",
            Repository.PathOf("src/Package"),
            "-c",
            "Release",
            "-o",
            "feed",
            "--artifacts-path",
            "build",
            "-p:RunAnalyzers=false",
            "-p:RepositoryUrl=https://example.org/owner/SamplerGen.git");
        const string Files = "https://example.org/owner/SamplerGen/blob/HEAD/";
        using (ZipArchive package = ZipFile.OpenRead(Assert.Single(Directory.GetFiles(Path.Combine(folder, "feed"), "*.nupkg"))))
        {
            HashSet<string> expected =
            [
                "README.md",
                "THIRD-PARTY-NOTICES.md",
                "docs/diagnostics/SMPL001.md",
                "analyzers/dotnet/roslyn4.3/cs/SamplerGen.Generator.dll",
                .. from framework in new[] { "netstandard2.1", "net8.0", "net10.0" }
                from file in new[] { "Runtime.dll", "Runtime.xml", "Attributes.dll", "Attributes.xml" }
                select $"lib/{framework}/SamplerGen.{file}",
            ];
            Assert.Superset(expected, package.Entries.Select(entry => entry.FullName).ToHashSet());

            string readme = new StreamReader(package.GetEntry("README.md")!.Open()).ReadToEnd();
            Assert.Contains($"[Forms]({Files}docs/forms.md)", readme, StringComparison.Ordinal);
            Assert.DoesNotMatch(@"\]\((?!https://|#)", readme);
        }

        // The only source is the new package, so a dependency of its own would fail the restore.
        WriteApp("""<ItemGroup><PackageReference Include="SamplerGen" Version="*" /></ItemGroup>""");
        await Succeed("dotnet", "restore", "App", "--source", Path.Combine(folder, "feed"), "--packages", "cache");
        Assert.Equal("2 True", await Succeed("dotnet", "run", "--project", "App", "--no-restore"));

        File.WriteAllText(Path.Combine(folder, "App", "Program.cs"), Program.Replace("0.2", "-0.2", StringComparison.Ordinal));
        (int exitCode, string output) = await Run("dotnet", "build", "App", "--no-restore");
        Assert.NotEqual(0, exitCode);
        Assert.Contains("Program.cs(10,34): error SMPL001: Shape is -0.2", output, StringComparison.Ordinal);
        Assert.Contains($"({Files}docs/diagnostics/SMPL001.md)", output, StringComparison.Ordinal);
        Assert.DoesNotContain("error CS", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task AGitCloneServesByTheReadmesProjectReferences()
    {
        await Succeed("git", "clone", "--quiet", new Uri(Repository.Root).AbsoluteUri, "SamplerGen");
        WriteApp(File.ReadAllText(Repository.PathOf("README.md")).Split("```xml\n")[1].Split("```")[0]);

        await Succeed("dotnet", "build", "App", "-p:RunAnalyzers=false");
        Assert.Equal("2 True", await Succeed("dotnet", "run", "--project", "App", "--no-build"));
    }

    private void WriteApp(string references)
    {
        string app = Directory.CreateDirectory(Path.Combine(folder, "App")).FullName;
        File.WriteAllText(Path.Combine(app, "Program.cs"), Program);
        File.WriteAllText(
            Path.Combine(app, "App.csproj"),
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <NuGetAudit>false</NuGetAudit>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
              </PropertyGroup>
              {references}
            </Project>
            """);
    }

    private async Task<string> Succeed(string program, params string[] arguments)
    {
        (int exitCode, string output) = await Run(program, arguments);
        Assert.True(exitCode == 0, output);
        return output;
    }

    private async Task<(int ExitCode, string Output)> Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A build node that outlived its command would hold the pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        using Process process = Process.Start(start)!;
        string[] streams = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, string.Concat(streams));
    }
}
