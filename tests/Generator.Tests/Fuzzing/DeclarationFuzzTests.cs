using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SamplerGen.Generator.Tests.Properties;

namespace SamplerGen.Generator.Tests.Fuzzing;

/// <summary>
/// On any text the generator neither throws nor blames itself, and it reports an error or emits code that compiles.
/// </summary>
public sealed partial class DeclarationFuzzTests
{
    private const string NoImplementation = "CS8795";

    [Fact]
    public void MutatedDeclarationsAreRefusedOrCompile()
    {
        int compiled = 0, refused = 0;
        Seeded.AssertAll(Mutants.Members.Cases("declarations", 400).Chunk(20).Select(members => new Batch(members)), batch =>
        {
            UserProject project = new(UserProject.Compile(batch.Files, LanguageVersion.Latest));
            ILookup<int, Diagnostic> before = project.Input.GetDiagnostics()
                .Where(each => each.Severity >= DiagnosticSeverity.Warning && each.Id != NoImplementation).ToLookup(Owner);
            ILookup<int, Diagnostic> after = project.DiagnoseAsync().GetAwaiter().GetResult().ToLookup(Owner);

            // A crash of the generator or of the analyzer has no place, and a table belongs to no one declaration.
            List<string> faults = before[-1].Any() ? [] : [.. after[-1].Select(each => each.ToString())];
            faults.AddRange(project.Driver.GetRunResult().Results.Select(result => result.Exception?.ToString())
                .OfType<string>());
            for (int i = 0; i < batch.Members.Length; i++)
            {
                bool isRefused = after[i].Any(each => IsOurs(each) && each.Severity == DiagnosticSeverity.Error);
                bool mustCompile = !isRefused && !before[i].Any();
                (compiled, refused) = (compiled + (mustCompile ? 1 : 0), refused + (isRefused ? 1 : 0));
                faults.AddRange(after[i].Where(each => each.Id == "SMPL019" || (mustCompile && !IsOurs(each))).Take(1)
                    .Select(each => $"{each.Id} {each.GetMessage(CultureInfo.InvariantCulture)} in {batch.Members[i]}"));
            }

            return faults.Count == 0 ? null : string.Join("\n", faults);
        });

        // Mutants that were all refused, or all harmless, would show little.
        Assert.InRange(compiled, refused / 10, refused * 10);
    }

    private static bool IsOurs(Diagnostic diagnostic) => diagnostic.Id.StartsWith("SMPL", StringComparison.Ordinal);

    /// <summary>Which mutant a diagnostic is in, or in the generated code of; otherwise -1.</summary>
    private static int Owner(Diagnostic diagnostic) =>
        Number().Match(diagnostic.Location.GetLineSpan().Path + diagnostic.Location.SourceTree) is { Success: true } match
            ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : -1;

    [GeneratedRegex(@"(?:^File|namespace Mutant)(\d+)")]
    private static partial Regex Number();

    private sealed record Batch(string[] Members)
    {
        public IEnumerable<string> Files => Members.Select((members, i) =>
            $"#nullable enable\n{UserProject.Usings}namespace Mutant{i};\npublic partial class S\n{{\n{members}\n}}\n");

        public override string ToString() => $"In the batch that starts with {Members[0]}\n";
    }
}
