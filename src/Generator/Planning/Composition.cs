using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>Where the value of a <see cref="Need"/> comes from: the method's parameter, or a property that fixes it.</summary>
internal readonly record struct Supply(MethodParameter? Parameter, Setting? Constant);

/// <summary>The parts of one declaration. A part that is named twice, and is fed alike, is described once.</summary>
internal sealed class Composition
{
    private readonly Dictionary<Part, int> mentions = [];
    private readonly Dictionary<(Part, Target, EquatableArray<Supply>), Described> described = [];

    public Composition(LawSpec root, RunTimeArguments arguments)
    {
        Arguments = arguments;
        Count(root);
    }

    public RunTimeArguments Arguments { get; }

    public Described Describe(Part part, Target target, EquatableArray<Supply> supplies, Func<Described> describe)
    {
        if (described.TryGetValue((part, target, supplies), out Described? known))
        {
            return known;
        }

        // What is too slight for a routine is described afresh each time. Sharing its set-up would change its cost.
        Described fresh = describe();
        var arm = new SharedArm(part.Name);
        bool IsRoutine() => GraphBuilder.Current.RoutineOf(arm, () => Draw(fresh)) is not null;
        return mentions[part] > 1 && GraphBuilder.Current.Aside(IsRoutine)
            ? described[(part, target, supplies)] = fresh with { Shared = arm }
            : fresh;
    }

    private static Value[] Draw(Described part) => part.Outcome is RandomVector vector
        ? vector.Draw() switch { { Items: { } items } => [.. items], var series => [series.Span] }
        : [((Variate)part.Outcome).Draw()];

    private void Count(LawSpec law)
    {
        foreach (Part part in law.Parts)
        {
            mentions[part] = mentions.TryGetValue(part, out int count) ? count + 1 : 1;
            Count(part.Law);
        }
    }
}
