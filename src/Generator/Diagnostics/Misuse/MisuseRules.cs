using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Diagnostics.Misuse;

/// <summary>The rules for code that uses a source. Each has a page in docs/diagnostics.</summary>
internal static class MisuseRules
{
    public static readonly DiagnosticDescriptor HiddenCopy =
        Rules.Warning("SMPL102", "A draw advances a hidden copy of the source");

    public static readonly DiagnosticDescriptor LostParameter =
        Rules.Warning("SMPL103", "A source parameter is a copy, and its new state is lost");

    public static readonly DiagnosticDescriptor CopiedArgument =
        Rules.Warning("SMPL104", "A sampler is given a copy of a struct source");

    public static readonly DiagnosticDescriptor SharedByThreads =
        Rules.Warning("SMPL105", "A parallel loop shares one source between threads");

    public static readonly DiagnosticDescriptor ReseededInLoop =
        Rules.Warning("SMPL106", "An Rng is built from a constant seed inside a loop");
}
