using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using SamplerGen.Generator.Laws;

namespace SamplerGen.Generator.Tests.Golden;

/// <summary>The declarations whose values are pinned: one for each algorithm of each law.</summary>
internal static partial class GoldenList
{
    private const string Path = "tests/golden/declarations.json";

    /// <summary>The method is the same for every law, and <see cref="GoldenFunctions"/> pins each law's quantile.</summary>
    private static readonly string[] ByQuantile = ["Gamma", "Poisson"];

    public static readonly JsonSerializerOptions Json = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        IgnoreReadOnlyProperties = true,
    };

    public static Dictionary<string, Declaration> Read() =>
        JsonSerializer.Deserialize<Dictionary<string, Declaration>>(File.ReadAllText(Repository.PathOf(Path)), Json)!;

    /// <summary>
    /// Adds each reference case, or variant of one, whose remarks name an algorithm that is not yet listed for its law.
    /// </summary>
    public static void Extend()
    {
        Dictionary<string, Declaration> list = Read();
        int listed = list.Count;
        KeyValuePair<string, Declaration>[] all = [.. list, .. ReferenceCase.All.Values.SelectMany(Variants)];
        UserProject project = UserProject.Of(
            UserProject.Usings
                + string.Concat(
                    all.Select(
                        (entry, i) =>
                            $$"""
                                static partial class S{{i}}
                                {
                                    {{string.Join("\n", entry.Value.Members)}}
                                    [Sampler({{entry.Value.Attribute}})]
                                    public static partial void Subject(ref Rng rng, Span<{{entry.Value.Type}}> values);
                                }
                                """)));
        Dictionary<string, string> code = project
            .Files.Where(file => file.HintName.Contains(".Subject.", StringComparison.Ordinal))
            .ToDictionary(file => file.HintName.Split('.')[0], file => file.SourceText.ToString());

        HashSet<string> algorithms = [];
        foreach ((int i, (string id, Declaration declaration)) in all.Index())
        {
            Match remarks = Remarks().Match(code[$"S{i}"]);
            string method = Method().Match(declaration.Attribute).Value;
            if (remarks.Success
                && algorithms.Add(declaration.Law + method + Statistics().Replace(Particulars().Replace(remarks.Value, ""), "")))
            {
                // Reference cases are numbered in order, so a new one may bring a name that a released line has.
                string name = id;
                while (i >= listed && !list.TryAdd(name, declaration))
                {
                    name += "_Next";
                }
            }
        }

        IEnumerable<string> lines = list.OrderBy(entry => entry.Key, StringComparer.Ordinal)
            .Select(entry => $"  \"{entry.Key}\": {JsonSerializer.Serialize(entry.Value, Json)}");
        Repository.AssertCurrent(Path, $"{{\n{string.Join(",\n", lines)}\n}}\n");
    }

    private static IEnumerable<KeyValuePair<string, Declaration>> Variants(ReferenceCase reference)
    {
        // The platform's own logarithms and powers differ, and a user's function that calls them is outside the promise.
        // FromDensity reads its function, and never calls it.
        Declaration declaration = reference.Declaration;
        if (declaration.Law != "FromDensity" && declaration.Members.Any(member => PlatformMaths().IsMatch(member)))
        {
            return [];
        }

        const string Exact = ", Accuracy = Accuracy.ErrorBounded";
        (string Name, string Text)[] additions = Method().IsMatch(declaration.Attribute)
            ? []
            :
            [
                .. Law.Find(declaration.Law)!.Methods.Select(method => ($"_{method}", $", Method = SamplerMethod.{method}")),
                .. ByQuantile.Contains(declaration.Law)
                    ? [("_Quantile", ", Method = SamplerMethod.Quantile")]
                    : ((string, string)[])[],
                ("_Exact", Exact),
                ("_KnuthYao", $"{Exact}, Method = SamplerMethod.KnuthYao"),
                ("_HanHoshi", $"{Exact}, Method = SamplerMethod.HanHoshi"),
            ];
        return additions
            .Prepend(("", ""))
            .Select(each =>
                KeyValuePair.Create(
                    reference.Id + each.Item1,
                    declaration with
                    {
                        Attribute = declaration.Attribute + each.Item2,
                    }));
    }

    [GeneratedRegex("<remarks>.*?</remarks>", RegexOptions.Singleline)]
    private static partial Regex Remarks();

    [GeneratedRegex(@"[\d.E+\-/\s]|bytes|KB")]
    private static partial Regex Particulars();

    [GeneratedRegex("Its(mean|st,).*percentilesare,and")]
    private static partial Regex Statistics();

    [GeneratedRegex(@"SamplerMethod\.\w+")]
    private static partial Regex Method();

    [GeneratedRegex(@"Math\.(Log|Exp|Pow)")]
    private static partial Regex PlatformMaths();
}
