using SamplerGen.Tools.Pages;
using SamplerGen.Tools.Plots;

// Rewrites the reference pages, their plots, and the XML comments of Distribution.
if (args.Length > 0 || !File.Exists(EnumComments.Path))
{
    Console.Error.WriteLine($"Run this from the root of the repository, with no arguments: {Reference.Command}");
    return 1;
}

IReadOnlyList<Example> examples = Example.OfEveryLaw();
Dictionary<string, string> files = Reference.Files(examples, File.ReadAllText(EnumComments.Path));
foreach ((Example example, double[] values) in Samples.Of(examples))
{
    files[example.PlotPath] = Svg.Compact(Chart.Of(example, values), example.Caption);
}

foreach ((string path, string text) in files.Where(file => !File.Exists(file.Key) || File.ReadAllText(file.Key) != file.Value))
{
    Directory.CreateDirectory(Path.GetDirectoryName(path)!);
    File.WriteAllText(path, text);
}

Console.WriteLine($"{Reference.Folder} describes {examples.Count} laws.");
return 0;
