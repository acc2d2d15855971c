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
            Assert.StartsWith($"# {rule.Id}", File.ReadAllText(Repository.PathOf(rule.HelpLinkUri)), StringComparison.Ordinal);
            Assert.Contains($"({rule.Id}.md)", index, StringComparison.Ordinal);
            Assert.Contains($"{rule.Id} | {rule.Category} | {rule.DefaultSeverity} |", releases, StringComparison.Ordinal);
        });
    }
}
