namespace SamplerGen;

/// <summary>
/// Has the compiler write a partial method that turns text, such as <c>Gamma(Shape = 2, Scale = 80, Max = 600)</c>, into a
/// <c>Sampler&lt;T&gt;</c>.
/// </summary>
/// <remarks>
/// The method takes one string. It throws <see cref="FormatException"/> for bad text, with the position, and
/// <see cref="ArgumentException"/> for a value that the law does not allow.
/// </remarks>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class SamplerParserAttribute : Attribute
{
    /// <summary>Declares it for these laws, and no others.</summary>
    public SamplerParserAttribute(params Distribution[] distributions) => Distributions = distributions;

    /// <summary>The laws that the text may name.</summary>
    public IReadOnlyList<Distribution> Distributions { get; }
}
