using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Exact;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>A parameter of a law, or of one of its parts, that a declaration leaves to run time.</summary>
/// <param name="Name">The name that the declaration has for it.</param>
/// <param name="Law">The law that it belongs to.</param>
/// <param name="Parameter">That law's name for it.</param>
/// <param name="Qualified">Its name with that of the part that it belongs to, or null if it is the declaration's own.</param>
internal sealed record Need(string Name, string Law, string Parameter, string? Qualified = null)
{
    public bool IsMixtureBound => this is { Law: "Mixture", Parameter: "Min" or "Max" };

    /// <summary>Whether it is a mixture's bound that every component has too, so that it changes nothing.</summary>
    public bool IsIdle { get; init; }
}

/// <summary>Works out what each run-time name of a declaration feeds: its own law, its parts, or both.</summary>
internal sealed class Wiring
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly LawSpec spec;
    private readonly Dictionary<Part, Wiring> parts = [];

    /// <summary>The names that the declaration takes, or fixes with a property.</summary>
    private readonly string[] declared;

    /// <summary>The names, here or in any part, that are a parameter's own. They are never read as qualified ones.</summary>
    private readonly HashSet<string> plainNames = new(AnyCase);

    private readonly Need[] passedOn;

    public Wiring(LawSpec spec)
    {
        this.spec = spec;
        Law = Law.Find(spec.Distribution);
        Accepted = [.. Law?.Accepted ?? [], .. Accuracy == Accuracy.ErrorBounded ? [ErrorBounded.Precision] : (Parameter[])[]];
        declared = [.. spec.RunTimeNames, .. spec.Settings.Where(setting => setting.FixesArgument).Select(each => each.Name)];
        plainNames.UnionWith(Accepted.Select(parameter => parameter.Name).Intersect(declared, AnyCase));
        foreach (Part part in spec.Parts.Distinct())
        {
            plainNames.UnionWith((parts[part] = new Wiring(part.Law)).plainNames);
        }

        passedOn = [.. parts.SelectMany(part => part.Value.Needs.Select(need => Route(part.Key, need))).Distinct()];
        Needs = [.. spec.RunTimeNames.Select(OwnNeed).OfType<Need>(), .. passedOn.Where(need => Fixing(need.Name) is null)];
    }

    /// <summary>The law, unless this release has none of that name.</summary>
    public Law? Law { get; }

    public Parameter[] Accepted { get; }

    public SamplerMethod Method => (SamplerMethod)Option(nameof(Method));

    public Accuracy Accuracy => (Accuracy)Option(nameof(Accuracy));

    /// <summary>What whoever builds on the declaration must supply.</summary>
    public IReadOnlyList<Need> Needs { get; }

    /// <inheritdoc cref="TakesName"/>
    public static bool Takes(LawSpec law, string name) =>
        new Wiring(law) is var wiring
            && (wiring.OwnParameter(name) is not null || wiring.PassesOn(name) || wiring.IsReplaced(name));

    public Wiring Of(Part part) => parts[part];

    /// <summary>Whether a name reaches some part.</summary>
    public bool PassesOn(string name) => passedOn.Any(need => AnyCase.Equals(need.Name, name));

    /// <summary>The law's own parameter that a name feeds, if it feeds one.</summary>
    public Parameter? OwnParameter(string name) =>
        Array.Find(Accepted, parameter => AnyCase.Equals(parameter.Name, name)) is { } own
        && !(own.YieldsToParts && (PassesOn(name) || IsReplaced(name)))
            ? own
            : null;

    /// <summary>Whether a name of the sampler that this one is a form of has given way to qualified ones.</summary>
    public bool IsReplaced(string name) => spec.ReplacedNames.Contains(name, AnyCase);

    /// <summary>The property that stands for a run-time name of the sampler that this one is a form of.</summary>
    public Setting? Fixing(string name) =>
        spec.Settings.FirstOrDefault(setting => setting.FixesArgument && AnyCase.Equals(setting.Name, name));

    /// <summary>A part's need, under the name that this declaration has for it.</summary>
    public Need Route(Part part, Need need)
    {
        string qualified = Qualify(part, need.Name);
        bool IsTaken(string name) => declared.Contains(name, AnyCase) && !plainNames.Contains(name);

        // A part of a part may be named too, unless one of the declaration's own parts goes by the same name.
        string name = IsTaken(qualified) ? qualified
            : need.Qualified is { } inner && IsTaken(inner) && !QualifiesOwnPart(inner) ? inner
            : need.Name;
        return need with { Name = name, Qualified = need.Qualified ?? qualified };
    }

    private static string Qualify(Part part, string name) =>
        char.ToLowerInvariant(part.Name[0]) + part.Name.Substring(1) + char.ToUpperInvariant(name[0]) + name.Substring(1);

    private int Option(string name) =>
        spec.Settings.OfType<OptionSetting>().FirstOrDefault(option => option.Name == name)?.Member ?? 0;

    private Need? OwnNeed(string name)
    {
        if (OwnParameter(name) is not { } own || spec.Settings.Any(setting => setting.Name == own.Name))
        {
            return null;
        }

        var need = new Need(name, spec.Distribution, own.Name);
        bool IsBounded(Part part) => parts[part].Needs.Any(each =>
            each.Qualified is null && each.Parameter == own.Name && AnyCase.Equals(Route(part, each).Name, name));
        return need with { IsIdle = need.IsMixtureBound && parts.Keys.All(IsBounded) };
    }

    private bool QualifiesOwnPart(string name) =>
        parts.Any(part => part.Value.Needs.Any(need => AnyCase.Equals(Qualify(part.Key, need.Name), name)));
}
