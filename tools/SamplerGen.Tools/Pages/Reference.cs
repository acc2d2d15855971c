using System.Text.RegularExpressions;
using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Exact;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Text;

namespace SamplerGen.Tools.Pages;

/// <summary>The text that is written from the laws' own descriptions. The tests compile this folder too, to check it.</summary>
internal static partial class Reference
{
    public const string Folder = "docs/laws";
    public const string Command = "dotnet run --project tools/SamplerGen.Tools";

    private const int PlotsInARow = 4;

    private static readonly string[] Sections =
        ["Continuous", "Discrete", "Vectors and matrices", "Copulas", "Families, built from your samplers and functions"];

    /// <summary>Each file's text, by its path from the root of the repository.</summary>
    public static Dictionary<string, string> Files(IReadOnlyList<Example> examples, string enumSource) =>
        new(examples.ToDictionary(example => $"{Folder}/{example.Law.Name}.md", Page))
        {
            [$"{Folder}/README.md"] = Gallery(examples),
            [EnumComments.Path] = EnumComments.Rewrite(enumSource),
        };

    private static string Page(Example example)
    {
        Law law = example.Law;
        LawPage page = law.Page;
        string components = example.Dimension > 2 ? " (its first two components)" : "";
        return Paragraphs(
            $"# {law.Name}",
            Escape(page.Definition),
            $"```csharp\nusing SamplerGen;\n\n{example.Declaration}```",
            $"![Samples of this declaration{components}](plots/{law.Name}.svg)",
            "## Formula",
            $"```text\n{string.Join("\n", page.Formula)}\n```",
            Escape(FormulaText.Legend(law)),
            FormulaText.LocationAndScale(law),
            "## Parameters",
            law.Parameters.Length == 0 ? "It has none." : Table(
                ["Property", "Values", "Presence"],
                ParameterText.Of(law).Select(each => new[] { $"`{each.Name}`", Escape(each.Values), each.Presence })),
            ShiftOf(example),
            TruncationOf(example),
            "## Functions",
            FunctionsOf(example),
            "## Algorithm",
            Escape(page.Algorithm),
            Table(["", ""], Facts(law).Where(fact => fact.Text is not null).Select(fact => new[] { fact.Title, fact.Text! })),
            "[All laws](README.md)");
    }

    private static string? ShiftOf(Example example) => example.IsVector || example.Law.HasOwnLocation
        ? null
        : $"`Location` [shifts it](../choosing.md#location){(example.Outcome.IsDiscrete ? " by a whole number" : "")}.";

    private static string? TruncationOf(Example example) =>
        example.IsVector || example.Law.Parameters.Any(parameter => parameter.Name is "Min" or "Max")
            ? null
            : "`Min` and `Max` [condition it on a range](../truncation.md).";

    private static string FunctionsOf(Example example)
    {
        static string Names(IEnumerable<LawFunction> functions, string joint) =>
            Prose.List(functions.Select(function => $"`[{function}]`"), joint);

        LawFunction[] lacking = [.. Enum.GetValues<LawFunction>().Except(example.Functions)];
        string has = example.Functions.Length == 0 ? $"no {Names(lacking, "or")}"
            : lacking.Length == 0 ? Names(example.Functions, "and")
            : $"{Names(example.Functions, "and")}, but no {Names(lacking, "or")}";
        bool hasParts = !example.IsVector && example.Law.Parameters.Any(parameter => parameter.Kind == ParameterKind.Sampler);
        string method = example.Functions.Contains(LawFunction.Quantile) ? " `SamplerMethod.Quantile` can draw it." : "";
        return $"{(hasParts ? "With these parts, it" : "It")} has {has}.{method} See [Functions of a law](../functions.md).";
    }

