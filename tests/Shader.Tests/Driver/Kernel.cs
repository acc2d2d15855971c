using System.Runtime.InteropServices;

namespace SamplerGen.Shader.Tests.Driver;

public enum Target
{
    Glsl430,
    GlslEs320,
    Hlsl,
}

/// <summary>A compute shader around an include. Each invocation loads <c>rng</c>, and records numbers with <c>Put</c>.</summary>
/// <param name="Target">Its language.</param>
/// <param name="Include">The text under test.</param>
/// <param name="Body">Statements that suit both languages. HLSL is taught GLSL's names for vectors.</param>
/// <param name="Outputs">How many 32-bit words an invocation records.</param>
internal sealed record Kernel(Target Target, string Include, string Body, int Outputs)
{
    private const int StateWords = 8;

    private const string Glsl = """
        layout(local_size_x = 64) in;
        layout(std430, binding = 0) buffer Data { uint data[]; };
        uint cursor;
        #define asuint floatBitsToUint
        #define MAIN void main()
        #define INVOCATION gl_GlobalInvocationID.x
        """;

    private const string Hlsl = """
        RWStructuredBuffer<uint> data : register(u0);
        static uint cursor;
        #define uvec2 uint2
        #define vec2 float2
        #define vec3 float3
        #define vec4 float4
        #define MAIN [numthreads(64, 1, 1)] void main(uint3 thread : SV_DispatchThreadID)
        #define INVOCATION thread.x
        """;

    public string Source => $$"""
        {{Target switch { Target.Glsl430 => "#version 430", Target.GlslEs320 => "#version 320 es", _ => "" }}}
        {{Include}}
        {{(Target == Target.Hlsl ? Hlsl : Glsl)}}
        void Put(uint x) { data[cursor++] = x; }
        void Put(int x) { Put(uint(x)); }
        void Put(bool x) { Put(x ? 1u : 0u); }
        void Put(float x) { Put(asuint(x)); }
        void Put(uvec2 v) { Put(v.x); Put(v.y); }
        void Put(vec2 v) { Put(v.x); Put(v.y); }
        void Put(vec3 v) { Put(v.xy); Put(v.z); }
        void Put(vec4 v) { Put(v.xy); Put(v.zw); }
        uvec2 Take() { cursor += 2u; return uvec2(data[cursor - 2u], data[cursor - 1u]); }

        MAIN
        {
            cursor = INVOCATION * {{StateWords + Outputs}}u;
            Rng rng;
            rng.s0 = Take();
            rng.s1 = Take();
            rng.s2 = Take();
            rng.s3 = Take();
            {{Body}}
        }

        """;

    /// <summary>
    /// Whether the driver is told that the tables are initialised uniforms. Mesa makes them that anyway, but in a time that grows
    /// as the square of their size.
    /// </summary>
    public bool HasUniformTables { get; init; }

    public byte[] Compile() => Khronos.Compile(Source, Target == Target.Hlsl);

    /// <summary>What each invocation records, from its own state.</summary>
    public uint[][] Run(Rng[] states)
    {
        uint[] buffer =
        [
            .. MemoryMarshal.Cast<Rng, uint>(states).ToArray().Chunk(StateWords)
                .SelectMany(state => state.Concat(new uint[Outputs])),
        ];

        // Mesa 22 takes minutes over a constant array in SPIR-V, so the module goes back to GLSL on its way to the driver.
        string source = Target == Target.Hlsl ? Khronos.ToGlsl(Compile()) : Source;
        source = HasUniformTables ? source.Replace("\nconst ", "\nuniform ", StringComparison.Ordinal) : source;
        return [.. Device.Run(source, buffer, states.Length).Chunk(StateWords + Outputs).Select(slot => slot[StateWords..])];
    }
}
