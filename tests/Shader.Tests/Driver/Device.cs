using Silk.NET.OpenGL;

namespace SamplerGen.Shader.Tests.Driver;

/// <summary>Runs compute shaders through Mesa's OpenGL, which needs no GPU.</summary>
internal static class Device
{
    public const int GroupSize = 64;

    private static readonly Egl? Context = Egl.Open();

    private static readonly GL Gl = GL.GetApi(Egl.AddressOf);

    public static bool IsPresent => Context is not null;

    /// <summary>Runs GLSL over one storage buffer, and returns what the buffer then holds.</summary>
    public static uint[] Run(string source, uint[] buffer, int invocations) =>
        (Context ?? throw new InvalidOperationException(Prerequisites.Missing)).Use(() =>
        {
            uint shader = Gl.CreateShader(ShaderType.ComputeShader), program = Gl.CreateProgram(), storage = Gl.GenBuffer();
            Gl.ShaderSource(shader, source);
            Gl.CompileShader(shader);
            Assert.True(Gl.GetShader(shader, ShaderParameterName.CompileStatus) != 0, Gl.GetShaderInfoLog(shader));
            Gl.AttachShader(program, shader);
            Gl.LinkProgram(program);
            Assert.True(Gl.GetProgram(program, ProgramPropertyARB.LinkStatus) != 0, Gl.GetProgramInfoLog(program));

            var result = new uint[buffer.Length];
            Gl.UseProgram(program);
            Gl.BindBufferBase(BufferTargetARB.ShaderStorageBuffer, 0, storage);
            Gl.BufferData<uint>(BufferTargetARB.ShaderStorageBuffer, buffer, BufferUsageARB.DynamicRead);
            Gl.DispatchCompute((uint)(invocations / GroupSize), 1, 1);
            Gl.MemoryBarrier(MemoryBarrierMask.BufferUpdateBarrierBit);
            Gl.GetBufferSubData<uint>(BufferTargetARB.ShaderStorageBuffer, 0, result.AsSpan());

            Gl.DeleteBuffer(storage);
            Gl.DeleteProgram(program);
            Gl.DeleteShader(shader);
            Assert.Equal(GLEnum.NoError, Gl.GetError());
            return result;
        });
}
