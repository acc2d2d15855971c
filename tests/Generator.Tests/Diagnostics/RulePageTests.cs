using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SamplerGen.Generator.Tests.Diagnostics;

public sealed class RulePageTests
{
    [Fact]
    public void EveryRuleHasAPageAnIndexEntryAndAReleaseRow()
    {
        DiagnosticDescriptor[] rules =
        [
            .. typeof(SamplerGenerator)
                .Assembly.GetTypes()
                .Where(type => type.GetCustomAttribute<DiagnosticAnalyzerAttribute>() is not null)
                .SelectMany(type => ((DiagnosticAnalyzer)Activator.CreateInstance(type)!).SupportedDiagnostics),
        ];
        string index = File.ReadAllText(Repository.PathOf("docs/diagnostics/README.md"));
        string releases = string.Concat(
            Directory.GetFiles(Repository.PathOf("src/Generator"), "AnalyzerReleases.*.md").Select(File.ReadAllText));

        Assert.NotEmpty(rules);
        Assert.All(rules, rule =>
        {
            string page = $"docs/diagnostics/{rule.Id}.md";
            Assert.StartsWith($"# {rule.Id}", File.ReadAllText(Repository.PathOf(page)), StringComparison.Ordinal);
            Assert.Contains(page, rule.Description.ToString(null), StringComparison.Ordinal);
            Assert.Matches($"^(https?://.+/{page})?$", rule.HelpLinkUri);
            Assert.Contains($"({rule.Id}.md)", index, StringComparison.Ordinal);
            Assert.Contains($"{rule.Id} | {rule.Category} | {rule.DefaultSeverity} |", releases, StringComparison.Ordinal);
        });
    }

    // SMPL019 has no example, and the editor's tests cover the rules from SMPL102 up.
    public static TheoryData<int> RulesWithExamples => [.. Enumerable.Range(1, 18), 101];

    [Theory]
    [MemberData(nameof(RulesWithExamples))]
    public async Task APagesExampleBreaksItsRule(int number)
    {
        string id = $"SMPL{number:D3}";
        string example = File.ReadAllText(Repository.PathOf($"docs/diagnostics/{id}.md")).Split("```text\n")[1].Split("\n```")[0];
        string method = example.EndsWith(']') ? "private static partial double X(ref Rng rng);" : "";
        var project = UserProject.Of($"{UserProject.Usings}using System.Numerics; partial class S {{ {example} {method} }}");

        Diagnostic[] all = await project.DiagnoseAsync();
        Assert.Equal(id, Assert.Single(all, each => each.Id.StartsWith("SMPL", StringComparison.Ordinal)).Id);
    }
}
