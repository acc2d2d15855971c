namespace SamplerGen.Generator.Graph;

/// <summary>The values that a loop carries from step to step, under names of their own.</summary>
/// <typeparam name="TSelf">The type that holds them.</typeparam>
internal interface ILoopState<TSelf>
{
    Value[] Slots { get; }

    /// <summary>Another state, from values in the order of <see cref="Slots"/>.</summary>
    TSelf From(Value[] slots);
}
