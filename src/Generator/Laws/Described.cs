using SamplerGen.Generator.Laws.Exact;

namespace SamplerGen.Generator.Laws;

/// <summary>A sampler that has been bound and described.</summary>
/// <param name="Name">Its method's name, for messages.</param>
/// <param name="Given">Its law and parameters.</param>
/// <param name="Outcome">What it yields.</param>
internal sealed record Described(string Name, Arguments Given, Outcome Outcome)
{
    /// <summary>Its algorithm, if it is error-bounded.</summary>
    public ExactLaw? Exact { get; init; }

    /// <summary>Its draw in single precision, if it has one, for a result that is a word, a float or wider.</summary>
    public Func<Kind, Value>? SingleDraw { get; init; }

    /// <summary>The enum whose members' values it draws, if it is a nested table or a part of one.</summary>
    public string? EnumType { get; init; }

    /// <summary>What it would yield without its bounds.</summary>
    public Outcome Untruncated { get; init; } = Outcome;

    /// <summary>What it would yield without the location that <see cref="Shifts"/> adds, too.</summary>
    public Outcome Unshifted { get; init; } = Outcome;

    /// <summary>Stands for it as a branch, if the declaration has it more than once.</summary>
    public SharedArm? Shared { get; init; }
}
