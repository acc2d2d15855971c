using System.Text.RegularExpressions;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Printing;

/// <summary>Says how one file writes each type, and collects the directives that those names need.</summary>
/// <param name="runtimeAlias">The extern alias of SamplerGen's runtime, or <c>global</c>.</param>
/// <param name="shadowed">Those of <see cref="ShortNames"/> that mean something else in the file.</param>
/// <param name="tableNamespace">The namespace of the tables, if they may go without it.</param>
internal sealed class TypeNames(string runtimeAlias, IReadOnlyCollection<string> shadowed, string? tableNamespace)
{
    private static readonly Regex QualifiedName = new(@"(?<alias>[@\w]+)::(?<path>[@\w.]+)");

    private readonly SortedSet<string> aliases = new(StringComparer.Ordinal), usings = new(StringComparer.Ordinal);
    private readonly Dictionary<string, string> written = [];

    /// <summary>The lines that must come before the code, for the names given out so far.</summary>
    public IEnumerable<string> Directives =>
        aliases.Select(alias => $"extern alias {alias};").Concat(usings.Select(space => $"using {space};"));

    public string InlineAttribute => MethodImpl(nameof(MethodImplOptions.AggressiveInlining));

    public string NoInlineAttribute => MethodImpl(nameof(MethodImplOptions.NoInlining));

    /// <summary>For code that knows nothing of the user's own names, and so shortens none.</summary>
    public static TypeNames InFull(string runtimeAlias) => new(runtimeAlias, [.. ShortNames.Namespaces.Keys], null);

    /// <summary>A type, given as a keyword, a type parameter, or fully qualified along with its type arguments.</summary>
    public string Of(string type) => written.TryGetValue(type, out string? name)
        ? name
        : written[type] = QualifiedName.Replace(type, each => Resolve(each.Groups["alias"].Value, each.Groups["path"].Value));

    public string Of(Kind kind) => kind switch
    {
        Kind.Real => "double",
        Kind.Integer => "long",
        Kind.Mask => "bool",
        Kind.Single => "float",
        Kind.Word => "uint",
        Kind.Text => "string",
        Kind.Fraction => Of(ShortNames.Ratio),
        Kind.Reals or Kind.Integers => $"{Of("global::System.ReadOnlySpan")}<{Of(kind.Element!.Value)}>",
        _ => throw new InvalidOperationException($"A value of kind {kind} has no variable."),
    };

    public string Of(Value value) =>
        value is { Kind: Kind.Prepared, Node: Invocation call } ? Runtime(call.Function.Home.ToString())
        : value is { Kind: Kind.Opaque, Node: Input { Type: { } type } } ? Of(type)
        : Of(value.Kind);

    /// <summary>What comes before the arguments in a call.</summary>
    public string Of(Intrinsic function) =>
        function.Name is null
            ? $"new {Runtime(function.Home.ToString())}"
            : $"{Runtime(function.Home.ToString())}.{function.Name}";

    /// <summary>A type in <c>SamplerGen.CompilerServices</c>.</summary>
    public string Runtime(string name) => Of($"global::{ShortNames.CompilerServices}.{name}");

    /// <summary>A span, of elements that are named as this file writes them.</summary>
    public string Span(string element) => $"{Of("global::System.Span")}<{element}>";

    public string ReadOnlySpan(string element) => $"{Of("global::System.ReadOnlySpan")}<{element}>";

    /// <summary>The class of the vectors of that many bits.</summary>
    public string Vector(int width) => Of($"global::System.Runtime.Intrinsics.Vector{width}");

    /// <summary>A vector of that many bits. A mask has the lanes of a vector of doubles.</summary>
    public string Vector(int width, Kind lane) => $"{Vector(width)}<{Of(lane == Kind.Mask ? Kind.Real : lane)}>";

    private string MethodImpl(string option)
    {
        const string Attribute = "global::System.Runtime.CompilerServices.MethodImpl";
        return $"[{Of(Attribute)}({Of(Attribute + "Options")}.{option})]";
    }

    private string Resolve(string alias, string path)
    {
        int dot = path.LastIndexOf('.');
        (string space, string name) = (path.Substring(0, Math.Max(dot, 0)), path.Substring(dot + 1));
        bool isShort = alias == ShortNames.Global
            && (space == tableNamespace
                || (ShortNames.Namespaces.TryGetValue(name, out string? home) && home == space && !shadowed.Contains(name)));
        string root = alias == ShortNames.Global && ShortNames.IsInRuntime(space, name) ? runtimeAlias : alias;
        if (root != ShortNames.Global)
        {
            aliases.Add(root);
        }

        if (isShort)
        {
            usings.Add($"{root}::{space}");
        }

        return isShort ? name : $"{root}::{path}";
    }
}
