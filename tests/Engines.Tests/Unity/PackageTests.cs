using System.Formats.Tar;
using System.IO.Compression;
using System.Reflection;
using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using SamplerGen.Unity;

namespace SamplerGen.Engines.Tests.Unity;

public class PackageTests
{
    private static readonly string[] Entries =
    [
        .. Directory.GetFileSystemEntries(BuiltPackage.Folder, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(BuiltPackage.Folder, path).Replace('\\', '/')),
    ];

    [Fact]
    public void TheManifestHasTheLibrarysVersionAndPointsAtTheSample()
    {
        JsonNode manifest = JsonNode.Parse(Read("package.json"))!;
        Assert.Equal(Path.GetFileName(BuiltPackage.Folder), (string?)manifest["name"]);
        Assert.StartsWith(
            typeof(Rng).Assembly.GetName().Version!.ToString(3), (string?)manifest["version"], StringComparison.Ordinal);
        Assert.Contains($"{manifest["samples"]![0]!["path"]}/Sparks.cs", Entries);
    }

    [Fact]
    public void TheReadmeLinksToNoFileThatWasLeftBehind()
    {
        Assert.DoesNotMatch(@"\]\((?!https?://|#)", Read("README.md"));
        Assert.Contains("docs/images/particles.jpg", Read("README.md"), StringComparison.Ordinal);
    }

    [Fact]
    public void TheDirectionNumbersComeWithTheirLicence() =>
        Assert.Contains("Frances Y. Kuo and Stephen Joe", Read("Third Party Notices.md"), StringComparison.Ordinal);

    [Fact]
    public void EveryAssetHasAGuidOfItsOwn()
    {
        ILookup<bool, string> isMeta =
            Entries.Where(path => path != "Samples~").ToLookup(path => path.EndsWith(".meta", StringComparison.Ordinal));
        Assert.Equal(isMeta[false].Select(asset => asset + ".meta").Order(), isMeta[true].Order());

        string[] guids = [.. isMeta[true].Select(meta => Read(meta).Split('\n')[1])];
        Assert.All(guids, line => Assert.Matches("^guid: [0-9a-f]{32}$", line));
        Assert.Distinct(guids);
    }

    // Users' assembly definitions hold this guid, so it must never change. It is the start of sha256sum's hash of the path.
    [Fact]
    public void GuidsAreStable() => Assert.Contains(
        "guid: aeacceeada36b9e345fc580031d9205a\n", Read("Runtime/SamplerGen.asmdef.meta"), StringComparison.Ordinal);

    [Fact]
    public void OnlyTheGeneratorIsLabelledAndItIsOffOnEveryPlatform()
    {
        string labelled = Assert.Single(Entries, path => path.EndsWith(".meta", StringComparison.Ordinal)
            && Read(path).Contains("labels:\n- RoslynAnalyzer\n", StringComparison.Ordinal));
        Assert.Equal("Runtime/Analyzers/SamplerGen.Generator.dll.meta", labelled);
        Assert.DoesNotContain("enabled: 1", Read(labelled), StringComparison.Ordinal);
        Assert.Contains("enabled: 1", Read("Runtime/SamplerGen.Runtime.dll.meta"), StringComparison.Ordinal);
    }

    // This rules out System.Runtime.CompilerServices.Unsafe and System.Text.Json, which a clean Unity project lacks.
    [Theory]
    [InlineData("SamplerGen.Runtime")]
    [InlineData("SamplerGen.Attributes")]
    public void TheLibrariesNeedNothingButTheProfile(string name)
    {
        Assembly library = BuiltPackage.Player.Assemblies.Single(each => each.GetName().Name == name);
        Assert.Equal(".NETStandard,Version=v2.1", library.GetCustomAttribute<TargetFrameworkAttribute>()!.FrameworkName);
        Assert.Equal(
            ["netstandard"], library.GetReferencedAssemblies().Select(each => each.Name).Except(["SamplerGen.Attributes"]));
    }

    [Fact]
    public void TheTarballHoldsTheFolderAndIsReproducible()
    {
        byte[] tarball = File.ReadAllBytes(new UnityPackage().WriteTarball(BuiltPackage.Output));
        Assert.Equal(tarball, File.ReadAllBytes(new UnityPackage().WriteTarball(BuiltPackage.Output)));

        List<string> names = [];
        using var archive = new TarReader(new GZipStream(new MemoryStream(tarball), CompressionMode.Decompress));
        while (archive.GetNextEntry(copyData: true) is { } entry)
        {
            names.Add(entry.Name);
            byte[] expected = File.ReadAllBytes(Path.Combine(BuiltPackage.Folder, entry.Name["package/".Length..]));
            Assert.Equal(expected, ((MemoryStream)entry.DataStream!).ToArray());
        }

        IEnumerable<string> files = Entries.Where(path => File.Exists(Path.Combine(BuiltPackage.Folder, path)));
        Assert.Equal(files.Select(path => "package/" + path).Order(), names.Order());
    }

    private static string Read(string path) => File.ReadAllText(Path.Combine(BuiltPackage.Folder, path));
}
