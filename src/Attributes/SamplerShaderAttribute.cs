namespace SamplerGen;

/// <summary>Has the compiler write a partial method that returns samplers as the text of a shader include.</summary>
/// <remarks>
/// The method takes nothing and returns a <see langword="string"/>. The text defines <c>Rng</c>, <c>NewRng(seed, stream)</c>
/// and a function for each sampler, which gives the bits that the sampler gives from <c>new Rng(seed, stream)</c>.
/// </remarks>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class SamplerShaderAttribute : Attribute
{
    /// <summary>Declares an include.</summary>
    /// <param name="language">Its language.</param>
    /// <param name="samplers">Its samplers, each named with <c>nameof</c>. They must have single precision.</param>
    public SamplerShaderAttribute(ShaderLanguage language, params string[] samplers) =>
        (Language, Samplers) = (language, samplers);

    /// <summary>The language of the text.</summary>
    public ShaderLanguage Language { get; }

    /// <summary>The names of the samplers.</summary>
    public IReadOnlyList<string> Samplers { get; }
}
