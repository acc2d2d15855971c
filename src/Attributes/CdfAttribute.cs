namespace SamplerGen;

/// <summary>Has the compiler write a partial method that gives P(X ≤ x), the distribution function of a law.</summary>
/// <remarks>
/// The first parameter is the point, and the sampler's run-time parameters follow, by name. A method that returns
/// <see langword="void"/> takes a span of them first, and a span for the results last.
/// </remarks>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class CdfAttribute : Attribute
{
    /// <summary>Declares it for the law of the sampler that <paramref name="sampler"/> names, with <c>nameof</c>.</summary>
    public CdfAttribute(string sampler) => Sampler = sampler;

    /// <summary>The name of the sampler that states the law.</summary>
    public string Sampler { get; }

    /// <summary>Whether it gives P(X &gt; x) instead, which keeps its digits far out in the upper tail.</summary>
    public bool Upper { get; set; }
}
