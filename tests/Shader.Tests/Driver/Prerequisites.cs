namespace SamplerGen.Shader.Tests.Driver;

/// <summary>What a machine needs in order to run shaders.</summary>
internal static class Prerequisites
{
    public const string Missing = "Running shaders needs Mesa's OpenGL with EGL, glslang and SPIRV-Cross. On Debian: "
        + "apt-get install libegl1 libegl-mesa0 libgl1-mesa-dri glslang-tools spirv-cross";

    /// <summary>Why to skip a test, or null to run it. CI sets the variable, so that there a lack is a failure.</summary>
    public static string? ReasonToSkip { get; } =
        Environment.GetEnvironmentVariable("SAMPLERGEN_REQUIRE_SHADERS") == "1" || (Khronos.ArePresent && Device.IsPresent)
            ? null
            : Missing;
}

internal sealed class ShaderFactAttribute : FactAttribute
{
    public ShaderFactAttribute() => Skip = Prerequisites.ReasonToSkip;
}

internal sealed class ShaderTheoryAttribute : TheoryAttribute
{
    public ShaderTheoryAttribute() => Skip = Prerequisites.ReasonToSkip;
}
