namespace SamplerGen.Generator.Parsing;

/// <summary>What a <c>[SamplerShader]</c> asks for.</summary>
internal sealed record ShaderSpec(ShaderLanguage Language, EquatableArray<ShaderSampler> Samplers)
{
    public ShaderSpec With(Func<SamplerSpec, SamplerSpec> change) =>
        this with { Samplers = [.. Samplers.Select(sampler => sampler with { Spec = change(sampler.Spec) })] };
}

/// <summary>A sampler that a shader names. A name stands for all its overloads, so several may have one site.</summary>
/// <param name="Site">The argument that names it.</param>
/// <param name="Owner">The name of its type, alone.</param>
/// <param name="Name">Its own name.</param>
/// <param name="Declaration">Its name and parameters, as a reader would look for them.</param>
/// <param name="Spec">What it declares.</param>
internal sealed record ShaderSampler(Site Site, string Owner, string Name, string Declaration, SamplerSpec Spec);
