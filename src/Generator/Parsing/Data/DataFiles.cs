using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Parsing.Data;

/// <summary>
/// Puts into a declaration the files that it names, and no others. So an edit of a file changes only the declarations that read
/// it, and a file that none reads is never opened.
/// </summary>
internal static class DataFiles
{
    /// <summary>Unity passes a file to a generator only if its name is one word and then this.</summary>
    private const string UnityEnding = ".SamplerGen.Generator.additionalfile";

    private static readonly ConditionalWeakTable<AdditionalText, DataFile?> Opened = new();

    public static SamplerSpec Attach(SamplerSpec spec, IEnumerable<AdditionalText> files, CancellationToken cancellation) =>
        spec.Law is { } law ? spec with { Law = Attach(law, files, cancellation) }
        : spec.Shader is { } shader ? spec with { Shader = shader.With(each => Attach(each, files, cancellation)) }
        : spec;

    public static LawSpec Attach(LawSpec law, IEnumerable<AdditionalText> files, CancellationToken cancellation)
    {
        Setting Attached(Setting setting) => setting switch
        {
            FileSetting named => Find(named, files, cancellation),
            PartsSetting list =>
                list with { Parts = [.. list.Parts.Select(part => part with { Law = Attach(part.Law, files, cancellation) })] },
            _ => setting,
        };

        return law with { Settings = [.. law.Settings.Select(Attached)] };
    }

    private static FileSetting Find(FileSetting named, IEnumerable<AdditionalText> files, CancellationToken cancellation)
    {
        string[] steps = [.. Steps(named.Wanted).Where(step => step is not ("." or ".."))];
        string ending = "/" + string.Join("/", steps), name = steps.LastOrDefault() ?? "";
        string stem = name.Split('.')[0], inUnity = ending.Substring(0, ending.Length - name.Length) + stem + UnityEnding;
        AdditionalText[] Ending(string end, StringComparison comparison) =>
        [
            .. files.Where(file => ("/" + string.Join("/", Steps(file.Path))).EndsWith(end, comparison))
                .GroupBy(file => file.Path, (_, same) => same.First()),
        ];

        // Letter case is ignored on every system, so that a project that builds on Windows builds on Linux.
        AdditionalText[] found = Ending(ending, StringComparison.Ordinal) is { Length: > 0 } exact ? exact
            : Ending(ending, StringComparison.OrdinalIgnoreCase) is { Length: > 0 } anyCase ? anyCase
            : Ending(inUnity, StringComparison.OrdinalIgnoreCase);
        if (Steps(named.Wanted) is [".", ..])
        {
            found = [.. found.Where(file => Steps(file.Path).Length == found.Min(other => Steps(other.Path).Length))];
        }

        return found switch
        {
            [] => named with
            {
                Lack = $"{named.Lack}. Add <AdditionalFiles Include=\"{named.Wanted}\" /> to an ItemGroup of the project, or in "
                    + $"Unity name the file {stem}{UnityEnding}",
            },
            [var only] => named with { File = Opened.GetValue(only, file => Open(file, cancellation)), Lack = "cannot be read" },
            _ => named with
            {
                Lack = $"may be any of {found.Length} AdditionalFiles. Put its folder before it, or ./ for the topmost one",
            },
        };
    }

    private static string[] Steps(string path) => path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);

    private static DataFile? Open(AdditionalText file, CancellationToken cancellation) =>
        file.GetText(cancellation) is { } text ? new DataFile(file.Path, Decoding.Of(text, file.Path)) : null;
}