    private static IEnumerable<(string Title, string? Text)> Facts(Law law)
    {
        static string? Names(SamplerMethod[] methods) =>
            methods.Length == 0 ? null : Prose.List(methods.Select(method => $"`{method}`"), "or");

        string approximate = law.Methods.Contains(SamplerMethod.CentralLimit) ? " `CentralLimit` is approximate." : "";
        string bounded = ExactRecipes.ByLaw.ContainsKey(law.Name) ? " `Accuracy.ErrorBounded` is available." : "";
        yield return ("Accuracy", $"Exact, up to the rounding of doubles.{approximate}{bounded}");
        yield return ("`Method`", Names(law.Methods));
        yield return ("`Method`, if error-bounded", Names(ExactRecipes.MethodsOf(law.Name)));
        yield return ("Limits", law.Page.Limits is { } limits ? Escape(limits) : null);
        yield return ("Paper", Escape(law.Page.Paper));
        yield return ("SciPy", CallOf(law, law.Page.SciPy));
        yield return ("Math.NET", CallOf(law, law.Page.MathNet));
    }

    /// <summary>Another library's call, then any words after it, then the defaults of the parameters that it lacks.</summary>
    private static string? CallOf(Law law, string? text)
    {
        if (text is null)
        {
            return null;
        }

        HashSet<string> named = [.. Word().Matches(text).Select(word => word.Value)];
        named.UnionWith([.. law.Parameters.Where(each => named.Contains(each.Name)).Select(each => each.InPlaceOf?.Name ?? "")]);
        string[] defaults =
        [
            .. law.Parameters.Where(each => each.Default is not null && !named.Contains(each.Name))
                .Select(each => $"{each.Name} = {Recipe.Numeral(each.Default!.Value)}"),
        ];
        int end = text.LastIndexOf(')') + 1;
        return $"`{text[..end]}`{Escape(text[end..])}{(defaults.Length == 0 ? "" : $", for {Prose.List(defaults)}")}";
    }

    private static string Gallery(IReadOnlyList<Example> examples)
    {
        static string Cell(Example example) =>
            $"[![](plots/{example.Law.Name}.svg)<br>{example.Law.Name}]({example.Law.Name}.md)";

        static string Section(IGrouping<int, Example> group) => $"## {Sections[group.Key]}\n\n" + Table(
            [.. Enumerable.Repeat("", PlotsInARow)], group.Select(Cell).Chunk(PlotsInARow));

        return Paragraphs(
        [
            "# Laws",
            $"Each of the {examples.Count} members of `Distribution` has a page, with its formula, its parameters "
                + "and a declaration to copy. A plot shows samples from that declaration: a histogram, without the far tails, "
                + "or the first two components of a vector.",
            "On these pages, U is uniform on (0, 1), E is exponential with rate 1, Z is standard normal, "
                + "and G(a) is gamma with shape a. Where a formula has no value, as at a scale of 0, the law is its limit.",
            "The pages, the plots and the XML comments of `Distribution` are written from each law's description in "
                + $"`src/Generator/Laws`. After changing one, run `{Command}` at the root of the repository.",
            .. examples.GroupBy(SectionOf).OrderBy(group => group.Key).Select(Section),
        ]);
    }

    /// <summary>The index of its section of the gallery.</summary>
    private static int SectionOf(Example example) =>
        example.Law.Name.EndsWith("Copula", StringComparison.Ordinal) ? 3
        : example.IsVector ? 2
        : example.Law.Parameters.Any(parameter => parameter.Kind is ParameterKind.Sampler or ParameterKind.Function) ? 4
        : example.Outcome.IsDiscrete ? 1
        : 0;

    private static string Paragraphs(params string?[] paragraphs) => string.Join("\n\n", paragraphs.OfType<string>()) + "\n";

    private static string Table(string[] titles, IEnumerable<string[]> rows) => string.Join(
        "\n",
        rows.Prepend([.. titles.Select(_ => "---")]).Prepend(titles)
            .Select(row => $"| {string.Join(" | ", row.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal)))} |"));

    private static string Escape(string text) => Markup().Replace(text, @"\$0");

    [GeneratedRegex(@"[\\*_`$]|<(?=\S)|\](?=\()")]
    private static partial Regex Markup();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
