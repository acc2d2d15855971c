namespace SamplerGen;

/// <summary>Gives a member of an enum its relative chance.</summary>
/// <remarks>
/// A <see cref="Distribution.Categorical"/> or <see cref="Distribution.GumbelTopK"/> sampler that returns the enum, and has no
/// weights of its own, takes these. Every member then needs one.
/// </remarks>
[AttributeUsage(AttributeTargets.Field)]
public sealed class WeightAttribute : Attribute
{
    /// <summary>Sets the weight: a finite number of at least 0. The weights need not sum to 1.</summary>
    public WeightAttribute(double weight) => Weight = weight;

    /// <summary>The member's relative chance.</summary>
    public double Weight { get; }
}
