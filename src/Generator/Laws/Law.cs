using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws;

/// <summary>
/// One member of the <c>Distribution</c> enum: its class is that name followed by "Law". The analyzer, the run-time checks,
/// the generated code and the reference page all come from this one description.
/// </summary>
internal abstract class Law
{
    private static readonly Dictionary<string, Type> Types = typeof(Law)
        .Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(Law)) && type is { IsAbstract: false, IsNested: false })
        .ToDictionary(NameOf);

    public static IEnumerable<Law> All => Types.Keys.OrderBy(name => name, StringComparer.Ordinal).Select(name => Find(name)!);

    public string Name => NameOf(GetType());

    public abstract LawPage Page { get; }

    /// <summary>Its own parameters. <c>Min</c> and <c>Max</c> truncate a one-dimensional law that does not list them.</summary>
    public abstract Parameter[] Parameters { get; }

    /// <summary>Other ways to give its parameters. <see cref="Parameters"/> lists theirs too.</summary>
    public virtual NaturalPair[] NaturalPairs => [];

    /// <summary>Its own parameters, and then the location that shifts it and the bounds that truncate it.</summary>
    public Parameter[] Accepted =>
    [
        .. Parameters,
        .. HasOwnLocation ? [] : (Parameter[])[Shifts.Parameter],
        .. Truncator.Parameters
            .Where(bound => Parameters.All(own => own.Name != bound.Name))
            .Select(bound => bound with { YieldsToParts = !SharesBoundsWithParts }),
    ];

    /// <summary>Whether one of its own parameters is a location, so that <see cref="Shifts"/> offers none.</summary>
    public virtual bool HasOwnLocation => Array.Exists(Parameters, own => own.Key == Key.Location);

    /// <summary>The methods that may be asked for by name.</summary>
    public virtual SamplerMethod[] Methods => [];

    /// <summary>Whether each part is drawn in a branch of its own, which other such laws may then share.</summary>
    public virtual bool BranchesToItsParts => false;

    /// <summary>Whether a run-time bound that a part needs truncates the whole too.</summary>
    protected virtual bool SharesBoundsWithParts => false;

    /// <summary>Its own parameters, without the <see cref="NaturalPairs"/>.</summary>
    public Parameter[] PlainParameters => [.. Parameters.Except(NaturalParameters)];

    /// <summary>The members of its <see cref="NaturalPairs"/>.</summary>
    protected IEnumerable<Parameter> NaturalParameters => NaturalPairs.SelectMany(pair => pair.Parameters);

    /// <summary>The parameters that a declaration which has these could add. A natural pair counts once it is begun.</summary>
    public string[] NamesBeside(IReadOnlyCollection<string> written)
    {
        bool IsWritten(Parameter parameter) => written.Contains(parameter.Name, StringComparer.OrdinalIgnoreCase);
        IEnumerable<Key> barred = NaturalPairs.SelectMany(pair =>
            pair.Parameters.Any(IsWritten) ? pair.Replaced : pair.Parameters.Select(each => each.Key));
        return [.. Parameters.Where(each => !IsWritten(each)).Select(each => each.Key).Except(barred).Select(key => key.Name)];
    }

    public static Law? Find(string name) => Types.TryGetValue(name, out Type? type) ? (Law)Activator.CreateInstance(type) : null;

    /// <summary>
    /// Checks whatever the parameters' domains cannot say, and gives the recipe. It must not draw: its result does.
    /// </summary>
    public abstract Outcome Describe(Arguments given);

    /// <summary>
    /// The law's functions as users get them, to full accuracy. The default ways to draw see only <paramref name="known"/>,
    /// what <see cref="Describe"/> gave, because a new or better distribution or quantile function would change their values.
    /// </summary>
    public virtual Measure Complete(Arguments given, Measure known) =>
        known is { IsDiscrete: true, Cdf: not null } ? Steps.FromTails(known) : known;

    /// <summary>About how often a value's size passes a vast one, if the law has a heavy tail and no Cdf.</summary>
    public virtual Value ChanceBeyond(Arguments given, double size) => 0.0;

    private static string NameOf(Type type) => type.Name.Substring(0, type.Name.Length - nameof(Law).Length);
}

/// <summary>What the reference page and IntelliSense say of a law, in plain text.</summary>
/// <param name="Definition">A sentence or two on what the law is, which do not repeat its formula.</param>
/// <param name="Example">The properties of a typical declaration, such as <c>Shape = 2.5</c>. It is compiled and plotted.</param>
/// <param name="Algorithm">How it is drawn, and what decides between the ways.</param>
/// <param name="Paper">The authors, year and title of the source of the law or of its algorithm.</param>
internal sealed record LawPage(string Definition, string Example, string Algorithm, string Paper)
{
    /// <summary>
    /// The normalised density f(x) or mass p(k) with its range, or else whatever defines the law; then a line for each name that
    /// it brings in. It may leave out <c>Location</c> and <c>Scale</c>. The page explains the usual symbols by itself.
    /// </summary>
    public required string[] Formula { get; init; }

    /// <summary>Where results underflow, overflow or lose precision, and what a draw costs if that is not constant.</summary>
    public string? Limits { get; init; }

    /// <summary>The matching call of <c>scipy.stats</c>.</summary>
    public string? SciPy { get; init; }

    /// <summary>The matching call of <c>MathNet.Numerics.Distributions</c>.</summary>
    public string? MathNet { get; init; }

    /// <summary>Declarations of the samplers and functions that the example names.</summary>
    public string[] ExampleMembers { get; init; } = [];
}
