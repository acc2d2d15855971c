using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Findings;

internal enum SiteKind
{
    /// <summary>The attribute's first argument.</summary>
    Law,

    /// <summary>The attribute's property of that name, or else the method's parameter.</summary>
    Setting,

    /// <summary>The method's parameter of that name.</summary>
    Parameter,

    /// <summary>The return type, or the span that a Fill writes.</summary>
    Result,
    Method,

    /// <summary>The containing type of that name.</summary>
    Type,

    /// <summary>The argument of <c>[SamplerShader]</c> that names the sampler at that index.</summary>
    Mention,

    /// <summary>A term of a density's formula, which <see cref="Places"/> finds by that name.</summary>
    Expression,
}

/// <summary>What a diagnostic underlines. It holds no position, so moving a declaration does not change it.</summary>
internal readonly record struct Site(SiteKind Kind, string Name = "", int Index = 0)
{
    /// <summary>The index of the character at fault, if the property is text.</summary>
    public int? Character { get; init; }

    public static Site Law => new(SiteKind.Law);

    public static Site Result => new(SiteKind.Result);

    public static Site Method => new(SiteKind.Method);

    public static Site Setting(string name) => new(SiteKind.Setting, name);

    public static Site Parameter(string name) => new(SiteKind.Parameter, name);

    public static Site Mention(int index) => new(SiteKind.Mention, Index: index);
}

/// <summary>A diagnostic that has not been given a position yet.</summary>
internal sealed record Finding(DiagnosticDescriptor Rule, Site Site, string Message)
{
    /// <summary>The law's parameter that a code fix should add, or put in place of a foreign one.</summary>
    public string? Suggestion { get; init; }

    /// <summary>Where it stands in a data file, if it is about one. It is then shown there, and not at its site.</summary>
    public FilePlace? Place { get; init; }
}

/// <summary>Ends the work on a declaration at its first fault, so that each gets exactly one error.</summary>
internal sealed class RefusalException(Finding finding) : Exception(finding.Message)
{
    public RefusalException(DiagnosticDescriptor rule, Site site, string message)
        : this(new Finding(rule, site, message))
    {
    }

    public Finding Finding => finding;
}
