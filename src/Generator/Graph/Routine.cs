namespace SamplerGen.Generator.Graph;

/// <summary>A branch that several choices have in common. It is planned and printed once, and reads no draw of theirs.</summary>
internal sealed class Routine(string name, Value[] results)
{
    /// <summary>The depth of its body, which is that of a branch in a draw, wherever it is called from.</summary>
    public const int Depth = 2;

    private readonly Dictionary<string, Routine> conversions = [];

    /// <summary>The name of the sampler that it draws.</summary>
    public string Name => name;

    public IReadOnlyList<Value> Results => results;

    /// <summary>The values of the call that it reads.</summary>
    public Value[] SetUp { get; } = [.. Walk.SetUpOf(results)];

    public int Cost { get; } = Costs.Of(results);

    /// <summary>The same draws, with results that a pure function has changed the kinds of.</summary>
    public Routine Converted(Func<Value, int, Value> convert)
    {
        Value[] converted = [.. results.Select(convert)];
        string kinds = string.Concat(converted.Select(result => result.Kind));
        return converted.SequenceEqual(results) ? this
            : conversions.TryGetValue(kinds, out Routine? known) ? known
            : conversions[kinds] = new Routine(name, converted);
    }
}

/// <summary>A branch of a <see cref="Choice"/>.</summary>
/// <param name="Draw">Makes its results.</param>
/// <param name="Shared">Stands for the branch, if other choices have it too.</param>
internal readonly record struct Arm(Func<Value[]> Draw, SharedArm? Shared = null);

/// <summary>The identity of a branch that several choices have, and the name of its <see cref="Routine"/>.</summary>
internal sealed class SharedArm(string name)
{
    public string Name => name;
}
