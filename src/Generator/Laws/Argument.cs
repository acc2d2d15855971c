namespace SamplerGen.Generator.Laws;

/// <summary>One parameter as a declaration supplies it. Exactly one of the first six members is set.</summary>
internal sealed record Argument
{
    /// <summary>A number, a flag or a prepared object.</summary>
    public Value? Value { get; init; }

    public Series? List { get; init; }

    public IReadOnlyList<NamedPart>? Parts { get; init; }

    public UserFunction? Function { get; init; }

    public Enclosures.Expression? Formula { get; init; }

    public string? Text { get; init; }

    /// <summary>A list of parts that comes at run time, in place of <see cref="Parts"/>.</summary>
    public ObjectParts? Objects { get; init; }

    /// <summary>The method's parameter, if it comes at run time.</summary>
    public string? RunTimeName { get; init; }

    /// <summary>Whether the method's parameter is a <c>float</c>, or a list of them.</summary>
    public bool IsSingle { get; init; }

    /// <summary>How many numbers each element has, if the list comes as a span of vectors.</summary>
    public int? Width { get; init; }

    /// <summary>Whether the method's parameter is of an integer type, or a list of one.</summary>
    public bool IsOfIntegers { get; init; }

    /// <summary>Where an error about it is shown, if it comes from a data file.</summary>
    public FilePlace? Place { get; init; }

    /// <summary>Whether its entries are the weights of an enum's members.</summary>
    public bool IsOfMembers { get; init; }

    /// <summary>The names of its entries, if they are a data file's rows.</summary>
    public IRowNames? Rows { get; init; }

    /// <summary>What follows the property's name in the remarks.</summary>
    public override string ToString() => Value is { ReadsElement: true } ? "for each draw"
        : RunTimeName is not null ? "at run time" : "= " + this switch
        {
            { List.Items: { Count: > 9 } items } => $"{items.Count} numbers",
            { List.Items: { } items } => $"[{string.Join(", ", items.Select(Numeral))}]",
            { Parts: { } parts } => Prose.List(parts.Select(part => part.Name)),
            { Function: { } function } => function.Name,
            { Formula: { } formula } => formula.Name,
            { Text: { } text } => $"\"{string.Join(" ", text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))}\"",
            _ => Numeral(Value!.Value),
        };
}

/// <summary>A sampler that a property names, still to be described.</summary>
internal sealed record NamedPart(string Name, Func<Target, Described> Describe);
