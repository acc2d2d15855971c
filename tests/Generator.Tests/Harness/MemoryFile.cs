using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace SamplerGen.Generator.Tests.Harness;

/// <summary>One of a project's additional files. If it has no text, opening it fails the test.</summary>
internal sealed class MemoryFile(string path, string? text) : AdditionalText
{
    public override string Path => path;

    public override SourceText GetText(CancellationToken cancellationToken = default) =>
        SourceText.From(text ?? throw new InvalidOperationException($"{path} was opened."));
}
