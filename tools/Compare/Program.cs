using System.CommandLine;
using System.Text.RegularExpressions;
using SamplerGen.Compare;

Argument<DirectoryInfo> release = new("release") { Description = "A built checkout of the release. The script gives it." };
Argument<DirectoryInfo> tree = new("tree") { Description = "The built checkout to compare with it. The script gives it." };
Option<int> count = new("--count")
{
    Description = "How many declarations must give values in the release.",
    DefaultValueFactory = _ => Comparison.FullCount,
};
Option<int> seed = new("--seed") { Description = "Picks the declarations.", DefaultValueFactory = _ => 1 };
Option<Regex> filter = new("--filter")
{
    Description = "Of those declarations, compares only the ones whose text or kinds match this regular expression.",
    CustomParser = result =>
    {
        try
        {
            return new Regex(result.Tokens[0].Value);
        }
        catch (RegexParseException error)
        {
            result.AddError(error.Message);
            return null;
        }
    },
};
Option<DirectoryInfo> sources = new("--sources")
{
    Description = "Writes each side's generated code to 'release' and 'tree' in this folder.",
};
Option<bool> recompile = new("--recompile")
{
    Description = "Compiles the tree's generated code even where it is the same as the release's.",
};

RootCommand command = new("Compares the values of random declarations with those that a release gives.")
{
    release.AcceptExistingOnly(), tree.AcceptExistingOnly(), count, seed, filter, sources, recompile,
};
command.SetAction(given =>
{
    var comparison = new Comparison(given.GetRequiredValue(release).FullName, given.GetRequiredValue(tree).FullName)
    {
        Filter = given.GetValue(filter),
        SourcesFolder = given.GetValue(sources)?.FullName,
        RecompilesAll = given.GetValue(recompile),
    };
    return comparison.Run(given.GetValue(seed), given.GetValue(count)) ? 0 : 1;
});
return command.Parse(args).Invoke();
