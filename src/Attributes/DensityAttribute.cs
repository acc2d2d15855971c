namespace SamplerGen;

/// <summary>Has the compiler write a partial method that gives a law's density, or its mass if it is discrete.</summary>
/// <remarks>
/// The first parameter is the point, and the sampler's run-time parameters follow, by name. A method that returns
/// <see langword="void"/> takes a span of them first, and a span for the results last.
/// </remarks>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class DensityAttribute : Attribute
{
    /// <summary>Declares it for the law of the sampler that <paramref name="sampler"/> names, with <c>nameof</c>.</summary>
    public DensityAttribute(string sampler) => Sampler = sampler;

    /// <summary>The name of the sampler that states the law.</summary>
    public string Sampler { get; }

    /// <summary>Whether it gives the natural logarithm, which stays finite where the density underflows.</summary>
    public bool Log { get; set; }
}
