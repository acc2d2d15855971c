namespace SamplerGen.Generator.Parsing;

/// <summary>Where a sampler's code goes, and what the project around it allows.</summary>
internal sealed record Host
{
    /// <summary>The file's name, unique in the compilation even without letter case.</summary>
    public required string HintName { get; init; }

    /// <summary>The namespace, or null for the global one.</summary>
    public required string? Namespace { get; init; }

    /// <summary>The headers of the containing types, outermost first.</summary>
    public required EquatableArray<string> Containers { get; init; }

    public required Signature Signature { get; init; }

    public required Documentation Documentation { get; init; }

    /// <summary>The names of the method's parameters and type parameters, which locals must avoid.</summary>
    public required EquatableArray<string> TakenNames { get; init; }

    /// <summary>Those of <see cref="ShortNames"/> that mean something else here.</summary>
    public required EquatableArray<string> Shadowed { get; init; }

    /// <summary>The namespace of the shared tables. It has the assembly's name, in case another can see its internals.</summary>
    public required string TableNamespace { get; init; }

    /// <summary>The extern alias that reaches SamplerGen's runtime, or <c>global</c>.</summary>
    public required string RuntimeAlias { get; init; }

    /// <summary>The <see cref="UseWarnings"/> of the signature.</summary>
    public required EquatableArray<string> Warnings { get; init; }

    /// <summary>Whether the referenced runtime has vector code; that for .NET Standard has not.</summary>
    public required bool HasVectors { get; init; }

    /// <summary>Whether the project has Unity's <c>BurstDiscard</c> attribute, so that Burst may compile the sampler.</summary>
    public bool HasBurst { get; init; }

    /// <summary>Whether the user has put their own <c>MethodImpl</c> on the method.</summary>
    public required bool HasMethodImpl { get; init; }

    /// <summary>Whether the user has put their own <c>GeneratedCode</c> on the method.</summary>
    public required bool HasGeneratedCode { get; init; }
}
