using System.Security.Cryptography;

namespace SamplerGen.Generator.Tests.Golden;

/// <summary>Later releases only add lines to the golden hashes, to their declarations, and to the shipped files.</summary>
public sealed class ReleaseTests
{
    private const string Declarations = "tests/golden/declarations.json";
    private const string RuntimeApi = "src/Runtime/PublicAPI.Shipped.txt";

    public static TheoryData<string> Files =>
        [.. Directory.GetDirectories(Released.Folder).SelectMany(Released.FilesOf).Distinct()];

    [Theory]
    [MemberData(nameof(Files))]
    public void NoReleasedLineChangesOrGoes(string path) => Released.AssertKept(path, Read(path));

    /// <summary>A search and replace over the whole repository would otherwise change a line and its copy alike.</summary>
    [Theory]
    [InlineData("0.1.0", "17c27b267446123cd3638ed8354e5eb28d752a98ab321641468397a3a9f9cf10")]
    public void ACopyIsAsItWasReleased(string version, string digest)
    {
        string release = Path.Combine(Released.Folder, version);
        byte[] all = [.. Released.FilesOf(release).SelectMany(path => File.ReadAllBytes(Path.Combine(release, path)))];
        string actual = Convert.ToHexStringLower(SHA256.HashData(all));
        Assert.True(digest == actual, $"The files in {release} have the digest {actual}.");
    }

    /// <summary>The analyzers that read these files let a later entry withdraw a shipped one.</summary>
    [Fact]
    public void NothingShippedIsWithdrawn()
    {
        string[] lists = Directory.GetFiles(Repository.PathOf("src"), "*.*hipped.*", SearchOption.AllDirectories);
        Assert.Contains(lists, list => list.EndsWith("AnalyzerReleases.Unshipped.md", StringComparison.Ordinal));
        Assert.All(lists, list => Assert.DoesNotMatch(@"\*REMOVED\*|### (Removed|Changed) Rules", File.ReadAllText(list)));
    }

    [Fact]
    public void EachCorrectionIsOfAReleasedLineAndIsInTheManual()
    {
        HashSet<string> known = [.. Released.Lines(Released.Hashes)];
        Assert.All(Released.Corrections, each =>
        {
            Assert.Contains(each.Was, known);
            Assert.Equal(Released.Name(each.Was), Released.Name(each.Is));
            Assert.Contains($"\n| {each.Kind} |", Read("docs/reproducibility.md"), StringComparison.Ordinal);
            known.Add(each.Is);
        });
    }

    [Theory]
    [InlineData(Released.Hashes, "Forms bool ef7e5335ff69", "Forms bool ef7e5335ff60")]
    [InlineData(Released.Hashes, "Forms bool ef7e5335ff69\n", "")]
    [InlineData(Declarations, "AliMikhailHaqCopula, Theta = -0.8\"", "AliMikhailHaqCopula, Theta = -0.9\"")]
    [InlineData(RuntimeApi, "SamplerGen.Rng.Jump() -> void", "SamplerGen.Rng.Jump(int times) -> void")]
    [InlineData("src/Generator/AnalyzerReleases.Shipped.md", "SMPL104 | SamplerGen | Warning", "SMPL104 | SamplerGen | Error")]
    public void AnEditIsCaught(string path, string line, string edited) =>
        Assert.Single(Released.Lost(path, Read(path).Replace(line, edited, StringComparison.Ordinal), Released.Corrections));

    [Fact]
    public void ALineMayBeAdded() =>
        Assert.Empty(Released.Lost(Released.Hashes, $"New double 0\n{Read(Released.Hashes)}", Released.Corrections));

    [Fact]
    public void ACorrectionAllowsOnlyTheLineThatItNames()
    {
        var correction = new Correction("Coins", "Forms bool ef7e5335ff69", "Forms bool 1");
        string[] LostWith(string line) =>
            Released.Lost(
                Released.Hashes,
                Read(Released.Hashes).Replace(correction.Was, line, StringComparison.Ordinal),
                [.. Released.Corrections, correction]);

        Assert.Empty(LostWith(correction.Is));
        Assert.Equal([correction.Is], LostWith("Forms bool 2"));
        Assert.Equal([correction.Is], LostWith(correction.Was));
    }

    private static string Read(string path) => File.ReadAllText(Repository.PathOf(path));
}
