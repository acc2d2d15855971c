namespace SamplerGen;

/// <summary>The languages in which <c>[SamplerShader]</c> writes.</summary>
public enum ShaderLanguage
{
    /// <summary>GLSL 4.3 or later, and GLSL ES 3.2, for OpenGL or Vulkan.</summary>
    Glsl = 0,

    /// <summary>HLSL for Shader Model 5 or later.</summary>
    Hlsl = 1,
}
