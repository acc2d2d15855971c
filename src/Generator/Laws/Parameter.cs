namespace SamplerGen.Generator.Laws;

internal enum ParameterKind
{
    Number,
    List,
    Flag,

    /// <summary>The name of another sampler, or a list of them.</summary>
    Sampler,

    /// <summary>The name of a static method.</summary>
    Function,
    Text,
}

/// <summary>A parameter of a law. It is required unless it has a default, is optional, or stands in place of another.</summary>
/// <param name="Key">The attribute's property.</param>
/// <param name="Domain">The range of a number, or of each number in a list; null where the recipe checks a list whole.</param>
/// <param name="Default">The value when it is left out.</param>
internal sealed record Parameter(Key Key, Domain? Domain, Value? Default = null)
{
    /// <summary>The parameters that <see cref="Variate.Located"/> reads.</summary>
    public static Parameter[] LocationAndScale => [new(Key.Location, Domain.Real, 0.0), new(Key.Scale, Domain.NonNegative, 1.0)];

    public string Name => Key.Name;

    public ParameterKind Kind => Key switch
    {
        ListKey => ParameterKind.List,
        PartKey => ParameterKind.Sampler,
        FunctionKey => ParameterKind.Function,
        TextKey => ParameterKind.Text,
        _ => Default?.Kind == Graph.Kind.Mask ? ParameterKind.Flag : ParameterKind.Number,
    };

    public bool IsOptional { get; init; }

    /// <summary>The parameter that this one is an alternative to. At most one of the group may be given.</summary>
    public Key? InPlaceOf { get; init; }

    /// <summary>
    /// Whether a run-time name that some part needs goes to that part alone. Every parameter that is added to a released
    /// family must yield, or it would change what existing declarations mean.
    /// </summary>
    public bool YieldsToParts { get; init; }

    /// <summary>A type in <c>SamplerGen</c> that may carry this list at run time with its set-up done.</summary>
    public string? PreparedType { get; init; }

    /// <summary>Whether this list is vectors one after another, and so may come as a span of them.</summary>
    public bool ListsVectors { get; init; }

    /// <summary>Its range in words, where that depends on other parameters or has no <see cref="Domain"/>.</summary>
    public string? Condition { get; init; }

    public static Parameter List(ListKey key, Domain? each) => new(key, each);

    public static Parameter Flag(NumberKey key) => new(key, null, false);

    public static Parameter Sampler(PartKey key, string condition) => new(key, null) { Condition = condition };

    public static Parameter Function(FunctionKey key, string condition) => new(key, null) { Condition = condition };
}
