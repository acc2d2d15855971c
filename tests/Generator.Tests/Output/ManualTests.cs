using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SamplerGen.Generator.Tests.Output;

public sealed partial class ManualTests
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly string[] Pages =
    [
        Repository.PathOf("README.md"),
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories),
    ];

    public static TheoryData<string> PagesWithCode =>
        [
            .. Pages
                .Where(page => CodeBlock().IsMatch(File.ReadAllText(page)))
                .Select(page => Path.GetRelativePath(Repository.Root, page)),
        ];

    [Theory]
    [MemberData(nameof(PagesWithCode))]
    public async Task EveryBlockCompiles(string page)
    {
        // Unity and Godot have no implicit usings.
        string usings = Path.GetFileName(page) == "engines.md" ? "" : ImplicitUsings;
        AdditionalText[] files =
        [
            .. DataBlock().Matches(File.ReadAllText(Repository.PathOf(page)))
                .Select(block => new MemoryFile(block.Groups[1].Value, block.Groups[2].Value)),
        ];
        foreach (Match block in CodeBlock().Matches(File.ReadAllText(Repository.PathOf(page))))
        {
            CSharpCompilation input = UserProject.Compile([block.Groups[1].Value, usings], LanguageVersion.Latest);
            bool isProgram = input.SyntaxTrees[0].GetRoot().ChildNodes().OfType<GlobalStatementSyntax>().Any();
            CSharpCompilationOptions options = input
                .Options.WithNullableContextOptions(NullableContextOptions.Enable)
                .WithOutputKind(isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary);

            Assert.Empty(await new UserProject(input.WithOptions(options), files).DiagnoseAsync());
        }
    }

    [Fact]
    public void EveryLinkLeadsToAFile() =>
        Assert.Empty(
            from page in Pages
            from link in Link().Matches(File.ReadAllText(page))
            where !Path.Exists(Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value))
            select $"{page}: {link.Value}");

    [Fact]
    public void TheReadmeShowsTheCodeThatItsExampleGenerates()
    {
        string readme = File.ReadAllText(Pages[0]);
        string shown = readme.Split("```text\n")[1].Split("```")[0];
        string generated = new UserProject(UserProject.Compile([CodeBlock().Match(readme).Groups[1].Value])).CodeOf("Rain");

        Assert.Contains(Squeeze(shown), Squeeze(generated), StringComparison.Ordinal);
    }

    private static string Squeeze(string code) => string.Concat(code.Where(letter => !char.IsWhiteSpace(letter)));

    [GeneratedRegex(@"```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    /// <summary>A data file that a page shows, after its name.</summary>
    [GeneratedRegex(@"`([\w.]+\.csv)`:\n\n```csv\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex DataBlock();

    [GeneratedRegex(@"\]\((?!https?:)([\w./-]+\.\w+|[\w./-]+/[\w./-]*)(#[\w-]*)?\)")]
    private static partial Regex Link();
}
