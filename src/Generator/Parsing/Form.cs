namespace SamplerGen.Generator.Parsing;

/// <summary>How a sampler is called: its source, its run-time parameters and its result.</summary>
/// <param name="Source">Where the random bits come from.</param>
/// <param name="Parameters">The parameters between the source and the span.</param>
/// <param name="Result">What is returned, or what the span holds.</param>
/// <param name="Span">The identifier of the span that a Fill writes; null for a single draw.</param>
internal sealed record Form(Source Source, EquatableArray<MethodParameter> Parameters, ResultType Result, string? Span)
{
    /// <summary>What it computes, if it does not draw. Its point then stands in the place of the source.</summary>
    public FunctionForm? Function { get; init; }

    /// <summary>
    /// The spans of a Fill that has one for each component, or none. Its result is then a tuple, and its span the last of these.
    /// </summary>
    public EquatableArray<OutputSpan> ComponentSpans { get; init; } = [];

    /// <summary>Every span that it writes.</summary>
    public IReadOnlyList<OutputSpan> Outputs =>
        ComponentSpans.Count > 0 || Span is null ? ComponentSpans : [new(Span, Result.Type)];

    /// <summary>Whether it returns a <c>Sampler&lt;T&gt;</c>. Its result is then that T.</summary>
    public bool IsObject { get; init; }
}

/// <summary>A span that is filled: its name, escaped, and the type of its elements, fully qualified.</summary>
internal sealed record OutputSpan(string Identifier, string Element);

internal enum SourceKind
{
    /// <summary>There is no parameter, so the thread's own generator serves.</summary>
    Thread,
    Rng,
    SystemRandom,

    /// <summary>Another implementation of <c>IRandomSource</c>.</summary>
    Custom,
}

/// <summary>The source parameter. Its identifier is escaped, and its type fully qualified.</summary>
internal sealed record Source(
    SourceKind Kind,
    string Identifier = "",
    string Type = "global::SamplerGen.Rng",
    bool MayBeNull = false);

internal enum NumberType
{
    Double,
    Single,
    Int64,
    Int32,

    /// <summary>Another integer type that converts to <c>long</c> without loss. It can be read, but not returned.</summary>
    SmallInteger,
    Boolean,

    // Only results have these types. As a parameter, a byte or a short is a SmallInteger.
    Byte,
    Int16,
    Half,
}

/// <summary>A run-time parameter.</summary>
/// <param name="Name">Its name as a caller writes it.</param>
/// <param name="Identifier">Its name, escaped.</param>
/// <param name="Type">Its type, fully qualified.</param>
/// <param name="Number">Its type or its elements' type, if that is a number.</param>
/// <param name="IsList">Whether it is a span or an array.</param>
internal sealed record MethodParameter(string Name, string Identifier, string Type, NumberType? Number, bool IsList)
{
    public bool IsReference { get; init; }

    /// <summary>The type of its elements, fully qualified, if it is a list.</summary>
    public string? Element { get; init; }

    /// <summary>What it draws, or each element does, if it is a <c>Sampler&lt;T&gt;</c> that can be a part.</summary>
    public PartShape? Shape { get; init; }

    /// <summary>The members that hold its numbers, or each element's, if it is a vector such as an engine's.</summary>
    public EquatableArray<VectorComponent> Components { get; init; } = [];
}

internal enum PartShape
{
    Real,
    Whole,
    Vector,
}

/// <summary>The type of one draw. Each has its name, fully qualified.</summary>
internal abstract record ResultType(string Type)
{
    /// <summary>The type as a message shows it.</summary>
    public string Plain => Type.Replace("global::", "");

    /// <summary>The enum or string that an array or a tuple holds. Its numbers then stand for those.</summary>
    public ResultType? Element { get; init; }
}

internal sealed record NumberResult(string Type, NumberType Number) : ResultType(Type);

/// <summary>An enum, with the values of its members in declaration order.</summary>
internal sealed record EnumResult(string Type, EquatableArray<long> Members, EquatableArray<EnumName> Names)
    : ResultType(Type);

/// <summary>The name of an enum's member, and its <c>[Weight]</c> if it has one.</summary>
internal sealed record EnumName(string Name, Number? Weight);

/// <summary>A string: the name of a data file's row.</summary>
internal sealed record TextResult(string Type) : ResultType(Type);

internal sealed record ArrayResult(string Type, NumberType Number) : ResultType(Type);

/// <summary>A tuple, or a struct with the parameter types of its numeric constructors, one constructor for each arity.</summary>
internal sealed record CompositeResult(string Type, bool IsTuple, EquatableArray<EquatableArray<NumberType>> Constructors)
    : ResultType(Type);

/// <summary>A type that only a law that names it can return.</summary>
internal sealed record OtherResult(string Type) : ResultType(Type);
