extern alias attributes;

using SamplerGen.Generator.Laws;
using SamplerGen.Tools.Pages;

namespace SamplerGen.Generator.Tests.Pages;

public sealed class ReferencePageTests
{
    private static readonly Lazy<IReadOnlyList<Example>> Examples = new(Example.OfEveryLaw);

    [Fact]
    public void EveryMemberOfTheEnumHasALaw() =>
        Assert.Equal(
            Enum.GetNames<attributes::SamplerGen.Distribution>().Order(StringComparer.Ordinal),
            Law.All.Select(law => law.Name));

    [Fact]
    public void PagesAndCommentsAreCurrent()
    {
        Dictionary<string, string> files = Reference.Files(
            Examples.Value,
            File.ReadAllText(Repository.PathOf(EnumComments.Path)));

        Assert.All(files, file => Repository.AssertCurrent(file.Key, file.Value));
        Assert.All(Directory.GetFiles(Repository.PathOf(Reference.Folder), "*.md"), path =>
            Assert.Contains($"{Reference.Folder}/{Path.GetFileName(path)}", files.Keys));
    }

    [Fact]
    public void EveryLawHasASmallPlotOfItsExample() => Assert.All(Examples.Value, example =>
        {
            var plot = new FileInfo(Repository.PathOf(example.PlotPath));
            Assert.True(
                plot.Exists
                    && File.ReadAllText(plot.FullName).Contains($"<title>{example.Caption}</title>", StringComparison.Ordinal),
                $"{example.PlotPath} is out of date. Run: {Reference.Command}");
            Assert.InRange(plot.Length, 1, 16 * 1024);
        });
}
